package org.wherefore.api;

import java.util.List;
import org.semanticweb.owlapi.model.OWLAxiom;

/** One inference of a proof. Steps that are used twice are shared. */
public final class ProofStep {
    private final OWLAxiom conclusion;
    private final String rule;
    private final String sentence;
    private final List<ProofStep> premises;

    ProofStep(OWLAxiom conclusion, String rule, String sentence, List<ProofStep> premises) {
        this.conclusion = conclusion;
        this.rule = rule;
        this.sentence = sentence;
        this.premises = premises;
    }

    public OWLAxiom getConclusion() {
        return conclusion;
    }

    /** The rule's name. A step without premises has {@code asserted}, {@code known} or {@code tautology}. */
    public String getRule() {
        return rule;
    }

    /** The step in English. */
    public String getSentence() {
        return sentence;
    }

    public List<ProofStep> getPremises() {
        return premises;
    }
}
