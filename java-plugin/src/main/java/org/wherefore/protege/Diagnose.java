package org.wherefore.protege;

import java.awt.Window;
import java.awt.event.ActionEvent;
import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.ui.action.ProtegeOWLAction;
import org.protege.editor.owl.ui.explanation.io.InconsistentOntologyPluginInstance;
import org.semanticweb.owlapi.model.OWLOntology;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.Workbench;
import org.wherefore.views.DiagnosisView;

/** Opens the diagnosis: from the Tools menu, and when a reasoner has found the ontology inconsistent. */
@SuppressWarnings("serial")
public final class Diagnose extends ProtegeOWLAction implements InconsistentOntologyPluginInstance {
    private Window window;

    @Override
    public void setup(OWLEditorKit kit) {
        setEditorKit(kit);
    }

    @Override
    public void initialise() {
        // Nothing is needed before the window opens.
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        if (window != null && window.isDisplayable()) {
            window.toFront();
        } else {
            window = Dialogs.open(getOWLWorkspace(), "Diagnosis", new DiagnosisView(Workbench.of(getOWLEditorKit())));
        }
    }

    /** Protégé passes the active ontology, which the workbench follows anyway. */
    @Override
    public void explain(OWLOntology ontology) {
        actionPerformed(null);
    }

    @Override
    public void dispose() {
        if (window != null) {
            window.dispose();
        }
    }
}
