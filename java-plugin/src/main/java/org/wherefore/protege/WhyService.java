package org.wherefore.protege;

import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.protege.editor.owl.ui.explanation.ExplanationService;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.Workbench;
import org.wherefore.views.AnswerView;

/** Answers the "?" button of any row that holds a logical axiom. */
public final class WhyService extends ExplanationService {
    @Override
    public void initialise() {
        // The workbench and the native library wait for the first question.
    }

    @Override
    public boolean hasExplanation(OWLAxiom axiom) {
        return axiom != null && axiom.isLogicalAxiom();
    }

    @Override
    public ExplanationResult explain(OWLAxiom axiom) {
        AnswerView view = new AnswerView(Workbench.of(getOWLEditorKit()), axiom);
        view.setPreferredSize(Dialogs.size(view));
        return view;
    }

    @Override
    public void dispose() {
        // Protégé disposes of each result, and of the workbench.
    }
}
