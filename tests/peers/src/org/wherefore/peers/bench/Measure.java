package org.wherefore.peers.bench;

import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** A ratio of the peer's cost to Wherefore's. Above 1, Wherefore is ahead. */
enum Measure {
    MEDIAN("median", (ours, theirs) -> theirs.percentile(50) / ours.percentile(50)),
    TOTAL("total", (ours, theirs) -> theirs.totalMs() / ours.totalMs()),
    /** The peer is spared the start of its JVM and the printing; Wherefore is spared nothing. */
    FROM_FILE("from the file", (ours, theirs) -> (theirs.loadMs() + theirs.totalMs()) / ours.lastArrivalMs()),
    COLD("from the start", (ours, theirs) -> theirs.lastArrivalMs() / ours.lastArrivalMs()),
    /** The total over the questions that the peer solves. */
    SOLVED("total of the peer's solved", (ours, theirs) -> solvedMs(theirs, theirs) / solvedMs(ours, theirs)),
    MEMORY("memory", (ours, theirs) -> theirs.peakMegabytes / ours.peakMegabytes);

    final String title;
    final ToDoubleBiFunction<Run, Run> ratio;

    Measure(String title, ToDoubleBiFunction<Run, Run> ratio) {
        this.title = title;
        this.ratio = ratio;
    }

    private static double solvedMs(Run run, Run peer) {
        return IntStream.range(0, peer.results.size()).filter(peer::solved)
                .mapToDouble(i -> run.results.get(i).elapsedMs).sum();
    }
}
