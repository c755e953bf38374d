package org.wherefore.peers.compare;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks justifications, laconic justifications and repairs. */
final class ListChecks {
    private ListChecks() { }

    static void justifications(Trial trial) {
        for (Answer answer : trial.ask("justify --max all")) {
            minimalSets(trial, answer, "justification", set -> set, true);
        }
    }

    static void repairs(Trial trial) {
        for (Answer answer : trial.ask("repair --max all")) {
            minimalSets(trial, answer, "repair", set -> Case.without(trial.subject.axioms, set), false);
        }
    }

    /** Checks a list of the minimal sets for which the question has the verdict {@code goal} in the ontology left. */
    private static void minimalSets(Trial trial, Answer answer, String noun, UnaryOperator<List<Term>> left,
            boolean goal) {
        List<List<Term>> sets = answer.axiomSets(noun + "s");
        if (!answer.follows()) {
            if (sets.stream().anyMatch(set -> goal || !set.isEmpty())) {
                throw answer.wrong("a question that does not follow has a " + noun, sets);
            }
            return;
        }
        List<Term> axioms = trial.subject.axioms;
        Set<Integer> masks = new HashSet<>();
        for (List<Term> set : sets) {
            if (!axioms.containsAll(set)) {
                throw answer.wrong("a " + noun + " has an axiom that is not asserted", set);
            } else if (!masks.add(set.stream().mapToInt(axiom -> 1 << axioms.indexOf(axiom)).sum())) {
                throw answer.wrong("a " + noun + " is listed twice", set);
            }
            minimalSet(trial, answer, noun, set, left, goal);
            trial.count(answer, noun + "s of " + (set.size() < 3 ? set.size() : "3 or more"));
        }
        if (!answer.isComplete()) {
            trial.lacks(answer, "complete list");
            return;
        }
        // Goes through every subset. One that was missed lies within a largest one that covers none of those listed.
        boolean[] covers = new boolean[1 << axioms.size()];
        for (int subset = 0; subset < covers.length; subset++) {
            int all = subset;
            covers[subset] = masks.stream().anyMatch(mask -> (mask & all) == mask);
        }
        for (int subset = 0; subset < covers.length; subset++) {
            int mask = subset;
            if (!covers[mask] && bits(~mask, axioms).allMatch(bit -> covers[mask | 1 << bit])) {
                List<Term> set = bits(mask, axioms).mapToObj(axioms::get).collect(Collectors.toList());
                trial.expect(answer, left.apply(set), answer.question, !goal, "a " + noun + " is missing within", set);
            }
        }
        trial.count(answer, "complete lists");
    }

    private static IntStream bits(int mask, List<Term> axioms) {
        return IntStream.range(0, axioms.size()).filter(bit -> (mask >> bit & 1) == 1);
    }

    private static void minimalSet(
            Trial trial, Answer answer, String noun, List<Term> set, UnaryOperator<List<Term>> left, boolean goal) {
        trial.expect(answer, left.apply(set), answer.question, goal, "this is no " + noun, set);
        for (Term axiom : set) {
            List<Term> smaller = Case.without(set, List.of(axiom));
            trial.expect(answer, left.apply(smaller), answer.question, !goal, "a " + noun + " is not minimal", set);
        }
    }

    static void laconic(Trial trial) {
        for (Answer answer : trial.ask("justify --laconic --max 2")) {
            List<JsonObject> listed = Answer.list(answer.json, "justifications", JsonElement::getAsJsonObject);
            if (answer.follows() && listed.isEmpty()) {
                trial.lacks(answer, "laconic justification");
            }
            for (JsonObject justification : listed) {
                List<Term> set = Answer.list(justification, "axioms", Answer::axiom);
                for (JsonObject shown : Answer.list(justification, "axioms", JsonElement::getAsJsonObject)) {
                    Term part = Answer.axiom(shown);
                    Term source = shown.has("weakens") ? Answer.axiom(shown.get("weakens")) : part;
                    if (!trial.subject.axioms.contains(source)) {
                        throw answer.wrong("a laconic axiom comes from no asserted one", part);
                    }
                    trial.expect(answer, List.of(source), part, true, "a laconic axiom is not a weakening", part);
                    noWeaker(trial, answer, set, part);
                }
                minimalSet(trial, answer, "laconic justification", set, same -> same, true);
                trial.count(answer, "laconic justifications");
            }
        }
    }

    /** No class expression of the part can become owl:Thing or owl:Nothing, whichever makes the part weaker. */
    private static void noWeaker(Trial trial, Answer answer, List<Term> set, Term part) {
        if (part.head.equals("DisjointUnion")) {
            return;
        }
        part.variants(term -> Sort.CLASS.has(term) ? Stream.of(Term.THING, Term.NOTHING) : Stream.empty())
                .filter(variant -> trial.hermit.follows(List.of(part), variant).orElse(false))
                .filter(variant -> !trial.hermit.follows(List.of(variant), part).orElse(true))
                .forEach(weaker -> {
                    List<Term> changed = new ArrayList<>(set);
                    changed.set(set.indexOf(part), weaker);
                    trial.expect(answer, changed, answer.question, false, "a justification is not laconic",
                            set + " can do with " + weaker);
                });
    }
}
