package org.wherefore.peers.bench;

import java.util.ArrayList;
import java.util.List;

/** One reasoner's results for the first questions of a list, in order. */
final class Run {
    final Job job;
    final List<Result> results = new ArrayList<>();
    double peakMegabytes = Double.NaN;
    /** Null unless the process failed. */
    String failure;

    Run(Job job) {
        this.job = job;
    }

    Run first(int count) {
        Run part = new Run(job);
        part.results.addAll(results.subList(0, Math.min(count, results.size())));
        part.peakMegabytes = peakMegabytes;
        part.failure = failure;
        return part;
    }

    void notePeak(double megabytes) {
        peakMegabytes = peakMegabytes > megabytes ? peakMegabytes : megabytes;
    }

    boolean solved(int question) {
        return results.get(question).isSolved();
    }

    long solved() {
        return results.stream().filter(Result::isSolved).count();
    }

    /** An unsolved question counts with the time that it was given. */
    double percentile(int percent) {
        double[] times = results.stream().mapToDouble(result -> result.elapsedMs).sorted().toArray();
        return times[Math.max(0, (int) Math.ceil(times.length * percent / 100.0) - 1)];
    }

    double totalMs() {
        return results.stream().mapToDouble(result -> result.elapsedMs).sum();
    }

    double loadMs() {
        Result first = results.get(0);
        return Double.isNaN(first.loadMs) ? first.arrivalMs - first.elapsedMs : first.loadMs;
    }

    /** The time on the clock, with the start of the process and the printing. */
    double lastArrivalMs() {
        return results.get(results.size() - 1).arrivalMs;
    }
}
