package org.wherefore.spi;

import java.util.List;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;

/** What the user has entered in the tab. Any thread may read it. Only Wherefore implements it. */
public interface Problem {
    /** The active ontology. It counts with its imports. */
    OWLOntology getOntology();

    /** The missing entailments: at least one. */
    List<OWLAxiom> getAxioms();

    /** Whether the vocabulary lets an explanation use a name. */
    boolean permits(OWLEntity name);
}
