package org.wherefore.peers.compare;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.wherefore.peers.Options;

/** One case before both reasoners: what a check needs to ask, to verify and to count. */
final class Trial {
    final Case subject;
    final Wherefore wherefore;
    final Hermit hermit;
    private final Tally tally;
    private final Options options;

    Trial(Case subject, Wherefore wherefore, Hermit hermit, Tally tally, Options options) {
        this.subject = subject;
        this.wherefore = wherefore;
        this.hermit = hermit;
        this.tally = tally;
        this.options = options;
    }

    /** Puts the case's questions to a command. Returns the checked answers whose verdict HermiT confirms. */
    List<Answer> ask(String command) {
        List<Answer> confirmed = new ArrayList<>();
        hermit.prepare(subject.axioms, subject.checked);
        for (Answer answer : wherefore.run(command, subject.questions)) {
            if (!subject.checked.contains(answer.question)) {
                continue;
            }
            if (!answer.follows() && !answer.doesNotFollow()) {
                lacks(answer, "verdict");
            } else if (expect(answer, subject.axioms, answer.question, answer.follows(),
                    "the verdict is " + answer.text("verdict") + ", and HermiT finds the opposite", "")) {
                confirmed.add(answer);
            }
        }
        return confirmed;
    }

    /** Rejects an answer if HermiT contradicts a claim that it makes. Returns whether HermiT confirms the claim. */
    boolean expect(Answer answer, Collection<Term> axioms, Term question, boolean follows, String fault,
            Object detail) {
        Optional<Boolean> found = hermit.follows(axioms, question);
        if (found.isEmpty() || found.get() == follows) {
            return found.isPresent();
        } else if (!follows && !options.has("--trust-hermit") && hasCounterexample(axioms, question)) {
            tally.count("HermiT", "refuted by a model");
            return true;
        }
        throw answer.wrong(fault, detail);
    }

    /** Whether the evaluator accepts Wherefore's counterexample, which proves that the question does not follow. */
    private boolean hasCounterexample(Collection<Term> axioms, Term question) {
        if (question.head.equals("DatatypeDefinition")) {
            return false;
        }
        Case other = new Case(new ArrayList<>(axioms), List.of(question));
        JsonObject model = wherefore.about(other).run("counterexample --method model", other.questions).get(0).json
                .getAsJsonObject("counterexample");
        return model != null && Evaluator.fault(new Model(model), axioms, question).isEmpty();
    }

    /** Notes that an answer lacks something that its promises allow it to lack, with a reason. */
    void lacks(Answer answer, String what) {
        if (options.has("--strict")) {
            throw answer.wrong("no " + what, answer.text("reason"));
        }
        count(answer, "without " + what);
    }

    void count(Answer answer, String event) {
        tally.count(answer.command.split(" ")[0], event);
    }
}
