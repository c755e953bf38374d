package org.wherefore.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;

/**
 * The classes, properties and individuals of an imports closure, sorted by label, in their asserted hierarchies. Build
 * it off the UI thread; after that it never changes.
 */
public final class NameIndex {
    /** The kinds of name that a vocabulary has. */
    public static final List<EntityType<?>> KINDS = List.of(EntityType.CLASS, EntityType.OBJECT_PROPERTY,
            EntityType.DATA_PROPERTY, EntityType.NAMED_INDIVIDUAL);

    private final Map<OWLEntity, Name> byEntity = new HashMap<>();
    private final List<Name> names;

    /** One name. Names compare as they are listed. */
    public static final class Name implements Comparable<Name> {
        public final OWLEntity entity;
        private final String label;
        private final String key;
        private final List<Name> children = new ArrayList<>(0);
        private int position;
        private boolean hasParent;

        Name(OWLEntity entity, String label) {
            this.entity = entity;
            this.label = label;
            key = label.toLowerCase(Locale.ROOT);
        }

        /** In order. */
        public List<Name> children() {
            return Collections.unmodifiableList(children);
        }

        @Override
        public int compareTo(Name other) {
            return Integer.compare(position, other.position);
        }

        @Override
        public String toString() {
            return label;
        }
    }

    public NameIndex(OWLOntology root, Function<OWLEntity, String> labels) {
        for (OWLOntology ontology : root.getImportsClosure()) {
            Stream.of(ontology.getClassesInSignature(), ontology.getObjectPropertiesInSignature(),
                    ontology.getDataPropertiesInSignature(), ontology.getIndividualsInSignature())
                    .<OWLEntity>flatMap(Set::stream).filter(entity -> !entity.isBuiltIn())
                    .forEach(entity -> byEntity.computeIfAbsent(entity, key -> new Name(key, labels.apply(key))));
        }
        names = byEntity.values().stream()
                .sorted(Comparator.comparing((Name name) -> name.key).thenComparing(name -> name.entity))
                .collect(Collectors.toUnmodifiableList());
        IntStream.range(0, names.size()).forEach(position -> names.get(position).position = position);
        root.getImportsClosure().forEach(this::link);
        for (Name name : names) {
            if (name.children.size() > 1) {
                Set<Name> sorted = new TreeSet<>(name.children);
                name.children.clear();
                name.children.addAll(sorted);
            }
        }
        // A cycle has no top, so one of its names becomes that.
        Set<Name> reached = new HashSet<>();
        names.stream().filter(name -> !name.hasParent).forEach(name -> reach(name, reached));
        for (Name name : names) {
            if (!reached.contains(name)) {
                name.hasParent = false;
                reach(name, reached);
            }
        }
    }

    /** The names whose label holds a text, in any letter case. */
    public List<Name> matches(String text) {
        String key = text.strip().toLowerCase(Locale.ROOT);
        return names.stream().filter(name -> name.key.contains(key)).collect(Collectors.toList());
    }

    /** Where a hierarchy starts: at its top names, or with a search text at all that match. */
    public List<Name> tops(EntityType<?> kind, String text) {
        return matches(text).stream().filter(name -> name.entity.isType(kind) && (!name.hasParent || !text.isBlank()))
                .collect(Collectors.toList());
    }

    /** Some names with all those below them. */
    public static Set<Name> subtrees(Collection<Name> tops) {
        Set<Name> reached = new LinkedHashSet<>();
        tops.forEach(top -> reach(top, reached));
        return reached;
    }

    public static List<OWLEntity> entities(Collection<Name> names) {
        return names.stream().map(name -> name.entity).collect(Collectors.toList());
    }

    private static void reach(Name top, Set<Name> reached) {
        Deque<Name> queue = new ArrayDeque<>(List.of(top));
        while (!queue.isEmpty()) {
            Name name = queue.poll();
            if (reached.add(name)) {
                queue.addAll(name.children);
            }
        }
    }

    private void link(OWLOntology ontology) {
        ontology.getAxioms(AxiomType.SUBCLASS_OF).forEach(axiom -> axiom.getSuperClass().asConjunctSet()
                .forEach(parent -> link(axiom.getSubClass(), parent)));
        for (OWLEquivalentClassesAxiom axiom : ontology.getAxioms(AxiomType.EQUIVALENT_CLASSES)) {
            axiom.getClassExpressions().stream().filter(OWLClassExpression::isAnonymous)
                    .flatMap(definition -> definition.asConjunctSet().stream())
                    .forEach(parent -> axiom.getNamedClasses().forEach(child -> link(child, parent)));
        }
        Stream.concat(ontology.getAxioms(AxiomType.SUB_OBJECT_PROPERTY).stream(),
                ontology.getAxioms(AxiomType.SUB_DATA_PROPERTY).stream())
                .forEach(axiom -> link(axiom.getSubProperty(), axiom.getSuperProperty()));
    }

    private void link(OWLObject below, OWLObject above) {
        Name child = below instanceof OWLEntity ? byEntity.get(below) : null;
        Name parent = above instanceof OWLEntity ? byEntity.get(above) : null;
        if (child != null && parent != null && child != parent) {
            parent.children.add(child);
            child.hasParent = true;
        }
    }
}
