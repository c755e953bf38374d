package org.wherefore.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.model.Wording;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.InquiryView;
import org.wherefore.ui.Look;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Rows;
import org.wherefore.ui.Workbench;

/** What a hypothesis would change in the class hierarchy. */
@SuppressWarnings("serial")
final class ImpactView extends InquiryView {
    private static final int LISTED = 500;

    private final List<OWLAxiom> hypothesis;
    private final List<OWLAxiom> leftOut;
    private final Rows rows = new Rows();

    /** It compares with the ontology without the axioms that are left out. */
    ImpactView(Workbench workbench, List<OWLAxiom> hypothesis, List<OWLAxiom> leftOut) {
        super(workbench);
        this.hypothesis = hypothesis;
        this.leftOut = leftOut;
        add(rows.scrolling());
    }

    @Override
    protected void ask() {
        inquiry.start(workbench.request(Request.Command.IMPACT).assume(hypothesis)
                .without(leftOut.stream().filter(workbench::states).collect(Collectors.toList())));
    }

    @Override
    protected void refresh() {
        List<RichText> headlines = new ArrayList<>();
        hypothesis.forEach(axiom -> headlines.add(workbench.append(workbench.text(), axiom)));
        rows.clear();
        Answer.Impact impact = inquiry.answer() == null ? null : inquiry.answer().impact;
        if (impact != null) {
            boolean harmful = Boolean.FALSE.equals(impact.consistent) || !impact.unsatisfiable.isEmpty();
            headlines.add(workbench.text()
                    .strong(Wording.impact(impact, inquiry.answer().complete), harmful ? Look.BAD : Look.INK));
            addList("Classes that could have no members", impact.unsatisfiable, shown -> workbench.factory()
                    .getOWLSubClassOfAxiom(shown.type(workbench.factory()), workbench.factory().getOWLNothing()));
            addList("New subsumptions", impact.subsumptions, shown -> shown.axiom(workbench.factory()));
        }
        remarks.show(headlines, inquiry);
    }

    private void addList(String title, List<Answer.Shown> items, Function<Answer.Shown, OWLAxiom> question) {
        if (items.isEmpty()) {
            return;
        }
        rows.then(() -> {
            rows.gap();
            rows.row(workbench.text().strong(title, Look.INK)
                    .quiet(items.size() > LISTED ? "   the first " + LISTED + " of " + items.size() : ""));
        });
        rows.each(items.subList(0, Math.min(LISTED, items.size())), item -> rows.row(1, null, workbench.text(item),
                Look.button("Why?", null, () -> Dialogs.open(this, "Explanation with the hypothesis",
                        new AnswerView(workbench, question.apply(item)).supposing(hypothesis, leftOut)))));
    }
}
