package org.wherefore.peers.compare;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wherefore.peers.Options;

/** Compares Wherefore with HermiT on seeded random ontologies, and prints each disagreement as a small file. */
public final class Compare {
    /** A check throws a {@link Disagreement} for a wrong answer. A new command needs one more entry here. */
    private static final Map<String, Consumer<Trial>> CHECKS = new LinkedHashMap<>();
    private static final String[] USAGE = {
        "Usage: scripts/compare [OPTION]...",
        "Compares Wherefore's answers with HermiT on seeded random ontologies.",
        "",
        "  --count N         ontologies (300)",
        "  --seed N          the seed of the first; the others count up from it (1)",
        "  --profiles LIST   some of el,alc,shiq,shoiq,data,full, which take turns (all)",
        "  --checks LIST     some of verdict,justify,repair,laconic,prove,proof-methods,abduce,define,",
        "                    counterexample,el-models,classify,diagnose (all)",
        "  --questions N     questions of each ontology that HermiT checks (4)",
        "  --timeout S       seconds for each question and each HermiT test (2)",
        "  --strict          treat an unknown verdict or a missing explanation as a disagreement",
        "  --trust-hermit    report a disagreement even if a model proves HermiT wrong",
        "  --stop-after N    disagreements (10)",
        "  --threads N       ontologies at a time (one for each core)",
        "  --wherefore PATH  the command to test (a fresh release build)",
    };

    static {
        CHECKS.put("verdict", trial ->
                trial.ask("check").forEach(answer -> trial.count(answer, answer.text("verdict"))));
        CHECKS.put("justify", ListChecks::justifications);
        CHECKS.put("repair", ListChecks::repairs);
        CHECKS.put("laconic", ListChecks::laconic);
        CHECKS.put("prove", ProofCheck::run);
        CHECKS.put("proof-methods", ProofCheck::runMethods);
        CHECKS.put("abduce", ChangeChecks::hypotheses);
        CHECKS.put("define", ChangeChecks::definitions);
        CHECKS.put("counterexample", CounterexampleCheck::run);
        CHECKS.put("el-models", CounterexampleCheck::runElMethods);
        CHECKS.put("classify", HierarchyChecks::classification);
        CHECKS.put("diagnose", HierarchyChecks::diagnosis);
    }

    private final Options options;
    private final Path binary;
    private final List<String> profiles;
    private final List<String> checks;
    private final double timeout;
    private final Tally tally = new Tally();
    private final AtomicInteger disagreements = new AtomicInteger();

