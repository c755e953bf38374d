package org.example.sample;

import java.awt.FlowLayout;
import javax.swing.JCheckBox;
import org.protege.editor.core.prefs.Preferences;
import org.protege.editor.core.prefs.PreferencesManager;
import org.protege.editor.core.ui.preferences.PreferencesPanel;

/** The sample's tab under Preferences > Explanations > Missing Entailment (Wherefore). */
@SuppressWarnings("serial")
public final class SamplePreferences extends PreferencesPanel {
    private final JCheckBox waits = new JCheckBox("Count until cancelled", waitsForCancel());

    static boolean waitsForCancel() {
        return store().getBoolean("waits", false);
    }

    @Override
    public void initialise() {
        setLayout(new FlowLayout(FlowLayout.LEADING));
        add(waits);
    }

    @Override
    public void applyChanges() {
        store().putBoolean("waits", waits.isSelected());
    }

    @Override
    public void dispose() {
        // It holds nothing.
    }

    private static Preferences store() {
        return PreferencesManager.getInstance().getApplicationPreferences(SamplePreferences.class);
    }
}
