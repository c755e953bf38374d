package org.wherefore.bridge;

import com.google.gson.annotations.SerializedName;
import java.util.List;

/**
 * The answer to a {@link Request}, read from the JSON of native/service/src/answer.rs. What the command does not fill
 * is null, or an empty list.
 */
public final class Answer {
    public Verdict verdict;
    /** Why the verdict is unknown, a list is cut short or an explanation is missing. */
    public String reason;
    public List<String> notes = List.of();
    /** Whether the list is known to hold every result. */
    public boolean complete;
    public List<SetAside> setAside = List.of();
    public List<AxiomSet> justifications = List.of();
    public List<AxiomSet> repairs = List.of();
    public Proof proof;
    public Counterexample counterexample;
    /** In a diagnosis; null if unknown. */
    public Boolean consistent;
    /** Root causes first. */
    public List<Problem> problems = List.of();
    /** The one that accounts for most errors first. */
    public List<Suspect> suspects = List.of();
    public int logicalAxioms;

    /** Whether the question follows from the ontology. */
    public enum Verdict {
        @SerializedName("follows") FOLLOWS,
        @SerializedName("does-not-follow") DOES_NOT_FOLLOW,
        @SerializedName("unknown") UNKNOWN
    }

    /** An axiom. {@link OfnReader} turns it into an OWL API object. */
    public static final class Shown {
        public String ofn;
        public String text;
        /** For an asserted axiom, the first ontology that states it. */
        public String source;
        /** Whether an imported ontology states it. */
        public boolean imported;
        /** For a part of a laconic justification, the asserted axiom that it comes from. */
        public Shown weakens;
        /** The parts that a justification does not need, each as a path of nested expressions. */
        public List<List<String>> unneeded = List.of();
    }

    /** An axiom that the answer does not take into account. */
    public static final class SetAside {
        public Shown axiom;
        public String reason;
    }

    /** A justification or a repair. */
    public static final class AxiomSet {
        public List<Shown> axioms = List.of();
    }

    /** Premises come before their step, and the last step concludes the question. */
    public static final class Proof {
        public String method;
        public List<Step> steps = List.of();
    }

    /** One inference. A leaf has the rule {@code asserted}, {@code known} or {@code tautology}. */
    public static final class Step {
        public Shown conclusion;
        public String rule;
        public List<Integer> premises = List.of();
        public String sentence;
    }

    /** The inconsistency of the ontology, or one unsatisfiable class. */
    public static final class Problem {
        public Shown question;
        @SerializedName("class")
        public String classIri;
        /** The root causes that it inherits from; empty for a root cause. */
        public List<String> derivedFrom = List.of();
    }

    /** An axiom that takes part in problems. */
    public static final class Suspect {
        public Shown axiom;
        /** How many problems have it in a justification. */
        public int errors;
        /** How many problems go away if it alone is removed. */
        public int fixes;
    }
}