    private Compare(Options options) {
        this.options = options;
        binary = options.binary();
        profiles = options.subset("--profiles",
                Stream.of(Profile.values()).map(p -> p.name().toLowerCase(Locale.ROOT)).collect(Collectors.toList()));
        checks = options.subset("--checks", CHECKS.keySet());
        timeout = options.number("--timeout", 2);
    }

    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        System.exit(new Compare(new Options(arguments, USAGE)).run() ? 0 : 1);
    }

    private boolean run() throws InterruptedException, ExecutionException {
        long began = System.nanoTime();
        AtomicLong next = new AtomicLong((long) options.number("--seed", 1));
        long end = next.get() + (long) options.number("--count", 300);
        int threads = (int) Math.max(1, options.number("--threads", Runtime.getRuntime().availableProcessors()));
        List<Callable<Void>> workers = new ArrayList<>();
        while (workers.size() < threads) {
            workers.add(() -> work(next, end));
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        List<Future<Void>> results = pool.invokeAll(workers);
        pool.shutdown();
        for (Future<Void> result : results) {
            result.get();
        }
        System.out.printf("%s%d disagreements, %.0f s%n", tally, disagreements.get(),
                (System.nanoTime() - began) / 1e9);
        // A reasoner that gives up never disagrees.
        long decided = tally.get("check", "follows") + tally.get("check", "does-not-follow");
        boolean givesUp = checks.contains("verdict") && tally.get("check", "without verdict") * 50 >= decided;
        if (givesUp) {
            System.out.println("Too many verdicts are unknown; --strict shows them.");
        }
        return disagreements.get() == 0 && !givesUp;
    }

    private Void work(AtomicLong next, long end) throws IOException {
        Path folder = Files.createTempDirectory("wherefore-compare");
        try {
            double enough = options.number("--stop-after", 10);
            for (long seed; (seed = next.getAndIncrement()) < end && disagreements.get() < enough;) {
                compare(seed, folder);
                if (seed % 5000 == 0) {
                    System.err.println("at seed " + seed);
                }
            }
        } finally {
            Stream.of(folder.toFile().listFiles()).forEach(File::delete);
            Files.delete(folder);
        }
        return null;
    }

    private void compare(long seed, Path folder) {
        String profile = profiles.get((int) (seed % profiles.size()));
        Case generated = Generator.generate(Profile.valueOf(profile.toUpperCase(Locale.ROOT)), seed);
        Wherefore wherefore = new Wherefore(binary, folder, timeout, generated);
        Hermit hermit = new Hermit(timeout, tally);
        String ranking = checks.equals(List.of("verdict")) ? "check" : "justify --max 1";
        Consumer<Trial> check = trial -> trial.wherefore.run(ranking, trial.subject.questions);
        Case subject = generated;
        try {
            List<Term> chosen = choose(wherefore.run(ranking, generated.questions));
            tally.count("ontologies", chosen.equals(List.of(Term.INCONSISTENCY)) ? "inconsistent" : "consistent");
            for (String name : checks) {
                check = CHECKS.get(name);
                subject = new Case(generated.axioms, name.equals("verdict") ? generated.questions : chosen, chosen);
                if (name.equals("classify") || name.equals("diagnose")) {
                    subject = generated;
                }
                check.accept(new Trial(subject, wherefore, hermit, tally, options));
            }
        } catch (Disagreement found) {
            report("--profiles " + profile + " --seed " + seed, subject, check, found, folder);
        }
    }

    /**
     * Picks the questions for HermiT: half from each of Wherefore's verdicts, so that a wrong one shows either way, and
     * those that follow for the longest reasons first.
     */
    private List<Term> choose(List<Answer> answers) {
        if (answers.get(0).follows()) {
            return List.of(Term.INCONSISTENCY);
        }
        int count = (int) options.number("--questions", 4);
        Comparator<Answer> shallow = Comparator
                .comparing((Answer answer) -> -answer.axiomSets("justifications").stream().mapToInt(List::size).sum())
                .thenComparing(answer -> answer.json.has("notes"));
        Stream<Answer> positive = answers.stream().filter(Answer::follows).sorted(shallow).limit(count / 2);
        Stream<Answer> others = answers.stream().skip(1).filter(answer -> !answer.follows());
        return Stream.concat(positive, others).limit(count).map(answer -> answer.question).collect(Collectors.toList());
    }

    private void report(String origin, Case subject, Consumer<Trial> check, Disagreement found, Path folder) {
        Case start = found.question == null ? new Case(subject.axioms, subject.questions, List.of())
                : new Case(subject.axioms, subject.questions, List.of(found.question));
        Case small = Shrinker.shrink(start, smaller -> retry(smaller, check, folder)
                .filter(again -> again.fault.equals(found.fault)).isPresent());
        Disagreement shown = retry(small, check, folder).orElse(found);
        disagreements.incrementAndGet();
        StringBuilder text = new StringBuilder("# " + shown.getMessage().replace("\n", "\n# ") + "\n");
        text.append("# found by: scripts/compare ").append(origin).append(" --count 1\n");
        text.append("# command:  wherefore ").append(shown.command).append(" THIS_FILE");
        text.append(small.questions.size() > 1 ? " --questions LIST, with these lines:" : "");
        small.questions.forEach(q -> text.append(small.questions.size() > 1 ? "\n#   " + q : " '" + q + "'"));
        System.out.println(text + "\n" + small.document());
    }

    private Optional<Disagreement> retry(Case subject, Consumer<Trial> check, Path folder) {
        Tally unused = new Tally();
        try {
            Wherefore wherefore = new Wherefore(binary, folder, timeout, subject);
            check.accept(new Trial(subject, wherefore, new Hermit(timeout, unused), unused, options));
            return Optional.empty();
        } catch (Disagreement again) {
            return Optional.of(again);
        }
    }
}
