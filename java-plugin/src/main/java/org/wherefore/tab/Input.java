package org.wherefore.tab;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.wherefore.model.QuestionFile;
import org.wherefore.model.Vocabulary;
import org.wherefore.spi.Problem;
import org.wherefore.ui.Workbench;

/** All that a result of the tab depends on, besides the ontology. It is the key of the tab's cache. */
final class Input implements Problem {
    final Service service;
    final Vocabulary vocabulary;
    private final OWLOntology ontology;
    private final List<OWLAxiom> axioms;

    Input(Workbench workbench, Service service, List<OWLAxiom> axioms) {
        this.service = service;
        this.axioms = List.copyOf(axioms);
        vocabulary = workbench.vocabulary().get();
        ontology = workbench.ontology();
    }

    @Override
    public OWLOntology getOntology() {
        return ontology;
    }

    @Override
    public List<OWLAxiom> getAxioms() {
        return axioms;
    }

    @Override
    public boolean permits(OWLEntity name) {
        return vocabulary.permits(name);
    }

    /** Why Generate is disabled, if it is. */
    Optional<String> objection(Workbench workbench) {
        return axioms.stream().flatMap(axiom -> QuestionFile.stranger(axiom, ontology).stream()).findFirst()
                .map(name -> "The active ontology has no “" + workbench.name(name) + "”.")
                .or(() -> service.objection(workbench, this));
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Input)) {
            return false;
        }
        Input that = (Input) other;
        return service == that.service && ontology == that.ontology && axioms.equals(that.axioms)
                && vocabulary.equals(that.vocabulary);
    }

    @Override
    public int hashCode() {
        return Objects.hash(service, axioms, vocabulary);
    }
}
