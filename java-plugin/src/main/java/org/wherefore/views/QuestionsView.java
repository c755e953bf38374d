package org.wherefore.views;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.ui.LiveView;
import org.wherefore.ui.Look;
import org.wherefore.ui.Workbench;

/** The answer to one of several questions, and a chooser for it. */
@SuppressWarnings("serial")
final class QuestionsView extends ExplanationResult {
    private final JPanel body = new JPanel(new BorderLayout());
    private final Function<OWLAxiom, AnswerView> views;
    private AnswerView shown;

    QuestionsView(Workbench workbench, List<OWLAxiom> questions, Function<OWLAxiom, AnswerView> views) {
        this.views = views;
        setLayout(new BorderLayout());
        add(body);
        if (questions.size() > 1) {
            JComboBox<OWLAxiom> chooser = Look.chooser(questions, workbench::render);
            chooser.addActionListener(event -> show(Look.chosen(chooser)));
            JPanel top = Look.labelled("Question", chooser);
            top.setBorder(Look.padding());
            add(top, BorderLayout.NORTH);
        }
        show(questions.get(0));
    }

    @Override
    public void dispose() {
        Optional.ofNullable(shown).ifPresent(LiveView::dispose);
    }

    private void show(OWLAxiom question) {
        dispose();
        shown = views.apply(question);
        Look.showOnly(body, shown);
    }
}
