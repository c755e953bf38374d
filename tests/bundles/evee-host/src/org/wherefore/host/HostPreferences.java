package org.wherefore.host;

import java.awt.BorderLayout;
import java.util.Map;
import javax.swing.JTabbedPane;
import org.protege.editor.core.ui.preferences.PreferencesPanel;

/** Shows the panels at EVEE's preferences point. */
@SuppressWarnings("serial")
public final class HostPreferences extends PreferencesPanel {
    private final Map<String, PreferencesPanel> panels =
            Points.instances("nonEntailment_preferences", "label", PreferencesPanel.class);

    @Override
    public void initialise() throws Exception {
        JTabbedPane tabs = new JTabbedPane();
        for (Map.Entry<String, PreferencesPanel> entry : panels.entrySet()) {
            entry.getValue().setup(entry.getKey(), getEditorKit());
            entry.getValue().initialise();
            tabs.addTab(entry.getKey(), entry.getValue());
        }
        setLayout(new BorderLayout());
        add(tabs);
    }

    @Override
    public void applyChanges() {
        panels.values().forEach(PreferencesPanel::applyChanges);
    }

    @Override
    public void dispose() throws Exception {
        for (PreferencesPanel panel : panels.values()) {
            panel.dispose();
        }
    }
}
