package org.example.sample;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.wherefore.spi.AbductionService;
import org.wherefore.spi.Problem;
import org.wherefore.spi.Progress;

/** For A SubClassOf B, offers P SubClassOf B for each asserted parent P of A. */
public final class MoveAParent extends AbductionService {
    @Override
    public Optional<String> getObjection(Problem problem) {
        return Questions.objection(problem);
    }

    @Override
    protected Stream<Set<OWLAxiom>> findHypotheses(Problem problem, Progress progress) {
        OWLDataFactory factory = problem.getOntology().getOWLOntologyManager().getOWLDataFactory();
        OWLClassExpression wanted = Questions.of(problem).getSuperClass();
        return Questions.parents(problem).filter(parent -> parent.getSignature().stream().allMatch(problem::permits))
                .map(parent -> Set.of(factory.getOWLSubClassOfAxiom(parent, wanted)));
    }
}
