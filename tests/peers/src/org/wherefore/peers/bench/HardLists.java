package org.wherefore.peers.bench;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists of justifications that are too long for the peer to finish: what counts is each one that it finds. */
final class HardLists {
    static final int QUESTIONS = 200;
    static final double TIMEOUT_SECONDS = 5;

    private HardLists() { }

    /**
     * Has Wherefore list all where the peer did, and elsewhere as many as the peer found. There the peer's time is cut
     * back to its last find, and Wherefore starts afresh for each question, since a process has only one limit.
     */
    static Run match(Launcher launcher, QuestionSet set, List<String> questions, Run theirs)
            throws IOException, InterruptedException {
        List<String> finished = IntStream.range(0, questions.size()).filter(theirs::solved).mapToObj(questions::get)
                .collect(Collectors.toList());
        Run whole = finished.isEmpty() ? new Run(theirs.job) : launcher.wherefore(theirs.job, set, finished);
        Run ours = whole.first(0);
        Iterator<Result> wholeLists = whole.results.iterator();
        for (int i = 0; i < questions.size() && ours.failure == null; i++) {
            Result their = theirs.results.get(i);
            if (their.isSolved()) {
                ours.results.add(wholeLists.next());
            } else {
                Job job = Job.elJustifications(Math.max(1, their.justifications.size()));
                Run part = launcher.wherefore(job, set, questions.subList(i, i + 1));
                their.elapsedMs = their.justifications.isEmpty() ? their.elapsedMs : their.lastFoundMs;
                ours.results.addAll(part.results);
                ours.failure = part.failure;
                ours.notePeak(part.peakMegabytes);
            }
        }
        return ours;
    }
}
