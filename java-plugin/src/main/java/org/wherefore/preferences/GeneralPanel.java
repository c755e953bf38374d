package org.wherefore.preferences;

import org.wherefore.settings.Settings;
import org.wherefore.tab.Service;

/** The settings of the tab, and the limits of every question. */
@SuppressWarnings("serial")
public final class GeneralPanel extends SettingsPanel {
    @Override
    void fill() {
        methods(Service.all(), Service::id, Settings.DISABLED_METHODS, Settings.METHOD);
        group("Results");
        number("Hypotheses per batch", Settings.HYPOTHESES);
        number("Classes shown per element", Settings.CLASSES_SHOWN);
        flag("The vocabulary starts with all names permitted, not forbidden", Settings.STARTS_PERMITTED);
        group("Limits");
        number("Seconds for any question", Settings.TIME_LIMIT);
        number("Megabytes for any search", Settings.MEMORY_LIMIT);
    }
}
