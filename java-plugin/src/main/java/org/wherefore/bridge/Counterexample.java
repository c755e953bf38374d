package org.wherefore.bridge;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A situation in which the ontology holds and the question fails. {@link Drawing} lays it out. */
public final class Counterexample {
    /** The method of one that another plugin has found. */
    public static final String FOREIGN = "foreign";

    public String method;
    /** What it is a model of: {@code ontology}, {@code tbox}, {@code fragment} or {@code none}. */
    public String scope;
    /** Names the condition that is not met. */
    public String sentence;
    /** An element's id is its position here. */
    public List<Element> elements = List.of();
    public List<Edge> edges = List.of();
    public List<Value> values = List.of();
    /** The text for each IRI. An IRI that is absent lies outside the permitted vocabulary. */
    public Map<String, String> names = Map.of();
    /** How many further elements there are, if it was asked for only to be drawn. */
    public int unlisted;

    /** The classes of an element that the vocabulary permits, from specific to general. */
    public List<String> permittedClasses(int element) {
        return elements.get(element).classes.stream().filter(names::containsKey).collect(Collectors.toList());
    }

    /** One thing in the situation. */
    public static final class Element {
        public int id;
        public List<String> individuals = List.of();
        public List<String> classes = List.of();
        public boolean marked;
        public boolean root;
        public boolean contrast;
        public Integer repeats;
    }

    /** An object property that links two elements. */
    public static final class Edge {
        public int from;
        public String property;
        public int to;
        public boolean implied;
    }

    /** A data property's value. */
    public static final class Value {
        public int from;
        public String property;
        public String literal;
        public String text;
        public boolean implied;
    }
}
