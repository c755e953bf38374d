package org.wherefore.peers.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the answers about all classes at once against one test for each class or pair. */
final class HierarchyChecks {
    private HierarchyChecks() { }

    static void diagnosis(Trial trial) {
        Answer answer = trial.wherefore.run("diagnose", List.of()).get(0);
        if (answer.text("consistent").isEmpty() || answer.text("complete").equals("false")) {
            trial.lacks(answer, "complete diagnosis");
            return;
        }
        boolean consistent = answer.text("consistent").equals("true");
        trial.expect(answer, trial.subject.axioms, Term.INCONSISTENCY, !consistent, "consistent is " + consistent, "");
        List<Term> unsatisfiable = Answer.list(answer.json, "unsatisfiable", Answer::name);
        List<Term> roots = Answer.list(answer.json, "roots", Answer::name);
        if (consistent) {
            for (Term name : trial.subject.names(Sort.CLASS)) {
                subsumption(trial, answer, name, Term.NOTHING, unsatisfiable.contains(name));
            }
            if (!unsatisfiable.containsAll(roots) || roots.isEmpty() != unsatisfiable.isEmpty()) {
                throw answer.wrong("the roots do not fit the unsatisfiable classes", roots + " of " + unsatisfiable);
            }
        }
        trial.count(answer, !consistent ? "inconsistent" : roots.isEmpty() ? "coherent" : "incoherent");
    }

    static void classification(Trial trial) {
        if (trial.hermit.follows(trial.subject.axioms, Term.INCONSISTENCY).orElse(true)) {
            return;
        }
        Answer answer = trial.wherefore.run("classify", List.of()).get(0);
        if (!answer.isComplete()) {
            trial.lacks(answer, "complete hierarchy");
            return;
        }
        List<List<Term>> listed = Answer.list(answer.json, "subsumptions",
                pair -> List.of(Answer.name(pair.getAsJsonArray().get(0)), Answer.name(pair.getAsJsonArray().get(1))));
        List<Term> classes = new ArrayList<>(trial.subject.names(Sort.CLASS));
        classes.addAll(List.of(Term.THING, Term.NOTHING));
        Set<List<Term>> implied = closure(listed, classes);
        List<Term> pairs = new ArrayList<>();
        for (Term sub : Case.without(classes, List.of(Term.NOTHING))) {
            for (Term sup : Case.without(classes, List.of(sub, Term.THING))) {
                pairs.add(Term.of("SubClassOf", sub, sup));
            }
        }
        trial.hermit.prepare(trial.subject.axioms, pairs);
        pairs.forEach(pair -> subsumption(trial, answer, pair.arg(0), pair.arg(1), implied.contains(pair.args)));
        for (List<Term> pair : listed) {
            boolean isUnsatisfiable = implied.contains(List.of(pair.get(0), Term.NOTHING));
            if (isUnsatisfiable ? !pair.get(1).equals(Term.NOTHING) : classes.stream()
                    .anyMatch(middle -> isBelow(implied, pair.get(0), middle)
                            && isBelow(implied, middle, pair.get(1)))) {
                throw answer.wrong("a subsumption is not direct", pair);
            }
        }
        trial.count(answer, "hierarchies");
    }

    private static void subsumption(Trial trial, Answer answer, Term sub, Term sup, boolean claimed) {
        Term question = Term.of("SubClassOf", sub, sup);
        trial.expect(answer, trial.subject.axioms, question, claimed, claimed ? "wrongly inferred" : "missed",
                question);
    }

    private static boolean isBelow(Set<List<Term>> implied, Term sub, Term sup) {
        return implied.contains(List.of(sub, sup)) && !implied.contains(List.of(sup, sub));
    }

    private static Set<List<Term>> closure(List<List<Term>> listed, List<Term> classes) {
        Set<List<Term>> implied = new HashSet<>(listed);
        for (Term name : classes) {
            implied.addAll(List.of(List.of(name, name), List.of(name, Term.THING), List.of(Term.NOTHING, name)));
        }
        for (Term middle : classes) {
            for (Term sub : classes) {
                classes.stream()
                        .filter(sup -> implied.contains(List.of(sub, middle)) && implied.contains(List.of(middle, sup)))
                        .forEach(sup -> implied.add(List.of(sub, sup)));
            }
        }
        return implied;
    }
}
