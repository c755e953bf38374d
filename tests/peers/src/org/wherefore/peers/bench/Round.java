package org.wherefore.peers.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLException;

/** A run of Wherefore and one of the peer, checked against each other. */
final class Round {
    /** How many rounds a brief job gets. Wherefore does it in milliseconds, and one interruption can double those. */
    private static final int ROUNDS = 5;
    private static final double BRIEF_MS = 1000;

    final Run ours;
    final Run theirs;
    final List<String> faults = new ArrayList<>();
    /** What the table says of the answers; null if Wherefore gave none. */
    final String answers;

    Round(Row row, QuestionSet set, List<String> questions, Run ours, Run peer) throws IOException, OWLException {
        this.ours = ours;
        theirs = row.hasYardstick() || ours.results.isEmpty() ? peer : peer.first(ours.results.size());
        Stream.ofNullable(ours.failure).forEach(failure -> faults.add("Wherefore failed with " + failure));
        Stream.ofNullable(theirs.failure).forEach(failure -> faults.add("the peer failed with " + failure));
        answers = ours.results.isEmpty() ? null : compare(row, set, questions);
    }

    private String compare(Row row, QuestionSet set, List<String> questions) throws IOException, OWLException {
        Agreement agreement = new Agreement(set, row.peer);
        agreement.verdicts("Wherefore", ours, questions);
        if (!row.hasYardstick()) {
            agreement.verdicts("the peer", theirs, questions);
            agreement.answers(ours, theirs, questions);
        }
        agreement.faults.stream().limit(5).forEach(faults::add);
        long errors = theirs.results.stream().filter(result -> result.error != null).count();
        return (agreement.faults.isEmpty() ? "agree" : "**" + agreement.faults.size() + " differ**")
                + (agreement.missedByPeer == 0 ? "" : "; the peer misses some for " + agreement.missedByPeer)
                + (errors == 0 ? "" : "; the peer throws on " + errors);
    }

    /** How many rounds a row gets if this is its first. It does not depend on Wherefore's time. */
    int wanted(Row row) {
        boolean isBrief = row.target > 0 && row.measures.contains(Measure.TOTAL) && theirs.totalMs() < BRIEF_MS;
        return isBrief && isSound() ? ROUNDS : 1;
    }

    private boolean isSound() {
        return answers != null && faults.isEmpty();
    }

    /** The round to report: one that went wrong, or else the one with the median ratio. */
    static Round typical(List<Round> rounds) {
        List<Round> sorted = new ArrayList<>(rounds);
        sorted.sort(Comparator.comparingDouble(round -> Measure.TOTAL.ratio.applyAsDouble(round.ours, round.theirs)));
        return rounds.stream().filter(round -> !round.isSound()).findFirst().orElse(sorted.get(sorted.size() / 2));
    }
}
