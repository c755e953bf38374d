package org.wherefore.bridge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.RemoveAxiom;

/** Finds where the axioms of an answer are stated. An answer knows no annotations, and spells literals in one way. */
public final class Statements {
    private Statements() {
    }

    /** The changes that take every statement of the axioms out of an ontology and its imports. */
    public static List<OWLOntologyChange> removal(OWLOntology root, List<Answer.Shown> axioms) {
        OWLDataFactory factory = root.getOWLOntologyManager().getOWLDataFactory();
        List<OWLOntologyChange> changes = new ArrayList<>();
        for (Answer.Shown shown : axioms) {
            OWLAxiom wanted = shown.axiom(factory);
            int before = changes.size();
            for (OWLOntology ontology : root.getImportsClosure()) {
                for (OWLAxiom stated : candidates(ontology, wanted)) {
                    if (stated.getAxiomType() == wanted.getAxiomType()
                            && OfnReader.read(factory, OfnWriter.write(stated)).equals(wanted)) {
                        changes.add(new RemoveAxiom(ontology, stated));
                    }
                }
            }
            if (changes.size() == before) {
                throw new WhereforeException("The ontology does not state " + shown.text);
            }
        }
        return changes;
    }

    /** The changes that put another axiom in the place of every statement of one, with the same annotations. */
    public static List<OWLOntologyChange> replacement(OWLOntology root, Answer.Replacement replacement) {
        OWLAxiom result = replacement.result.axiom(root.getOWLOntologyManager().getOWLDataFactory());
        List<OWLOntologyChange> changes = removal(root, List.of(replacement.axiom));
        List.copyOf(changes).forEach(removal -> changes.add(
                new AddAxiom(removal.getOntology(), result.getAnnotatedAxiom(removal.getAxiom().getAnnotations()))));
        return changes;
    }

    /** The logical axioms of an ontology and its imports in which a class occurs, in order and without annotations. */
    public static List<OWLAxiom> containing(OWLOntology root, OWLClassExpression type) {
        OWLAxiom probe = root.getOWLOntologyManager().getOWLDataFactory().getOWLSubClassOfAxiom(type, type);
        return root.getImportsClosure().stream().<OWLAxiom>flatMap(ontology -> candidates(ontology, probe).stream())
                .filter(axiom -> axiom.isLogicalAxiom() && axiom.getNestedClassExpressions().contains(type))
                .map(OWLAxiom::getAxiomWithoutAnnotations).distinct().sorted().collect(Collectors.toList());
    }

    /** A class or individual occurs in far fewer axioms than a property does. */
    private static Set<? extends OWLAxiom> candidates(OWLOntology ontology, OWLAxiom axiom) {
        Optional<OWLEntity> name = axiom.getSignature().stream().filter(entity -> !entity.isBuiltIn())
                .min(Comparator.comparing(entity -> !entity.isOWLClass() && !entity.isOWLNamedIndividual()));
        return name.isPresent() ? ontology.getReferencingAxioms(name.get()) : ontology.getAxioms(axiom.getAxiomType());
    }
}
