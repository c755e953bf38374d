package org.wherefore.peers.compare;

import static org.wherefore.peers.compare.Term.of;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The finite interpretation that a counterexample lists. Its elements are fresh individuals. */
final class Model {
    final List<Term> elements = new ArrayList<>();
    /** The element of each individual that the counterexample mentions. */
    final Map<Term, Term> individuals = new HashMap<>();
    private final Map<Term, List<Term>> classes = new HashMap<>();
    /** For a property and an element, the elements or literals that it leads to. */
    private final Map<List<Term>, Set<Term>> targets = new HashMap<>();

    Model(JsonObject json) {
        for (JsonObject listed : Answer.list(json, "elements", JsonElement::getAsJsonObject)) {
            Term element = element(listed.get("id"));
            elements.add(element);
            classes.put(element, Answer.list(listed, "classes", Answer::name));
            Answer.list(listed, "individuals", Answer::name).forEach(individual ->
                    individuals.put(individual, element));
        }
        for (JsonObject edge : Answer.list(json, "edges", JsonElement::getAsJsonObject)) {
            targets(Answer.name(edge.get("property")), element(edge.get("from"))).add(element(edge.get("to")));
        }
        for (JsonObject value : Answer.list(json, "values", JsonElement::getAsJsonObject)) {
            Term literal = Term.parse(value.get("literal").getAsString());
            targets(Answer.name(value.get("property")), element(value.get("from"))).add(literal);
        }
    }

    private static Term element(JsonElement id) {
        return Term.atom(":element" + id.getAsInt());
    }

    boolean isIn(Term element, Term name) {
        return classes.get(element).contains(name);
    }

    Set<Term> targets(Term property, Term element) {
        return targets.computeIfAbsent(List.of(property, element), key -> new TreeSet<>());
    }

    /** Axioms whose only model, over the names of a case, is this one. */
    List<Term> closed(Case subject) {
        List<Term> axioms = new ArrayList<>(List.of(of("SubClassOf", Term.THING, Term.oneOf(elements))));
        if (elements.size() > 1) {
            axioms.add(of("DifferentIndividuals", elements));
        }
        individuals.forEach((individual, element) -> axioms.add(of("ClassAssertion", Term.oneOf(element), individual)));
        for (Term element : elements) {
            List<Term> types = subject.names(Sort.CLASS).stream()
                    .map(name -> isIn(element, name) ? name : Term.not(name)).collect(Collectors.toList());
            for (Term property : subject.names(Sort.OBJECT_PROPERTY)) {
                Set<Term> successors = targets(property, element);
                successors.forEach(successor ->
                        axioms.add(of("ObjectPropertyAssertion", property, element, successor)));
                types.add(Term.only(property, successors.isEmpty() ? Term.NOTHING : Term.oneOf(successors)));
            }
            for (Term property : subject.names(Sort.DATA_PROPERTY)) {
                Set<Term> values = targets(property, element);
                values.forEach(value -> axioms.add(of("DataPropertyAssertion", property, element, value)));
                types.add(values.isEmpty() ? of("DataMaxCardinality", 0, property)
                        : of("DataAllValuesFrom", property, of("DataOneOf", values)));
            }
            axioms.add(of("ClassAssertion", Term.and(types), element));
        }
        return axioms;
    }
}
