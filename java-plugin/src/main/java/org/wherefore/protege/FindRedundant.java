package org.wherefore.protege;

import java.awt.event.ActionEvent;
import org.protege.editor.owl.ui.action.ProtegeOWLAction;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.Workbench;
import org.wherefore.views.RedundancyView;

/** Opens the redundant axioms of the whole ontology, from the Tools menu. */
@SuppressWarnings("serial")
public final class FindRedundant extends ProtegeOWLAction {
    @Override
    public void initialise() {
        // Nothing is needed before the window opens.
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Dialogs.open(getOWLWorkspace(), "Redundant axioms", new RedundancyView(Workbench.of(getOWLEditorKit()), null));
    }

    @Override
    public void dispose() {
        // The window closes with Protégé's.
    }
}
