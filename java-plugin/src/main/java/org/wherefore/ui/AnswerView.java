package org.wherefore.ui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Counterexample;
import org.wherefore.bridge.Request;
import org.wherefore.model.Inquiry;
import org.wherefore.model.Wording;

/** One question and its verdict: why it follows, or a counterexample and the disjointnesses to try on it. */
@SuppressWarnings("serial")
public final class AnswerView extends LiveView {
    private final Workbench workbench;
    private final OWLAxiom question;
    private final UnaryOperator<Request> options;
    private final Inquiry inquiry;
    private final Remarks remarks;
    private final ProgressLine progress = new ProgressLine();
    private final JPanel body = new JPanel(new BorderLayout());
    private final EntailmentView entailment;
    private final ElementPanel elements;
    private final PictureView picture;
    /** The disjointnesses that the shown answer rests on. The list on the screen may have moved on. */
    private List<OWLAxiom> assumed = List.of();

    public AnswerView(Workbench workbench, OWLAxiom question) {
        this(workbench, question, request -> request);
    }

    /** {@code options} adds the method and vocabulary to the request for a counterexample. */
    AnswerView(Workbench workbench, OWLAxiom question, UnaryOperator<Request> options) {
        super(workbench);
        this.workbench = workbench;
        this.question = question.getAxiomWithoutAnnotations();
        this.options = options;
        inquiry = workbench.inquiry(this::refresh);
        remarks = new Remarks(workbench);
        entailment = new EntailmentView(workbench, this::request);
        elements = new ElementPanel(workbench, this::ask);
        picture = new PictureView(workbench, elements::showClasses);
        body.setBackground(Look.PAPER);
        add(remarks, BorderLayout.NORTH);
        add(body);
        add(elements, BorderLayout.EAST);
        add(progress, BorderLayout.SOUTH);
        refresh();
    }

    @Override
    void ask() {
        assumed = elements.disjointnesses();
        inquiry.start(options.apply(request(Request.Command.COUNTEREXAMPLE)));
    }

    @Override
    void forget() {
        inquiry.clear();
    }

    private Request request(Request.Command command) {
        return workbench.request(command, question).assume(assumed);
    }

    private void refresh() {
        Answer.Verdict verdict = inquiry.verdict();
        Counterexample counterexample = inquiry.answer() == null ? null : inquiry.answer().counterexample;
        boolean follows = verdict == Answer.Verdict.FOLLOWS;

        List<RichText> headlines = new ArrayList<>(List.of(workbench.append(workbench.text(), question)));
        if (verdict != null) {
            Color colour = verdict == Answer.Verdict.UNKNOWN ? Look.DOUBT
                    : follows && !Wording.isError(question) ? Look.GOOD : Look.BAD;
            RichText line = workbench.text().strong(Wording.verdict(question, verdict, !assumed.isEmpty()), colour);
            headlines.add(counterexample == null ? line : line.plain(" " + counterexample.sentence));
        }
        remarks.show(headlines, inquiry);
        progress.follow(inquiry);

        entailment.setActive(follows, assumed.isEmpty());
        picture.show(counterexample, () -> workbench.render(question));
        elements.setVisible(counterexample != null || !assumed.isEmpty() || !elements.disjointnesses().isEmpty());
        JComponent wanted = follows ? entailment : counterexample == null ? null : picture;
        if (wanted == null || wanted.getParent() != body) {
            body.removeAll();
            Optional.ofNullable(wanted).ifPresent(body::add);
            body.revalidate();
            body.repaint();
        }
    }
}
