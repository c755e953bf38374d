package org.wherefore.peers.compare;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Checks each step of a proof from its premises alone. */
final class ProofCheck {
    static final List<String> METHODS =
            List.of("auto", "alch", "rules", "elimination", "elimination-names", "elimination-size", "detailed");

    private ProofCheck() { }

    /** Only {@code auto} has to find a proof. */
    static void runMethods(Trial trial) {
        for (String method : METHODS.subList(1, METHODS.size())) {
            trial.ask("prove --method " + method).stream().filter(answer -> answer.json.has("proof"))
                    .forEach(answer -> check(trial, answer));
        }
    }

    static void run(Trial trial) {
        for (Answer answer : trial.ask("prove")) {
            if (answer.json.has("proof")) {
                check(trial, answer);
            } else if (answer.follows()) {
                trial.lacks(answer, "proof");
            }
        }
    }

    private static void check(Trial trial, Answer answer) {
        List<Term> conclusions = new ArrayList<>();
        for (JsonObject step : Answer.list(answer.json.getAsJsonObject("proof"), "steps",
                JsonElement::getAsJsonObject)) {
            Term conclusion = Answer.axiom(step.get("conclusion"));
            String rule = step.get("rule").getAsString();
            List<Integer> positions = Answer.list(step, "premises", JsonElement::getAsInt);
            if (positions.stream().anyMatch(position -> position >= conclusions.size())) {
                throw answer.wrong("a premise does not come before its step", conclusion);
            } else if (conclusion.parts().anyMatch(part -> part.head.startsWith("<"))) {
                throw answer.wrong("a step shows a name that is not the ontology's", conclusion);
            } else if (rule.equals("asserted") && !trial.subject.axioms.contains(conclusion)) {
                throw answer.wrong("an asserted step is not in the ontology", conclusion);
            } else if (!rule.equals("asserted")) {
                List<Term> premises = positions.stream().map(conclusions::get).collect(Collectors.toList());
                if (trial.expect(answer, premises, conclusion, true, "a step does not follow from its premises",
                        rule + " concludes " + conclusion + " from " + premises)) {
                    trial.count(answer, "steps");
                }
            }
            conclusions.add(conclusion);
        }
        if (conclusions.isEmpty() || !conclusions.get(conclusions.size() - 1).equals(answer.question)) {
            throw answer.wrong("the last step does not conclude the question", conclusions);
        }
        trial.count(answer, "proofs");
    }
}
