package org.wherefore.bridge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAnnotationSubject;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.parameters.Imports;

/** The native copy of one imports closure. One thread uses it. */
final class Mirror implements AutoCloseable {
    /** The root first. A source's number is its position. */
    private final List<OWLOntology> sources;
    private final Function<OWLEntity, String> labels;
    /** What has crossed already. Sending a name or label again would make the library rebuild its index of names. */
    private final Set<OWLEntity> declared = new HashSet<>();
    private final Map<IRI, String> labelled = new HashMap<>();
    private final long handle;

    /** Copies the closure. */
    Mirror(List<OWLOntology> sources, Function<OWLEntity, String> labels) {
        this.sources = sources;
        this.labels = labels;
        EditEncoder encoder = new EditEncoder();
        for (int source = 0; source < sources.size(); source++) {
            OWLOntology ontology = sources.get(source);
            for (OWLAxiom axiom : ontology.getLogicalAxioms()) {
                encoder.add(axiom, source);
            }
            describe(encoder, ontology.getClassesInSignature());
            describe(encoder, ontology.getObjectPropertiesInSignature());
            describe(encoder, ontology.getDataPropertiesInSignature());
            describe(encoder, ontology.getIndividualsInSignature());
            describe(encoder, ontology.getDatatypesInSignature());
        }
        handle = Native.open(encoder.finish(sources.stream().map(Mirror::name).collect(Collectors.toList())));
    }

    /** The root, then its imports in a fixed order. */
    static List<OWLOntology> closure(OWLOntology root) {
        List<OWLOntology> closure = new ArrayList<>(root.getImportsClosure());
        closure.remove(root);
        closure.sort(Comparator.comparing(Mirror::name));
        closure.add(0, root);
        return closure;
    }

    private static String name(OWLOntology ontology) {
        IRI iri = ontology.getOntologyID().getOntologyIRI().orNull();
        return String.valueOf(iri == null ? ontology.getOWLOntologyManager().getOntologyDocumentIRI(ontology) : iri);
    }

    long handle() {
        return handle;
    }

    /** Passes on changes of axioms, and makes sure that the library knows some names. */
    void update(List<OWLOntologyChange> changes, Set<OWLEntity> names) {
        EditEncoder encoder = new EditEncoder();
        Set<OWLEntity> touched = new LinkedHashSet<>(names);
        for (OWLOntologyChange change : changes) {
            OWLAxiom axiom = change.getAxiom();
            if (axiom.isLogicalAxiom() && change.isAddAxiom()) {
                encoder.add(axiom, sources.indexOf(change.getOntology()));
            } else if (axiom.isLogicalAxiom()) {
                encoder.remove(axiom, sources.indexOf(change.getOntology()));
            }
            if (axiom instanceof OWLAnnotationAssertionAxiom) {
                OWLAnnotationSubject subject = ((OWLAnnotationAssertionAxiom) axiom).getSubject();
                if (subject instanceof IRI) {
                    touched.addAll(sources.get(0).getEntitiesInSignature((IRI) subject, Imports.INCLUDED));
                }
            } else if (change.isAddAxiom()) {
                touched.addAll(axiom.getSignature());
            }
        }
        describe(encoder, touched);
        if (!encoder.isEmpty()) {
            Native.update(handle, encoder.finish(List.of()));
        }
    }

    private void describe(EditEncoder encoder, Collection<? extends OWLEntity> names) {
        for (OWLEntity name : names) {
            if (name.isOWLAnnotationProperty()) {
                continue;
            }
            if (declared.add(name)) {
                encoder.declare(name);
            }
            String label = name.isBuiltIn() ? null : labels.apply(name);
            if (label != null && !label.equals(labelled.put(name.getIRI(), label))) {
                encoder.label(name.getIRI(), label);
            }
        }
    }

    @Override
    public void close() {
        Native.close(handle);
    }
}
