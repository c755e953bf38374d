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
        List<Round> rounds = new ArrayList<>(List.of(round(row, set)));
        while (rounds.size() < rounds.get(0).wanted(row)) {
            rounds.add(round(row, set));
        }
        Round round = Round.typical(rounds);
        if (round.answers == null) {
            Table.note(row, set.name, "**no answer**");
        } else {
            Table.line(row, set, round.ours, round.theirs, round.answers);
        }
        IntStream.range(0, round.ours.results.size())
                .filter(i -> !round.ours.solved(i) && !row.job.command.equals("classify")).limit(3)
                .mapToObj(row.questions(set)::get).forEach(text -> System.err.println(place + "unsolved " + text));
        round.faults.forEach(fault -> faults.add(place + fault));
        round.theirs.results.stream().map(result -> result.error).filter(Objects::nonNull).findFirst()
                .ifPresent(error -> System.err.println(place + "the peer throws " + error));
        if (rounds.size() > 1) {
            rounds.forEach(each -> System.err.printf("%sa round of %.1f / %.1f ms%n", place, each.ours.totalMs(),
                    each.theirs.totalMs()));
        }
        System.err.printf("%s%.0f s%n", place, (System.nanoTime() - began) / 1e9);
    }

    private Round round(Row row, QuestionSet set) throws IOException, InterruptedException, OWLException {
        Run theirs = peer(row, set);
        List<String> questions = row.questions(set);
        if (!row.hasYardstick()) {
            questions = questions.subList(0, theirs.results.size());
        }
        Run ours = theirs.results.isEmpty() ? new Run(row.job)
                : row == Row.HARD_EL ? HardLists.match(launcher(row), set, questions, theirs)
                : launcher.wherefore(row.job, set, questions);
        return new Round(row, set, questions, ours, theirs);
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
