package org.wherefore.peers.compare;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks that a counterexample is a model of what its scope says, and that the question fails in it. */
final class CounterexampleCheck {
    private static final List<String> EL_METHODS = List.of("small", "tree", "alpha", "beta");

    private CounterexampleCheck() { }

    static void run(Trial trial) {
        for (String command : List.of("counterexample", "counterexample --method model")) {
            for (Answer answer : trial.ask(command)) {
                if (answer.doesNotFollow() && !check(trial, answer)) {
                    trial.lacks(answer, "model");
                }
            }
        }
    }

    /** The methods for EL explain subclass axioms only, and may have nothing to show for a question beyond EL. */
    static void runElMethods(Trial trial) {
        List<Term> questions = new ArrayList<>(trial.subject.checked);
        questions.removeIf(question -> !question.head.equals("SubClassOf") || question.parts().anyMatch(
                part -> part.isAtom() ? part.head.matches("owl:.*Property")
                        : !part.head.matches("SubClassOf|ObjectIntersectionOf|ObjectSomeValuesFrom")));
        for (String method : questions.isEmpty() ? List.<String>of() : EL_METHODS) {
            trial.wherefore.run("counterexample --method " + method, questions).forEach(answer -> check(trial, answer));
        }
    }

    /** Returns whether the answer has something that it calls a model. */
    private static boolean check(Trial trial, Answer answer) {
        JsonObject json = answer.json.getAsJsonObject("counterexample");
        String scope = json == null ? "none" : json.get("scope").getAsString();
        if (scope.equals("none")) {
            return false;
        }
        List<Term> axioms = new ArrayList<>(trial.subject.axioms);
        if (!scope.equals("ontology")) {
            axioms.removeAll(Answer.list(answer.json, "set_aside", item ->
                    Answer.axiom(item.getAsJsonObject().get("axiom"))));
        }
        if (scope.equals("tbox")) {
            axioms.removeIf(axiom -> axiom.head.endsWith("Assertion") || axiom.head.contains("Individual"));
        }
        Model model = new Model(json);
        Evaluator.fault(model, axioms, answer.question).ifPresent(axiom -> {
            String fault = axioms.contains(axiom) ? "an axiom of its scope fails" : "the question holds";
            throw answer.wrong(fault + " in the counterexample", axiom);
        });
        // Closing the model names every element, and keys would then apply to all of them.
        axioms.removeIf(axiom -> axiom.head.equals("HasKey"));
        axioms.addAll(model.closed(trial.subject));
        Term question = answer.question.head.equals("HasKey") ? Term.INCONSISTENCY : answer.question;
        Optional<Boolean> rejects = trial.hermit.follows(axioms, question);
        if (rejects.orElse(false)) {
            throw answer.wrong("HermiT rejects the closed model", "");
        }
        trial.count(answer, "of scope " + scope + (rejects.isPresent() ? "" : " (evaluated only)"));
        return true;
    }
}
