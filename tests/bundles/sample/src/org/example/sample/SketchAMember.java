package org.example.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.wherefore.spi.CounterexampleService;
import org.wherefore.spi.Problem;
import org.wherefore.spi.Progress;

/** Draws a member of the subclass with what is asserted of it. A real method would build a whole model. */
public final class SketchAMember extends CounterexampleService {
    @Override
    public Optional<String> getObjection(Problem problem) {
        return Questions.objection(problem);
    }

    @Override
    protected List<OWLAxiom> findCounterexample(Problem problem, List<OWLAxiom> assumed, Progress progress) {
        OWLDataFactory factory = problem.getOntology().getOWLOntologyManager().getOWLDataFactory();
        OWLIndividual member = factory.getOWLAnonymousIndividual();
        List<OWLAxiom> assertions = new ArrayList<>();
        assertions.add(factory.getOWLClassAssertionAxiom(Questions.of(problem).getSubClass(), member));
        Questions.parents(problem).filter(OWLObjectSomeValuesFrom.class::isInstance)
                .map(OWLObjectSomeValuesFrom.class::cast).filter(some -> !some.getFiller().isAnonymous())
                .forEach(some -> {
                    OWLIndividual value = factory.getOWLAnonymousIndividual();
                    assertions.add(factory.getOWLObjectPropertyAssertionAxiom(some.getProperty(), member, value));
                    assertions.add(factory.getOWLClassAssertionAxiom(some.getFiller(), value));
                });
        return assertions;
    }
}
