package org.wherefore.model;

import java.util.Collection;
import java.util.List;
import org.semanticweb.owlapi.model.OWLEntity;
import org.wherefore.bridge.Request;

/** The names that an explanation may use. It never changes. */
public final class Vocabulary {
    public static final Vocabulary ALL = new Vocabulary(List.of(), false);

    private final List<OWLEntity> names;
    private final boolean permitted;

    /** Only the given names if {@code permitted}, else all others. With no names, all are permitted either way. */
    public Vocabulary(Collection<OWLEntity> names, boolean permitted) {
        this.names = List.copyOf(names);
        this.permitted = permitted;
    }

    public Request restrict(Request request) {
        return permitted ? request.permit(names) : request.forbid(names);
    }
}
