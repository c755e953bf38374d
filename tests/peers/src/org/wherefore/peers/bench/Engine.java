package org.wherefore.peers.bench;

import java.util.Collection;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** A peer with an ontology loaded. */
interface Engine {
    /** The work that the peer does once before it explains anything. It counts as loading. */
    default void prepare() { }

    OWLReasoner reasoner();

    /** Reports up to {@code max} justifications, unless it is {@code late}. */
    void justify(OWLAxiom question, int max, BooleanSupplier late, Consumer<Collection<OWLAxiom>> found)
            throws Exception;

    /** Asks the running work to stop. Another thread calls it. */
    void interrupt();

    void dispose();
}
