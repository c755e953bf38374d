package org.wherefore.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.model.Vocabulary;

/** The library's ways to find a counterexample. */
enum CounterexampleMethod implements Method {
    AUTO("Counterexample", "The counterexample that is easiest to read. For any axiom."),
    MODEL("Model of the whole ontology", "A small model with individuals and data values. For any axiom."),
    SMALL("Small model", "Reuses an element wherever it may, which brings missing disjointness to light."),
    TREE("Tree-shaped model", "Keeps elements apart, except to close a cycle."),
    ALPHA("Canonical model", "A typical member of the subclass, with just what the ontology requires."),
    BETA("Canonical model with contrast", "A typical member of the subclass beside one of the superclass."),
    DIFF("Differences", "An excerpt of the two typical members that hides what only the subclass has."),
    FLAT_DIFF("First differences", "An excerpt of the two typical members that stops where they first differ.");

    private final String title;
    private final String description;

    CounterexampleMethod(String title, String description) {
        this.title = title;
        this.description = description;
    }

    @Override
    public String toString() {
        return title;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Optional<String> objection(List<OWLAxiom> missing) {
        if (missing.size() != 1) {
            return Optional.of("A counterexample is for one axiom at a time.");
        }
        boolean fits = this == AUTO || this == MODEL || missing.get(0).isOfType(AxiomType.SUBCLASS_OF);
        return fits ? Optional.empty() : Optional.of("This method is for SubClassOf axioms only.");
    }

    @Override
    public LiveView explain(Workbench workbench, List<OWLAxiom> missing, Vocabulary vocabulary) {
        String name = name().toLowerCase(Locale.ROOT).replace('_', '-');
        return new AnswerView(workbench, missing.get(0), request -> vocabulary.restrict(request).method(name));
    }
}
