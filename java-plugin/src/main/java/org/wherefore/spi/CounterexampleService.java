package org.wherefore.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.wherefore.bridge.Assertions;
import org.wherefore.model.Method;
import org.wherefore.ui.Workbench;
import org.wherefore.views.ForeignModelView;

/** A service that finds a counterexample. It is drawn in Wherefore's picture, with the disjointness workflow. */
public abstract class CounterexampleService extends MissingEntailmentService {
    /**
     * A situation in which the ontology and the assumed axioms hold and the missing entailment fails; empty if none is
     * found. It is made of assertions of named classes and of properties. The individual of the first is the one for
     * which the axiom fails, and anonymous individuals are drawn without a name. It is called on a background thread.
     */
    protected abstract List<OWLAxiom> findCounterexample(Problem problem, List<OWLAxiom> assumed, Progress progress);

    /** Objects to more than one missing entailment. */
    @Override
    public Optional<String> getObjection(Problem problem) {
        return Method.COUNTEREXAMPLE.objection(problem.getAxioms());
    }

    @Override
    public final ExplanationResult explain(Problem problem) {
        Workbench workbench = Workbench.of(getEditorKit());
        Function<OWLEntity, String> labels = name -> problem.permits(name) ? workbench.name(name) : null;
        return new ForeignModelView(workbench, problem.getAxioms().get(0), assumed -> (activities, cancelled) ->
                Stream.of(findCounterexample(problem, assumed, new Reporter(activities, cancelled)))
                        .filter(axioms -> !axioms.isEmpty()).map(axioms -> Assertions.picture(axioms, labels)));
    }
}
