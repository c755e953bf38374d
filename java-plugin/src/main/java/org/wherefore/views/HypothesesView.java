package org.wherefore.views;

import java.awt.Font;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JButton;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.RemoveAxiom;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.WhereforeException;
import org.wherefore.model.Feed;
import org.wherefore.ui.Bar;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.Look;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Workbench;

/** Hypotheses for missing entailments, each with its cause and the buttons to try it, add it and take it back. */
@SuppressWarnings("serial")
public final class HypothesesView extends FeedView<Answer.Hypothesis> {
    private static final int BESIDE_PICTURE = 3;

    private final List<OWLAxiom> questions;
    private final Host host;
    private final Source source;
    /** What its buttons have put into the ontology. The hypotheses are for the ontology without these. */
    private final Set<OWLAxiom> added = new LinkedHashSet<>();
    private final List<Runnable> buttonUpdates = new ArrayList<>();
    private boolean brief;

    /** Where hypotheses come from. */
    public interface Source {
        /** {@code added} tells what the user has added since the first batch. */
        Feed<Answer.Hypothesis> open(Supplier<List<OWLAxiom>> added, Runnable changed);
    }

    public HypothesesView(Workbench workbench, List<OWLAxiom> questions, Host host, Source source) {
        super(workbench, "hypothesis");
        this.questions = questions;
        this.host = host;
        this.source = source;
    }

    /** For its place under a counterexample: it does not repeat the question, and starts with few hypotheses. */
    HypothesesView brief() {
        brief = true;
        return this;
    }

    boolean hasAdded() {
        return !added.isEmpty();
    }

    @Override
    Feed<Answer.Hypothesis> open(Runnable changed) {
        return source.open(() -> List.copyOf(added), changed);
    }

    @Override
    int firstBatch() {
        return brief ? Math.min(BESIDE_PICTURE, super.firstBatch()) : super.firstBatch();
    }

    @Override
    protected void forget() {
        added.clear();
        buttonUpdates.clear();
        super.forget();
    }

    @Override
    List<RichText> headlines() {
        List<RichText> lines = new ArrayList<>();
        if (!brief) {
            questions.stream().limit(BESIDE_PICTURE)
                    .forEach(axiom -> lines.add(workbench.append(workbench.text(), axiom)));
            if (questions.size() > BESIDE_PICTURE) {
                lines.add(workbench.text().quiet("… and " + (questions.size() - BESIDE_PICTURE) + " more."));
            }
        }
        boolean one = questions.size() == 1;
        Answer answer = search().answer();
        if (answer != null && answer.verdict == Answer.Verdict.FOLLOWS) {
            lines.add(workbench.text().strong(one ? "This follows already. " : "These follow already. ", Look.GOOD)
                    .add("Show why…", Look.QUIET, Font.ITALIC, () -> explain(List.of())));
        } else {
            String promise = "Add any one hypothesis, and " + (one ? "the axiom follows." : "the axioms follow.");
            lines.add(workbench.text().strong("What could be missing? ", Look.INK)
                    .quiet(search().items().isEmpty() ? "" : promise));
        }
        return lines;
    }

    @Override
    void addItem(Answer.Hypothesis hypothesis, int number) {
        rows.row(workbench.text().strong("Hypothesis " + number, Look.INK)
                .plain(hypothesis.cause == null ? "" : "   " + hypothesis.cause));
        hypothesis.axioms.forEach(axiom -> rows.row(1, null, workbench.text(axiom), null));
        List<OWLAxiom> axioms;
        try {
            axioms = hypothesis.axioms(workbench.factory());
        } catch (WhereforeException e) {
            rows.row(1, null, workbench.text().warning("Protégé cannot hold this hypothesis."), null);
            return;
        }
        JButton add = Look.button("Add to ontology", "Add these axioms to the active ontology", () -> add(axioms));
        JButton delete = Look.button("Delete from ontology", "Take out what Add has put in", () -> delete(axioms));
        Runnable update = () -> {
            add.setVisible(!axioms.stream().allMatch(workbench::states));
            delete.setVisible(axioms.stream().anyMatch(added::contains));
        };
        update.run();
        buttonUpdates.add(update);
        rows.row(1, null, Bar.inline(
                Look.button("Explain", "Prove it with this hypothesis, and change nothing", () -> explain(axioms)),
                Look.button("What else would change?", "New subsumptions and unsatisfiable classes",
                        () -> open("What else would change", new ImpactView(workbench, axioms, List.copyOf(added)))),
                Look.button("Forbid its vocabulary", "Look for hypotheses without these names", () -> host.forbid(
                        axioms.stream().flatMap(axiom -> axiom.getSignature().stream()).collect(Collectors.toSet()))),
                add, delete), null);
    }

    private void explain(List<OWLAxiom> hypothesis) {
        List<OWLAxiom> without = List.copyOf(added);
        open("Explanation" + (hypothesis.isEmpty() ? "" : " with the hypothesis"), new QuestionsView(workbench,
                questions, question -> new AnswerView(workbench, question).supposing(hypothesis, without)));
    }

    /** Questions are answered in turn, so the search for more hypotheses makes way. */
    private void open(String title, ExplanationResult view) {
        search().cancel();
        Dialogs.open(this, title, view);
    }

    private void add(List<OWLAxiom> axioms) {
        List<OWLAxiom> fresh = axioms.stream().filter(axiom -> !workbench.states(axiom)).collect(Collectors.toList());
        added.addAll(fresh);
        change(workbench.additions(fresh));
    }

    private void delete(List<OWLAxiom> axioms) {
        change(axioms.stream().filter(added::remove).map(axiom -> new RemoveAxiom(workbench.ontology(), axiom))
                .collect(Collectors.toList()));
    }

    private void change(List<OWLOntologyChange> changes) {
        host.willEdit();
        edit(() -> changes);
        buttonUpdates.forEach(Runnable::run);
        rows.revalidate();
    }
}
