package de.tu_dresden.inf.lat.evee.protege.tools.eventHandling;

import java.util.Set;
import org.semanticweb.owlapi.model.OWLEntity;

/** Names that are to be forbidden. */
public class SignatureModificationEvent {
    private final Set<OWLEntity> names;

    public SignatureModificationEvent(Set<OWLEntity> names) {
        this.names = names;
    }

    public Set<OWLEntity> getAdditionalSignatureNames() {
        return names;
    }
}
