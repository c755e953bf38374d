package de.tu_dresden.inf.lat.evee.protege.nonEntailment.interfaces;

/** May change the vocabulary. */
public interface ISignatureModificationEventGenerator {
    void registerSignatureModificationEventListener(ISignatureModificationEventListener listener);
}
