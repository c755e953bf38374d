package org.wherefore.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JButton;
import org.semanticweb.owlapi.model.OWLClass;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Statements;
import org.wherefore.model.Wording;
import org.wherefore.ui.Bar;
import org.wherefore.ui.InquiryView;
import org.wherefore.ui.Look;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Rows;
import org.wherefore.ui.Workbench;

/** The asserted axioms that follow from the others, each with those from which it follows. */
@SuppressWarnings("serial")
public final class RedundancyView extends InquiryView {
    private static final int BATCH = 50;

    private final OWLClass type;
    private final Rows rows = new Rows();
    private int wanted = BATCH;

    /** Only the axioms of one class are tested, unless it is null. */
    public RedundancyView(Workbench workbench, OWLClass type) {
        super(workbench);
        this.type = type;
        add(rows.scrolling());
    }

    @Override
    protected void ask() {
        inquiry.start(workbench.request(Request.Command.REDUNDANT).about(type).max(wanted));
    }

    @Override
    protected void refresh() {
        RichText question = type == null ? workbench.text().plain("Which axioms follow from the others?")
                : workbench.append(workbench.text().plain("Which axioms about "), type).plain(" follow from others?");
        List<RichText> headlines = new ArrayList<>(List.of(question));
        Answer answer = inquiry.answer();
        rows.clear();
        if (answer != null) {
            headlines.add(workbench.text()
                    .strong(Wording.listed(answer.redundant.size(), "redundant axiom", answer.complete), Look.INK));
            if (!answer.redundant.isEmpty()) {
                JButton more = answer.complete ? null : Look.button("Find more", null, () -> {
                    wanted = answer.redundant.size() + BATCH;
                    ask();
                });
                rows.row(0, null, Bar.inline(remover("Remove all", answer.redundant), more), null);
            }
            rows.each(answer.redundant, this::addAxiom);
        }
        remarks.show(headlines, inquiry);
    }

    private void addAxiom(Answer.Redundancy redundancy) {
        rows.gap();
        rows.row(0, null, workbench.text(redundancy.axiom), remover("Remove", List.of(redundancy)));
        if (redundancy.because.isEmpty()) {
            rows.row(1, null, workbench.text().quiet("It holds in every ontology."), null);
        }
        redundancy.because.forEach(axiom -> rows.row(1, null, workbench.append(
                workbench.text().quiet(axiom == redundancy.because.get(0) ? "follows from " : "and "), axiom),
                workbench.source(axiom)));
    }

    private JButton remover(String verb, List<Answer.Redundancy> redundancies) {
        List<Answer.Shown> axioms = redundancies.stream().map(entry -> entry.axiom).collect(Collectors.toList());
        boolean imported = axioms.stream().anyMatch(axiom -> axiom.imported);
        return Look.button(verb + (imported ? " from ontology and imports" : " from ontology"),
                "The ontology keeps its meaning, but loses their annotations. Edit > Undo puts them back.",
                () -> workbench.apply(this, () -> Statements.removal(workbench.ontology(), axioms)));
    }
}
