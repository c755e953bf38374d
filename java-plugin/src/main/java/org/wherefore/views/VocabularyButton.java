package org.wherefore.views;

import java.awt.Window;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.JButton;
import org.semanticweb.owlapi.model.OWLEntity;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.Workbench;

/** Says what the window's vocabulary is, and opens its panel. Its owner must call {@link #dispose}. */
@SuppressWarnings("serial")
public final class VocabularyButton extends JButton {
    private final Workbench workbench;
    private final Runnable listener = this::update;
    private Window window;

    /** {@code ownNames} gives the names of what the user is asking about. */
    public VocabularyButton(Workbench workbench, Supplier<Set<OWLEntity>> ownNames) {
        this.workbench = workbench;
        setToolTipText("Choose the names that an explanation may use");
        addActionListener(event -> {
            if (window != null && window.isDisplayable()) {
                window.toFront();
            } else {
                window = Dialogs.open(this, "Vocabulary", new VocabularyPanel(workbench, ownNames));
            }
        });
        workbench.vocabulary().addListener(listener);
        update();
    }

    public void dispose() {
        workbench.vocabulary().removeListener(listener);
        Optional.ofNullable(window).ifPresent(Window::dispose);
    }

    private void update() {
        setText(workbench.vocabulary().get().summary() + "…");
        getAccessibleContext().setAccessibleDescription("Vocabulary");
    }
}
