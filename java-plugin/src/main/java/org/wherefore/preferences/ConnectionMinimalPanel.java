package org.wherefore.preferences;

import org.wherefore.settings.Settings;

/** The settings of connection-minimal abduction. */
@SuppressWarnings("serial")
public final class ConnectionMinimalPanel extends SettingsPanel {
    @Override
    void fill() {
        group("Search");
        number("Seconds until it lists what it has", Settings.CONNECTION_TIME_LIMIT);
        group("Hypotheses");
        flag("Remove redundant axioms", Settings.REMOVE_REDUNDANT);
        flag("Simplify conjunctions", Settings.SIMPLIFY);
        flag("Order by specificity", Settings.ORDER);
    }
}
