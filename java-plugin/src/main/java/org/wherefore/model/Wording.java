package org.wherefore.model;

import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Counterexample;

/** The sentences that the views put around an answer. */
public final class Wording {
    private Wording() {
    }

    /** Whether a question says that a class is empty: bad news if it follows. */
    public static boolean isError(OWLAxiom question) {
        return question instanceof OWLSubClassOfAxiom && ((OWLSubClassOfAxiom) question).getSuperClass().isOWLNothing();
    }

    /** {@code assumed} names what the answer assumes, such as "the hypothesis"; null if nothing. */
    public static String verdict(OWLAxiom question, Answer.Verdict verdict, String assumed) {
        switch (verdict) {
            case FOLLOWS:
                String opening = assumed == null ? "This follows" : "This follows with " + assumed;
                if (!isError(question)) {
                    return opening + ".";
                }
                return opening + (((OWLSubClassOfAxiom) question).getSubClass().isOWLThing()
                        ? ": the ontology is inconsistent." : ": the class can have no members.");
            case DOES_NOT_FOLLOW:
                return "This does not follow" + (assumed == null ? "." : ", even with " + assumed + ".");
            default:
                return "It is unknown whether this follows.";
        }
    }

    /** What a counterexample is a model of. */
    public static String scope(Counterexample counterexample) {
        if (counterexample.method.equals(Counterexample.FOREIGN)) {
            return "The picture is another plugin's, and Wherefore has not checked it.";
        }
        switch (counterexample.scope) {
            case "ontology": return "The picture is a checked model of the whole ontology.";
            case "tbox": return "The picture is a checked model of the class and property axioms, without individuals.";
            case "fragment": return "The picture is a checked model of all but the axioms set aside.";
            default:
                return counterexample.elements.stream().anyMatch(element -> element.repeats != null)
                        ? "The picture is the start of a situation that goes on repeating, not a checked model."
                        : "The picture is an excerpt, not a model.";
        }
    }

    /** How many results a finished search has found, and whether that is all. */
    public static String listed(int found, String noun, boolean complete) {
        if (found == 0) {
            return complete ? "There is no " + noun + "." : "No " + noun + " was found.";
        }
        return count(found, noun) + (complete ? ". There are no others." : ". There may be more.");
    }

    /** The verdict on a class that was to be defined. */
    public static String definability(Answer answer) {
        if (Boolean.TRUE.equals(answer.definable)) {
            return answer.definitions.isEmpty() ? "The vocabulary determines it, but no definition was found."
                    : "It can be said in the vocabulary.";
        }
        return answer.definable == null ? "It is unknown whether it can be said in the vocabulary."
                : "It cannot be said in the vocabulary alone.";
    }

    public static String safety(Answer.Replacement replacement) {
        if (replacement.safe == null) {
            return "It is unknown whether the ontology would keep its meaning.";
        }
        return replacement.safe ? "Safe: the ontology keeps its meaning."
                : "Not safe: the definition rests on this axiom, so the ontology would lose meaning.";
    }

    public static String impact(Answer.Impact impact, boolean complete) {
        if (Boolean.FALSE.equals(impact.consistent)) {
            return "The ontology would be inconsistent.";
        } else if (impact.subsumptions.isEmpty() && impact.unsatisfiable.isEmpty()) {
            return complete ? "The class hierarchy would stay as it is." : "No change was found so far.";
        }
        return "It would bring " + count(impact.subsumptions.size(), "new subsumption")
                + (impact.unsatisfiable.isEmpty() ? "."
                        : " and " + count(impact.unsatisfiable.size(), "unsatisfiable class") + ".");
    }

    public static String diagnosis(Answer answer) {
        if (Boolean.FALSE.equals(answer.consistent)) {
            return "The ontology is inconsistent.";
        }
        String opening = answer.consistent == null
                ? "It is unknown whether the ontology is consistent." : "The ontology is consistent.";
        long roots = answer.problems.stream().filter(problem -> problem.derivedFrom.isEmpty()).count();
        if (answer.problems.isEmpty()) {
            return opening
                    + (answer.complete ? " Every class can have members." : " No unsatisfiable class was found.");
        }
        return (answer.consistent == null ? opening + " It has " : "The ontology is consistent, but has ")
                + count(answer.problems.size(), "unsatisfiable class") + ", with "
                + count(roots, "root cause") + ".";
    }

    public static String suspect(Answer.Suspect suspect) {
        return "in " + count(suspect.errors, "error") + "; removing it fixes " + suspect.fixes;
    }

    /** Where an axiom of a justification comes from. An ontology goes by the last part of its IRI. */
    public static String source(Answer.Shown axiom) {
        if (axiom.source == null) {
            return "assumed";
        }
        String name = axiom.source.replaceFirst("[/#]+$", "");
        return (axiom.imported ? "imported from " : "asserted in ") + name.substring(name.lastIndexOf('/') + 1);
    }

    /** A clause of the library as a sentence. */
    public static String sentence(String clause) {
        if (clause.isEmpty()) {
            return clause;
        }
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1)
                + (clause.matches("(?s).*[.?!]") ? "" : ".");
    }

    public static String count(long number, String noun) {
        return number + " " + (number == 1 ? noun : noun.replaceFirst("is$", "") + (noun.endsWith("s") ? "es" : "s"));
    }
}
