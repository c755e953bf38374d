package de.tu_dresden.inf.lat.evee.nonEntailment.interfaces;

import de.tu_dresden.inf.lat.evee.general.interfaces.IFilterable;
import de.tu_dresden.inf.lat.evee.general.interfaces.IHasProgressTracker;
import de.tu_dresden.inf.lat.evee.general.interfaces.IIsCancellable;
import java.util.Collection;
import java.util.stream.Stream;

/** Explains an observation. Its type parameters are unbounded, so the setters take Object in the class file. */
public interface INonEntailmentExplainer<B, S, O, E> extends IIsCancellable, IHasProgressTracker, IFilterable {
    void setObservation(B observation);

    void setSignature(Collection<S> signature);

    void setOntology(O ontology);

    Stream<E> generateExplanations();

    boolean supportsExplanation();
}
