package org.wherefore.peers.compare;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks hypotheses, definitions and interpolants, each over a vocabulary that lacks some of the names. */
final class ChangeChecks {
    private ChangeChecks() { }

    /** Every third class and object property, starting with the second. */
    private static List<Term> forbidden(Case subject) {
        List<Term> names = new ArrayList<>(subject.names(Sort.CLASS));
        names.addAll(subject.names(Sort.OBJECT_PROPERTY));
        return Stream.iterate(1, at -> at < names.size(), at -> at + 3).map(names::get).collect(Collectors.toList());
    }

    private static String options(List<Term> forbidden) {
        return forbidden.stream().map(name -> " --forbid " + name).collect(Collectors.joining());
    }

    private static void checkVocabulary(Answer answer, Term term, List<Term> forbidden) {
        if (term.parts().anyMatch(part -> forbidden.contains(part) || part.head.startsWith("<"))) {
            throw answer.wrong("a result has a name outside the vocabulary", term);
        }
    }

    static void hypotheses(Trial trial) {
        List<Term> forbidden = forbidden(trial.subject);
        for (Answer answer : trial.ask("abduce --max 8" + options(forbidden))) {
            for (List<Term> hypothesis : answer.axiomSets("hypotheses")) {
                hypothesis.forEach(axiom -> checkVocabulary(answer, axiom, forbidden));
                List<Term> all = new ArrayList<>(trial.subject.axioms);
                all.addAll(hypothesis);
                if (trial.expect(answer, all, answer.question, true, "a hypothesis does not do its job", hypothesis)
                        && trial.expect(answer, all, Term.INCONSISTENCY, false, "a hypothesis is inconsistent",
                                hypothesis)) {
                    trial.count(answer, "hypotheses");
                }
            }
        }
    }

    static void definitions(Trial trial) {
        List<Term> forbidden = forbidden(trial.subject);
        List<Term> classes = trial.subject.names(Sort.CLASS);
        if (!classes.isEmpty()) {
            for (Answer answer : trial.wherefore.run("define --max 2" + options(forbidden), classes)) {
                checkBetween(trial, answer, answer.question, answer.question, forbidden);
                trial.count(answer, "definable " + answer.json.get("definable"));
            }
        }
        List<Term> inclusions = trial.subject.checked.stream().filter(question -> question.head.equals("SubClassOf"))
                .collect(Collectors.toList());
        if (!inclusions.isEmpty()) {
            for (Answer answer : trial.wherefore.run("interpolate" + options(forbidden), inclusions)) {
                checkBetween(trial, answer, answer.question.arg(0), answer.question.arg(1), forbidden);
            }
        }
    }

    private static void checkBetween(Trial trial, Answer answer, Term lower, Term upper, List<Term> forbidden) {
        for (JsonElement shown : answer.json.getAsJsonArray("definitions")) {
            Term found = Answer.axiom(shown);
            checkVocabulary(answer, found, forbidden);
            if (Stream.of(Term.of("SubClassOf", lower, found), Term.of("SubClassOf", found, upper)).allMatch(half ->
                    trial.expect(answer, trial.subject.axioms, half, true, "a result does not lie between", found))) {
                trial.count(answer, "results");
            }
        }
    }
}
