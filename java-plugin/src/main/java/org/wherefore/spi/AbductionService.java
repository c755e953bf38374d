package org.wherefore.spi;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.OfnWriter;
import org.wherefore.model.StreamFeed;
import org.wherefore.ui.Workbench;
import org.wherefore.views.Host;
import org.wherefore.views.HypothesesView;

/** A service that finds hypotheses. They are shown in Wherefore's list, with its buttons, batches and cache. */
public abstract class AbductionService extends MissingEntailmentService {
    /**
     * Sets of logical axioms that make all of the missing entailments follow, best first. It is called, and the stream
     * is read and closed, on one background thread.
     */
    protected abstract Stream<Set<OWLAxiom>> findHypotheses(Problem problem, Progress progress);

    @Override
    public final ExplanationResult explain(Problem problem) {
        Workbench workbench = Workbench.of(getEditorKit());
        StreamFeed.Source<Answer.Hypothesis> source = (activities, cancelled) ->
                findHypotheses(problem, new Reporter(activities, cancelled)).map(AbductionService::hypothesis);
        return new HypothesesView(workbench, problem.getAxioms(), Host.of(workbench),
                (added, changed) -> new StreamFeed<>(source, SwingUtilities::invokeLater, changed));
    }

    private static Answer.Hypothesis hypothesis(Set<OWLAxiom> axioms) {
        Answer.Hypothesis hypothesis = new Answer.Hypothesis();
        hypothesis.cause = "From another plugin. Explain checks it.";
        hypothesis.axioms = axioms.stream().sorted().map(axiom -> {
            Answer.Shown shown = new Answer.Shown();
            shown.ofn = OfnWriter.write(axiom);
            shown.text = shown.ofn;
            return shown;
        }).collect(Collectors.toList());
        return hypothesis;
    }
}
