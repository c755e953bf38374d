package org.wherefore.preferences;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JTabbedPane;
import org.protege.editor.core.ui.preferences.PreferencesPanel;
import org.protege.editor.owl.ui.preferences.OWLPreferencesPanel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wherefore.ui.Extension;

/** A tab for each panel at the extension point {@code org.wherefore.missingEntailmentPreferences}, ours included. */
@SuppressWarnings("serial")
public final class MissingEntailmentPanels extends OWLPreferencesPanel {
    private static final Logger LOG = LoggerFactory.getLogger(MissingEntailmentPanels.class);

    private final List<PreferencesPanel> panels = new ArrayList<>();

    @Override
    public void initialise() {
        JTabbedPane tabs = new JTabbedPane();
        for (Extension<PreferencesPanel> extension : Extension.<PreferencesPanel>all("missingEntailmentPreferences")) {
            String label = extension.parameter("label", extension.getId());
            extension.create(panel -> panel.setup(label, getEditorKit())).ifPresent(panel -> {
                panels.add(panel);
                tabs.addTab(label, panel);
            });
        }
        setBorder(null);
        setLayout(new BorderLayout());
        add(tabs);
    }

    @Override
    public void applyChanges() {
        for (PreferencesPanel panel : panels) {
            try {
                panel.applyChanges();
            } catch (RuntimeException | LinkageError e) {
                LOG.warn("The preferences of {} were not saved: {}", panel.getLabel(), e.toString());
            }
        }
    }

    @Override
    public void dispose() {
        panels.forEach(Extension::dispose);
    }
}
