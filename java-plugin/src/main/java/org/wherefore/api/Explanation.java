package org.wherefore.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Assertions;

/** The answer to a question. It never changes. What was not asked for or not found is empty. */
public final class Explanation {
    private final Answer answer;
    private final List<Set<OWLAxiom>> justifications;
    private final List<Set<OWLAxiom>> repairs;
    private final List<Set<OWLAxiom>> hypotheses;
    private final List<ProofStep> proof = new ArrayList<>();
    private final Set<OWLAxiom> counterexample;

    Explanation(Answer answer, OWLDataFactory factory) {
        this.answer = answer;
        justifications = sets(answer.justifications, factory);
        repairs = sets(answer.repairs, factory);
        hypotheses = sets(answer.hypotheses, factory);
        for (Answer.Step step : answer.proof == null ? List.<Answer.Step>of() : answer.proof.steps) {
            proof.add(new ProofStep(step.conclusion.axiom(factory), step.rule, step.sentence,
                    step.premises.stream().map(proof::get).collect(Collectors.toUnmodifiableList())));
        }
        counterexample = answer.counterexample == null ? Set.of() : Assertions.of(answer.counterexample, factory);
    }

    public Verdict getVerdict() {
        return Verdict.valueOf(answer.verdict.name());
    }

    /** Why the verdict is unknown, a list is cut short or an explanation is missing. */
    public Optional<String> getReason() {
        return Optional.ofNullable(answer.reason);
    }

    /** Whether the list that was asked for is known to hold every result. */
    public boolean isComplete() {
        return answer.complete;
    }

    /** Minimal sets of asserted axioms, without their annotations, from which the question follows. */
    public List<Set<OWLAxiom>> getJustifications() {
        return justifications;
    }

    /** Minimal sets of asserted axioms, without their annotations, whose removal ends the entailment. */
    public List<Set<OWLAxiom>> getRepairs() {
        return repairs;
    }

    /** Sets of axioms that make the question follow and keep the ontology consistent, best first. */
    public List<Set<OWLAxiom>> getHypotheses() {
        return hypotheses;
    }

    /** The step that concludes the question. */
    public Optional<ProofStep> getProof() {
        return proof.isEmpty() ? Optional.empty() : Optional.of(proof.get(proof.size() - 1));
    }

    /** A situation in which the question fails, as assertions. The first is about the thing for which it fails. */
    public Set<OWLAxiom> getCounterexample() {
        return Collections.unmodifiableSet(counterexample);
    }

    /** The whole answer as a report. */
    public String toMarkdown() {
        return answer.markdown();
    }

    /** The whole answer in the JSON of the command line, which has more than the methods above. */
    public String toJson() {
        return answer.json();
    }

    private static List<Set<OWLAxiom>> sets(List<? extends Answer.AxiomSet> sets, OWLDataFactory factory) {
        return sets.stream().map(set -> Collections.unmodifiableSet(new LinkedHashSet<>(set.axioms(factory))))
                .collect(Collectors.toUnmodifiableList());
    }
}
