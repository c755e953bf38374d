package org.wherefore.ui;

import java.util.List;
import java.util.Optional;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.model.Vocabulary;

/** One way to explain a missing entailment: an entry of the tab's method chooser. */
interface Method {
    /** Its name in the chooser. */
    @Override
    String toString();

    /** A sentence on what it shows. */
    String description();

    /** Why it cannot take this input, if it cannot. It runs as the user types, so it must not reason. */
    Optional<String> objection(List<OWLAxiom> missing);

    /** A view that starts to work once it is on the screen. */
    LiveView explain(Workbench workbench, List<OWLAxiom> missing, Vocabulary vocabulary);
}
