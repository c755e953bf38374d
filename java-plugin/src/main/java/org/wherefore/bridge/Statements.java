package org.wherefore.bridge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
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
    public static List<OWLOntologyChange> removal(OWLOntology root, Answer.AxiomSet axioms) {
        OWLDataFactory factory = root.getOWLOntologyManager().getOWLDataFactory();
        List<OWLOntologyChange> changes = new ArrayList<>();
        for (Answer.Shown shown : axioms.axioms) {
            OWLAxiom wanted = (OWLAxiom) OfnReader.read(factory, shown.ofn);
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

    /** A class or individual occurs in far fewer axioms than a property does. */
    private static Set<? extends OWLAxiom> candidates(OWLOntology ontology, OWLAxiom axiom) {
        Optional<OWLEntity> name = axiom.getSignature().stream().filter(entity -> !entity.isBuiltIn())
                .min(Comparator.comparing(entity -> !entity.isOWLClass() && !entity.isOWLNamedIndividual()));
        return name.isPresent() ? ontology.getReferencingAxioms(name.get()) : ontology.getAxioms(axiom.getAxiomType());
    }
}
