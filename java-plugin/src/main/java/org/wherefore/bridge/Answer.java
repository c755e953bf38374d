package org.wherefore.bridge;

import com.google.gson.annotations.SerializedName;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;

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
    /** Best first, without those that the request skips. */
    public List<Hypothesis> hypotheses = List.of();
    /** Whether a further batch of hypotheses may hold any. */
    public boolean more;
    public Impact impact;
    /** Class expressions, shortest first. */
    public List<Shown> definitions = List.of();
    /** Whether the permitted vocabulary determines the class; null if unknown. */
    public Boolean definable;
    /** In a partial reformulation, the names outside the vocabulary that must stay. */
    public List<Shown> foreign = List.of();
    /** Further names that together would make the class definable. */
    public List<Shown> needs = List.of();
    /** One for each definition, if the request names an axiom. */
    public List<Replacement> replacements = List.of();
    public List<Redundancy> redundant = List.of();
    public Proof proof;
    public Counterexample counterexample;
    /** In a diagnosis; null if unknown. */
    public Boolean consistent;
    /** Root causes first. */
    public List<Problem> problems = List.of();
    /** The one that accounts for most errors first. */
    public List<Suspect> suspects = List.of();
    public int logicalAxioms;
    /** As it was received, with the fields that Java does not read. */
    transient byte[] utf8;

    public String json() {
        return new String(utf8, StandardCharsets.UTF_8);
    }

    /** The report that the command line would print. It blocks. */
    public String markdown() {
        return new String(Native.markdown(utf8), StandardCharsets.UTF_8);
    }

    /** Whether the question follows from the ontology. */
    public enum Verdict {
        @SerializedName("follows") FOLLOWS,
        @SerializedName("does-not-follow") DOES_NOT_FOLLOW,
        @SerializedName("unknown") UNKNOWN
    }

    /** An axiom, expression or name. */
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

        /** The OWL API's form of an axiom, or a {@link WhereforeException} if it has none. */
        public OWLAxiom axiom(OWLDataFactory factory) {
            return (OWLAxiom) OfnReader.read(factory, ofn);
        }

        /** The same for a class expression. */
        public OWLClassExpression type(OWLDataFactory factory) {
            return ofn.startsWith("<") ? factory.getOWLClass(iri()) : (OWLClassExpression) OfnReader.read(factory, ofn);
        }

        /** The IRI of a name. */
        public IRI iri() {
            return IRI.create(ofn.substring(1, ofn.length() - 1));
        }
    }

    /** An axiom that the answer does not take into account. */
    public static final class SetAside {
        public Shown axiom;
        public String reason;
    }

    /** A justification or a repair. */
    public static class AxiomSet {
        public List<Shown> axioms = List.of();

        public final List<OWLAxiom> axioms(OWLDataFactory factory) {
            return axioms.stream().map(shown -> shown.axiom(factory)).collect(Collectors.toUnmodifiableList());
        }
    }

    /** Axioms that make the questions follow and keep the ontology consistent. */
    public static final class Hypothesis extends AxiomSet {
        /** The modelling mistake that it would mend, or null. */
        public String cause;
    }

    /** What assumed axioms change. */
    public static final class Impact {
        /** Null if unknown. */
        public Boolean consistent;
        public List<Shown> subsumptions = List.of();
        public List<Shown> unsatisfiable = List.of();
    }

    /** An axiom with a definition in place of the class that it defines. */
    public static final class Replacement {
        public Shown axiom;
        public Shown result;
        /** Whether the ontology keeps its meaning; null if unknown. */
        public Boolean safe;
    }

    /** An asserted axiom that follows from others. */
    public static final class Redundancy {
        public Shown axiom;
        public List<Shown> because = List.of();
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
        /** The known trap that it relies on, or null. */
        public Trap trap;
    }

    /** A point of OWL's meaning that surprises many people. */
    public static final class Trap {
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
