package org.wherefore.protege;

import java.awt.BorderLayout;
import java.awt.Dimension;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.protege.editor.owl.ui.explanation.ExplanationService;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.ui.AnswerView;
import org.wherefore.ui.Workbench;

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
        return new Result(new AnswerView(Workbench.of(getOWLEditorKit()), axiom));
    }

    @Override
    public void dispose() {
        // Protégé disposes of each result, and of the workbench.
    }

    @SuppressWarnings("serial")
    private static final class Result extends ExplanationResult {
        private final AnswerView view;

        Result(AnswerView view) {
            this.view = view;
            setLayout(new BorderLayout());
            setPreferredSize(new Dimension(940, 540));
            add(view);
        }

        @Override
        public void dispose() {
            view.dispose();
        }
    }
}
