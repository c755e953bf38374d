package org.example.sample;

import java.util.Optional;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.wherefore.spi.Problem;

/** The one kind of question that the sample's methods take: a SubClassOf axiom about a named class. */
final class Questions {
    private Questions() {
    }

    static Optional<String> objection(Problem problem) {
        boolean fits = problem.getAxioms().size() == 1 && problem.getAxioms().get(0) instanceof OWLSubClassOfAxiom
                && !of(problem).isGCI();
        return fits ? Optional.empty() : Optional.of("The sample takes one SubClassOf axiom about a named class.");
    }

    static OWLSubClassOfAxiom of(Problem problem) {
        return (OWLSubClassOfAxiom) problem.getAxioms().get(0);
    }

    /** What the active ontology asserts of the question's subclass. */
    static Stream<OWLClassExpression> parents(Problem problem) {
        return problem.getOntology().getSubClassAxiomsForSubClass(of(problem).getSubClass().asOWLClass()).stream()
                .map(OWLSubClassOfAxiom::getSuperClass).sorted();
    }
}
