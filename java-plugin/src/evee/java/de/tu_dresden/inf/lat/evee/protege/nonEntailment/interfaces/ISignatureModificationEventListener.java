package de.tu_dresden.inf.lat.evee.protege.nonEntailment.interfaces;

import de.tu_dresden.inf.lat.evee.protege.tools.eventHandling.SignatureModificationEvent;

/** Hears of names that are to be forbidden. */
public interface ISignatureModificationEventListener {
    void handleSignatureModificationEvent(SignatureModificationEvent event);
}
