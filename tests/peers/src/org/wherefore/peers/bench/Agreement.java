package org.wherefore.peers.bench;

import java.io.IOException;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.wherefore.peers.Owl;

/** Finds where Wherefore and a peer contradict each other or the known verdicts. */
final class Agreement {
    private static final String THING = "http://www.w3.org/2002/07/owl#Thing";
    private static final String NOTHING = "http://www.w3.org/2002/07/owl#Nothing";

    final List<String> faults = new ArrayList<>();
    /** For how many questions the peer calls a list complete that lacks a justification. */
    int missedByPeer;
    private final QuestionSet set;
    /** False if the peer cannot use all of the ontology: Wherefore may then find more, but never less. */
    private final boolean isPeerComplete;

    Agreement(QuestionSet set, Peer peer) throws IOException, OWLException {
        this.set = set;
        isPeerComplete = peer == Peer.ELK ? set.isPureEl : set.isEl || set.isReadInFull();
    }

    void verdicts(String who, Run run, List<String> questions) {
        Set<String> follows = new HashSet<>(set.follows);
        for (int i = 0; i < run.results.size(); i++) {
            String verdict = run.results.get(i).verdict;
            if (verdict.equals(follows.contains(questions.get(i)) ? "does-not-follow" : "follows")) {
                faults.add(who + " wrongly says " + verdict + " of " + questions.get(i));
            }
        }
    }

    /** Compares two runs of the same job on the same questions. */
    void answers(Run ours, Run theirs, List<String> questions) {
        for (int i = 0; i < ours.results.size(); i++) {
            Result our = ours.results.get(i);
            Result their = theirs.results.get(i);
            if (ours.job.command.equals("justify")) {
                boolean weLack = our.job.isExhaustedBy(our) && !lacking(our, their, isPeerComplete).isEmpty();
                List<long[]> extra = their.complete && isPeerComplete ? lacking(their, our, true) : List.of();
                OWLAxiom question = Owl.axiom(questions.get(i));
                missedByPeer += extra.isEmpty() ? 0 : 1;
                their.complete &= extra.isEmpty();
                if (weLack || !extra.stream().allMatch(axioms -> isJustification(Result.axioms(axioms), question))) {
                    faults.add(String.format("%s lacks a justification of %s (Wherefore has %d, the peer %d)",
                            weLack ? "Wherefore" : "the peer", questions.get(i),
                            our.justifications.size(), their.justifications.size()));
                }
            } else if (ours.job.command.equals("classify") && our.complete && their.complete) {
                hierarchies(supers(our), supers(their));
            }
        }
    }

    /** Puts a set that the peer lacks to HermiT itself: owlexplanation's search overlooks some. */
    private static boolean isJustification(List<OWLAxiom> axioms, OWLAxiom question) {
        return entails(axioms.stream(), question) && axioms.stream()
                .noneMatch(spared -> entails(axioms.stream().filter(axiom -> axiom != spared), question));
    }

    private static boolean entails(Stream<OWLAxiom> axioms, OWLAxiom question) {
        OWLOntology ontology = Owl.emptyOntology();
        ontology.addAxioms(axioms);
        OWLReasoner reasoner = new HermitEngine(ontology).reasoner();
        return !reasoner.isConsistent() || reasoner.isEntailed(question);
    }

    /** The justifications of a list that a complete one lacks. If not {@code exactly}, having a part will do. */
    private static List<long[]> lacking(Result complete, Result other, boolean exactly) {
        Set<LongBuffer> listed = complete.justifications.stream().map(LongBuffer::wrap).collect(Collectors.toSet());
        return other.justifications.stream().filter(whole -> !listed.contains(LongBuffer.wrap(whole))
                && (exactly || complete.justifications.stream().noneMatch(
                        part -> Arrays.stream(part).allMatch(axiom -> Arrays.binarySearch(whole, axiom) >= 0))))
                .collect(Collectors.toList());
    }

    private void hierarchies(Map<String, List<String>> ours, Map<String, List<String>> theirs) {
        Set<String> classes = new TreeSet<>(ours.keySet());
        classes.addAll(theirs.keySet());
        for (String name : classes) {
            Set<String> our = ancestors(name, ours);
            Set<String> their = ancestors(name, theirs);
            if (isPeerComplete ? !our.equals(their) : !our.contains(NOTHING) && !our.containsAll(their)) {
                Set<String> differing = new TreeSet<>(our);
                differing.addAll(their);
                differing.removeIf(ancestor -> our.contains(ancestor) && their.contains(ancestor));
                faults.add("the superclasses of " + name + " differ in " + differing);
            }
        }
    }

    private static Map<String, List<String>> supers(Result result) {
        Map<String, List<String>> supers = new HashMap<>();
        for (String[] pair : result.subsumptions) {
            supers.computeIfAbsent(pair[0], key -> new ArrayList<>()).add(pair[1]);
        }
        return supers;
    }

    private static Set<String> ancestors(String name, Map<String, List<String>> supers) {
        List<String> found = new ArrayList<>(List.of(name, THING));
        Set<String> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            supers.getOrDefault(found.get(i), List.of()).stream().filter(seen::add).forEach(found::add);
        }
        return seen.contains(NOTHING) ? Set.of(NOTHING) : seen;
    }
}
