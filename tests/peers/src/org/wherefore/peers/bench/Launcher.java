package org.wherefore.peers.bench;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.wherefore.peers.Options;
import org.wherefore.peers.Watchdog;

/** Runs each reasoner in a process of its own, one at a time, and reads the answers after the process has ended. */
final class Launcher {
    /** How a peer's JVM is set up. */
    enum Jvm {
        /** For speed, after a rehearsal. */
        WARM("-XX:+UseParallelGC -Xms2g -XX:MaxRAMPercentage=50"),
        /** For speed, with no rehearsal. */
        COLD("-XX:+UseParallelGC -Xms2g -XX:MaxRAMPercentage=50"),
        /** For a small heap, with no rehearsal. */
        LEAN("-XX:+UseSerialGC -Xms64m -Xmn32m -XX:MinHeapFreeRatio=20 -XX:MaxRAMPercentage=50");

        final List<String> flags;

        Jvm(String flags) {
            this.flags = List.of(flags.split(" "));
        }
    }

    private static final Path GNU_TIME = Path.of("/usr/bin/time");
    /** What a process may take, beyond the time-out, before its next answer. It covers loading and rehearsal. */
    private static final double PATIENCE_SECONDS = 300;

    final Path binary;
    final Path folder;
    final double timeout;
    final double classifyTimeout;
    final double warmUp;
    /** A peer starts no question after this many seconds of answering. Wherefore answers all that it is given. */
    final double budget;

    Launcher(Options options, Path folder) {
        this.folder = folder;
        binary = options.binary();
        timeout = options.number("--timeout", 10);
        classifyTimeout = options.number("--classify-timeout", 120);
        warmUp = options.number("--warm-up", 10);
        budget = options.number("--budget", Double.POSITIVE_INFINITY);
    }

    private Launcher(Launcher other, double timeout) {
        folder = other.folder;
        binary = other.binary;
        this.timeout = timeout;
        classifyTimeout = other.classifyTimeout;
        warmUp = other.warmUp;
        budget = Double.POSITIVE_INFINITY;
    }

    /** One that asks every question, with this time-out. */
    Launcher unbudgeted(double seconds) {
        return new Launcher(this, seconds);
    }

    private double timeout(Job job) {
        return job.command.equals("classify") ? classifyTimeout : timeout;
    }

    Run wherefore(Job job, QuestionSet set, List<String> questions) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(binary.toString(), job.command, set.ontology.toString()));
        words.addAll(job.options());
        words.addAll(List.of("--format", "json", "--timeout", String.valueOf(timeout(job))));
        if (!job.command.equals("classify")) {
            words.addAll(List.of("--questions", list(questions), "--jobs", "1"));
        }
        Run run = new Run(job);
        collect(run, words, Double.POSITIVE_INFINITY);
        return run;
    }

    Run peer(Peer peer, Jvm jvm, Job job, QuestionSet set, List<String> questions)
            throws IOException, InterruptedException {
        Run run = new Run(job);
        double rehearsal = jvm == Jvm.WARM ? warmUp : 0;
        // A peer that had to be halted starts again at the next question.
        for (int status = PeerProcess.HALTED; status == PeerProcess.HALTED;) {
            int done = run.results.size();
            double left = budget - run.totalMs() / 1000;
            if (done == questions.size() || left <= 0) {
                break;
            }
            List<String> words = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "@" + Options.ROOT.resolve("build/peers/java.args")));
            words.addAll(jvm.flags);
            words.addAll(List.of(PeerProcess.class.getName(), peer.name(), job.command, String.valueOf(job.max),
                    set.ontology.toString(), list(questions.subList(done, questions.size())),
                    String.valueOf(timeout(job)), String.valueOf(rehearsal)));
            status = collect(run, words, left);
            rehearsal = run.results.size() > done ? rehearsal : 0;
        }
        return run;
    }

    private String list(List<String> questions) throws IOException {
        return Files.write(folder.resolve("questions.txt"), questions).toString();
    }

    /** Adds the answers of a process to a run. Returns its exit status, or 0 if the budget ended it. */
    private int collect(Run run, List<String> words, double seconds) throws IOException, InterruptedException {
        boolean isList = !run.job.command.equals("classify");
        List<Double> arrivals = new ArrayList<>();
        int status = execute(run, words, isList ? seconds : Double.POSITIVE_INFINITY, arrivals);
        // Exit status 3 only says that some verdict is unknown.
        boolean failed = status != 0 && status != 3 && status != PeerProcess.HALTED;
        if (failed) {
            run.failure = "exit status " + status + ": " + Files.readAllLines(folder.resolve("errors")).stream()
                    .findFirst().orElse("");
        }
        if (!isList && !arrivals.isEmpty()) {
            arrivals.subList(0, failed ? arrivals.size() : arrivals.size() - 1).clear();
        }
        try (JsonReader json = new JsonReader(Files.newBufferedReader(output()))) {
            json.setLenient(true);
            for (double arrival : arrivals) {
                Result result = Result.read(json);
                result.arrivalMs = arrival;
                result.job = run.job;
                run.results.add(result);
            }
        }
        return status;
    }

    Path output() {
        return folder.resolve("output");
    }

    /** Copies a process's output to a file, and notes when each line ends and how much memory the process took. */
    int execute(Run run, List<String> command, double seconds, List<Double> arrivals)
            throws IOException, InterruptedException {
        Path memory = folder.resolve("memory");
        boolean measures = Files.isExecutable(GNU_TIME) && System.getProperty("os.name").equals("Linux");
        List<String> words = new ArrayList<>();
        if (measures) {
            words.addAll(List.of(GNU_TIME.toString(), "-qf", "%M", "-o", memory.toString()));
        }
        words.addAll(command);
        long began = System.nanoTime();
        Process process = new ProcessBuilder(words).redirectError(folder.resolve("errors").toFile()).start();
        Runnable stop = () -> (measures ? process.children() : Stream.of(process.toHandle()))
                .forEach(ProcessHandle::destroyForcibly);
        double patience = timeout(run.job) + (command.get(0).equals(Konclude.COMMAND) ? 0 : warmUp + PATIENCE_SECONDS);
        Future<?> alarm = Watchdog.after(patience, stop);
        boolean isSpent = false;
        try (InputStream in = process.getInputStream(); OutputStream out = Files.newOutputStream(output())) {
            byte[] buffer = new byte[1 << 16];
            for (int length; (length = in.read(buffer)) >= 0;) {
                double now = (System.nanoTime() - began) / 1e6;
                out.write(buffer, 0, length);
                for (int i = 0; i < length && !isSpent; i++) {
                    if (buffer[i] == '\n') {
                        arrivals.add(now);
                        isSpent = now - arrivals.get(0) > seconds * 1000;
                        alarm.cancel(false);
                        alarm = Watchdog.after(isSpent ? 0 : patience, stop);
                    }
                }
            }
            process.waitFor();
        } finally {
            alarm.cancel(false);
            stop.run();
        }
        if (measures && Files.size(memory) > 0) {
            run.notePeak(Double.parseDouble(Files.readString(memory).trim()) / 1024);
        }
        return isSpent ? 0 : process.exitValue();
    }
}
