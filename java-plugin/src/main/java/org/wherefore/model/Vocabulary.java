package org.wherefore.model;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.wherefore.bridge.Request;

/** The names that an explanation may use: all but some, or only some. It never changes. */
public final class Vocabulary {
    public static final Vocabulary ALL = new Vocabulary(true, Set.of());
    public static final Vocabulary NONE = new Vocabulary(false, Set.of());

    private final boolean permitsOthers;
    private final Set<OWLEntity> exceptions;
    private final boolean hasIndividual;

    private Vocabulary(boolean permitsOthers, Set<OWLEntity> exceptions) {
        this.permitsOthers = permitsOthers;
        this.exceptions = exceptions;
        hasIndividual = exceptions.stream().anyMatch(OWLEntity::isOWLNamedIndividual);
    }

    /** Built-in names, such as owl:Thing, are always permitted. */
    public boolean permits(OWLEntity name) {
        return name.isBuiltIn() || name.isOWLDatatype() || permitsOthers != exceptions.contains(name);
    }

    /** The same, with some names permitted or forbidden. It takes time in proportion to all the exceptions. */
    public Vocabulary with(Collection<? extends OWLEntity> names, boolean permitted) {
        Set<OWLEntity> changed = new LinkedHashSet<>(exceptions);
        for (OWLEntity name : names) {
            if (permitted == permitsOthers) {
                changed.remove(name);
            } else if (!name.isBuiltIn() && !name.isOWLDatatype()) {
                changed.add(name);
            }
        }
        return new Vocabulary(permitsOthers, changed);
    }

    /** Holds a request to it, and forbids a few more names besides. */
    public Request restrict(Request request, OWLOntology ontology, Set<OWLEntity> besides) {
        if (permitsOthers) {
            return request.forbid(Sets.union(exceptions, besides));
        }
        // To the library, an empty list permits everything, and one without individuals permits all of those.
        OWLEntity thing = ontology.getOWLOntologyManager().getOWLDataFactory().getOWLThing();
        return request.permit(exceptions.isEmpty() ? Set.of(thing) : exceptions).forbid(hasIndividual ? besides
                : Sets.<OWLEntity>union(besides, ontology.getIndividualsInSignature(Imports.INCLUDED)));
    }

    /** Such as "All but 2 names". */
    public String summary() {
        if (exceptions.isEmpty()) {
            return permitsOthers ? "All names" : "No name";
        }
        return (permitsOthers ? "All but " : "Only ") + Wording.count(exceptions.size(), "name");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Vocabulary && permitsOthers == ((Vocabulary) other).permitsOthers
                && exceptions.equals(((Vocabulary) other).exceptions);
    }

    @Override
    public int hashCode() {
        return 2 * exceptions.size() + (permitsOthers ? 1 : 0);
    }
}
