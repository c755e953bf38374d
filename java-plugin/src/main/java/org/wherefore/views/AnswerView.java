package org.wherefore.views;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Counterexample;
import org.wherefore.bridge.Request;
import org.wherefore.model.Wording;
import org.wherefore.ui.InquiryView;
import org.wherefore.ui.LiveView;
import org.wherefore.ui.Look;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Workbench;

/** One question and its verdict: why it follows, or a counterexample and the disjointnesses to try on it. */
@SuppressWarnings("serial")
public final class AnswerView extends InquiryView {
    private static final double SHARE_OF_PICTURE = 0.56;

    private final OWLAxiom question;
    private final JPanel body = new JPanel(new BorderLayout());
    private final JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, body, null);
    private final int dividerSize = split.getDividerSize();
    /** These three are made when they are first needed. */
    private EntailmentView entailment;
    private ElementPanel elements;
    private PictureView picture;
    private UnaryOperator<Request> options = request -> request;
    private List<OWLAxiom> hypothesis = List.of();
    private List<OWLAxiom> leftOut = List.of();
    private HypothesesView fixes;
    /** The disjointnesses that the shown answer rests on. The list on the screen may have moved on. */
    private List<OWLAxiom> assumed = List.of();

    public AnswerView(Workbench workbench, OWLAxiom question) {
        super(workbench);
        this.question = question.getAxiomWithoutAnnotations();
        body.setBackground(Look.PAPER);
        body.setMinimumSize(new Dimension());
        split.setBorder(null);
        split.setOneTouchExpandable(true);
        split.setDividerSize(0);
        split.setResizeWeight(SHARE_OF_PICTURE);
        add(split);
    }

    /** Adds the method and vocabulary to the request for a counterexample. */
    AnswerView choosing(UnaryOperator<Request> chosen) {
        options = chosen;
        return this;
    }

    /** Asks with a hypothesis added and some asserted axioms left out, while the ontology stays as it is. */
    AnswerView supposing(List<OWLAxiom> added, List<OWLAxiom> without) {
        hypothesis = added;
        leftOut = without;
        return this;
    }

    /** Shows hypotheses under the counterexample. */
    AnswerView with(HypothesesView view) {
        fixes = view;
        return this;
    }

    @Override
    public void putAside() {
        super.putAside();
        Optional.ofNullable(fixes).ifPresent(LiveView::putAside);
        if (entailment != null && entailment.isRunning()) {
            expire();
        }
    }

    @Override
    public void dispose() {
        super.dispose();
        Optional.ofNullable(fixes).ifPresent(LiveView::dispose);
    }

    @Override
    protected void ask() {
        Optional.ofNullable(fixes).ifPresent(view -> view.search().cancel());
        assumed = elements == null ? List.of() : elements.disjointnesses();
        inquiry.start(options.apply(request(Request.Command.COUNTEREXAMPLE).onlyToDraw()));
    }

    @Override
    protected void goOn() {
        super.goOn();
        if (fixes != null && fixes.isShowing()) {
            fixes.generate();
        }
    }

    private Request request(Request.Command command) {
        return workbench.request(command, question)
                .assume(Stream.concat(hypothesis.stream(), assumed.stream()).collect(Collectors.toList()))
                .without(leftOut.stream().filter(workbench::states).collect(Collectors.toList()));
    }

    @Override
    protected void refresh() {
        Answer.Verdict verdict = inquiry.verdict();
        Counterexample counterexample = inquiry.answer() == null ? null : inquiry.answer().counterexample;
        boolean follows = verdict == Answer.Verdict.FOLLOWS;
        String assumption = !assumed.isEmpty() ? "the assumed disjointnesses"
                : hypothesis.isEmpty() ? null : "the hypothesis";

        List<RichText> headlines = new ArrayList<>(List.of(workbench.append(workbench.text(), question)));
        if (verdict != null) {
            Color colour = verdict == Answer.Verdict.UNKNOWN ? Look.DOUBT
                    : follows && !Wording.isError(question) ? Look.GOOD : Look.BAD;
            RichText line = workbench.text().strong(Wording.verdict(question, verdict, assumption), colour);
            headlines.add(counterexample == null ? line : line.plain(" " + counterexample.sentence));
        }
        remarks.show(headlines, inquiry);

        if (counterexample == null ? follows && entailment == null : picture == null) {
            steps.later(counterexample == null ? this::makeEntailment : this::makePicture, this::refresh);
            return;
        }
        if (entailment != null) {
            entailment.setActive(follows, assumption == null);
        }
        showPicture(counterexample);
        Look.showOnly(body, follows ? entailment : counterexample == null ? null : picture);
        showFixes(fixes != null
                && (fixes.hasAdded() || verdict == Answer.Verdict.DOES_NOT_FOLLOW && !inquiry.isRunning()));
    }

    private void makeEntailment() {
        if (entailment == null) {
            entailment = new EntailmentView(workbench, this::request);
        }
    }

    private void makePicture() {
        if (picture == null) {
            elements = new ElementPanel(workbench, this::ask);
            elements.setVisible(false);
            picture = new PictureView(workbench, elements::showClasses);
            add(elements, BorderLayout.EAST);
        }
    }

    private void showPicture(Counterexample counterexample) {
        if (picture != null) {
            picture.show(counterexample, () -> workbench.render(question));
            elements.setVisible(counterexample != null || !assumed.isEmpty() || !elements.disjointnesses().isEmpty());
        }
    }

    private void showFixes(boolean wanted) {
        if (wanted != (split.getBottomComponent() != null)) {
            split.setBottomComponent(wanted ? fixes : null);
            split.setDividerSize(wanted ? dividerSize : 0);
            split.setDividerLocation(SHARE_OF_PICTURE);
        }
    }
}
