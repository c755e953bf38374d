package de.tu_dresden.inf.lat.evee.nonEntailment.interfaces;

import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;

/** An explainer over the OWL API. */
public interface IOWLNonEntailmentExplainer<T extends OWLAxiom>
        extends INonEntailmentExplainer<Set<OWLAxiom>, OWLEntity, OWLOntology, Set<T>> {
}
