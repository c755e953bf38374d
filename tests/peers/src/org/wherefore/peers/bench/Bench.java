package org.wherefore.peers.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLException;
import org.wherefore.peers.Options;

/** Runs Wherefore and its peers on the same questions, checks that they agree, and prints what each cost. */
public final class Bench {
    private static final String[] USAGE = {
        "Usage: scripts/bench [OPTION]...",
        "Runs Wherefore and its peers on the same questions, and prints a Markdown table.",
        "",
        "  --rows LIST           some of all-el,hard-el,cold,one,all-dl,verdict,classify-el,classify-dl,konclude,",
        "                        proof,counterexample,hypothesis,memory (all)",
        "  --sets LIST           some of the names in the folder's index.json (all that a row covers)",
        "  --questions N         the first N of each list (all)",
        "  --timeout S           seconds for each question (10)",
        "  --classify-timeout S  seconds for each classification (120)",
        "  --budget S            ask a peer no further question of a list after S seconds (no limit)",
        "  --warm-up S           seconds of rehearsal for each JVM, besides its first load (10)",
        "  --folder PATH         the question sets (../shared/questions)",
        "  --wherefore PATH      the command to measure (a fresh release build)",
    };

    private final Launcher launcher;
    /** Several rows are measured against the same run. */
    private final Map<QuestionSet, Run> oneJustification = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    private Bench(Launcher launcher) {
        this.launcher = launcher;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, OWLException {
        Options options = new Options(arguments, USAGE);
        Map<String, Row> rows = new LinkedHashMap<>();
        Stream.of(Row.values()).forEach(row -> rows.put(row.option(), row));
        Map<String, QuestionSet> sets = QuestionSet.index(options.existingPath("--folder", "../shared/questions"),
                (int) Math.max(1, options.number("--questions", Integer.MAX_VALUE)));
        List<String> chosenRows = options.subset("--rows", rows.keySet());
        List<String> chosenSets = options.subset("--sets", sets.keySet());
        Bench bench = new Bench(new Launcher(options, scratchFolder()));

        System.out.printf("`scripts/bench %s` on %s with %d cores and Java %s.%n", String.join(" ", arguments),
                System.getProperty("os.name"), Runtime.getRuntime().availableProcessors(), Runtime.version().feature());
        Table.header();
        for (String name : chosenRows) {
            Row row = rows.get(name);
            if (row == Row.KONCLUDE && !Konclude.isInstalled()) {
                Table.note(row, "", "skipped: Konclude is not installed");
            } else {
                for (String set : chosenSets) {
                    bench.measure(row, sets.get(set));
                }
            }
        }
        bench.faults.forEach(fault -> System.out.print("\n- " + fault));
        System.out.println();
        System.exit(bench.faults.isEmpty() ? 0 : 1);
    }

    /** A folder that goes when the benchmark ends, as do the processes that it started. */
    private static Path scratchFolder() throws IOException {
        File folder = Files.createTempDirectory("wherefore-bench").toFile();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            Stream.concat(Stream.of(folder.listFiles()), Stream.of(folder)).forEach(File::delete);
        }));
        return folder.toPath();
    }

    private void measure(Row row, QuestionSet set) throws IOException, InterruptedException, OWLException {
        if (!row.covers(set)) {
            return;
        }
        long began = System.nanoTime();
        String place = row.option() + ", " + set.name + ": ";
        Run theirs = peer(row, set);
        List<String> questions = row.questions(set);
        if (!row.hasYardstick()) {
            questions = questions.subList(0, theirs.results.size());
        }
        Run ours = theirs.results.isEmpty() ? new Run(row.job)
                : row == Row.HARD_EL ? HardLists.match(launcher(row), set, questions, theirs)
                : launcher.wherefore(row.job, set, questions);
        List<String> found = new ArrayList<>();
        Stream.ofNullable(ours.failure).forEach(failure -> found.add("Wherefore failed with " + failure));
        Stream.ofNullable(theirs.failure).forEach(failure -> found.add("the peer failed with " + failure));
        if (ours.results.isEmpty()) {
            Table.note(row, set.name, "**no answer**");
        } else {
            Agreement agreement = new Agreement(set, row.peer);
            agreement.verdicts("Wherefore", ours, questions);
            if (!row.hasYardstick()) {
                theirs = theirs.first(ours.results.size());
                agreement.verdicts("the peer", theirs, questions);
                agreement.answers(ours, theirs, questions);
            }
            long errors = theirs.results.stream().filter(result -> result.error != null).count();
            Table.line(row, set, ours, theirs,
                    (agreement.faults.isEmpty() ? "agree" : "**" + agreement.faults.size() + " differ**")
                    + (agreement.missedByPeer == 0 ? "" : "; the peer misses some for " + agreement.missedByPeer)
                    + (errors == 0 ? "" : "; the peer throws on " + errors));
            agreement.faults.stream().limit(5).forEach(found::add);
            IntStream.range(0, ours.results.size()).filter(i -> !ours.solved(i) && !row.job.command.equals("classify"))
                    .limit(3).mapToObj(questions::get).forEach(text -> System.err.println(place + "unsolved " + text));
        }
        found.forEach(fault -> faults.add(place + fault));
        theirs.results.stream().map(result -> result.error).filter(Objects::nonNull).findFirst()
                .ifPresent(error -> System.err.println(place + "the peer throws " + error));
        System.err.printf("%s%.0f s%n", place, (System.nanoTime() - began) / 1e9);
    }

    private Launcher launcher(Row row) {
        return row == Row.HARD_EL ? launcher.unbudgeted(HardLists.TIMEOUT_SECONDS) : launcher;
    }

    private Run peer(Row row, QuestionSet set) throws IOException, InterruptedException, OWLException {
        if (row == Row.KONCLUDE) {
            return Konclude.classify(launcher, set);
        } else if (row != Row.ONE && !row.hasYardstick()) {
            return launcher(row).peer(row.peer, row.jvm(), row.job, set, row.questions(set));
        } else if (!oneJustification.containsKey(set)) {
            oneJustification.put(set, launcher.peer(row.peer, row.jvm(), Job.ONE_JUSTIFICATION, set, set.follows));
        }
        return oneJustification.get(set);
    }
}
