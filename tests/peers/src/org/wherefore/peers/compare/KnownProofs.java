package org.wherefore.peers.compare;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wherefore.peers.Options;

/** Has HermiT confirm each step of the proofs for the shared cases, Breuer's tasks and the {@code dl} questions. */
public final class KnownProofs {
    private static final String[] USAGE = {
        "Usage: KnownProofs [OPTION]...",
        "",
        "  --questions N     the first N of each dl set (5)",
        "  --wherefore PATH  the command to test (a fresh release build)",
    };

    private final Path binary;
    private final Tally tally = new Tally();
    private final Hermit hermit = new Hermit(10, tally);

    private KnownProofs(Path binary) {
        this.binary = binary;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Options options = new Options(arguments, USAGE);
        Path shared = Options.ROOT.resolveSibling("shared");
        if (!Files.isDirectory(shared)) {
            System.out.println("skipped: " + shared + " is absent");
            return;
        }
        KnownProofs proofs = new KnownProofs(options.binary());
        for (Path file : files(shared.resolve("cases"), "case.json")) {
            String question = json(file).getAsJsonObject().get("question").getAsString();
            proofs.check(file.resolveSibling("ontology.ofn"), List.of(question), ProofCheck.METHODS);
        }
        for (Path file : files(shared.resolve("corpus/conformance/breuer"), ".ofn")) {
            proofs.check(file, List.of("A SubClassOf B"), ProofCheck.METHODS);
        }
        for (JsonElement entry : json(shared.resolve("questions/index.json")).getAsJsonArray()) {
            JsonObject set = entry.getAsJsonObject();
            if (set.get("logic").getAsString().equals("dl")) {
                List<String> all = Files.readAllLines(shared.resolve("questions/" + set.get("follows").getAsString()));
                proofs.check(shared.resolve(set.get("ontology").getAsString()),
                        all.subList(0, Math.min(all.size(), (int) options.number("--questions", 5))),
                        List.of("auto", "rules", "alch"));
            }
        }
        System.out.print(proofs.tally);
        System.exit(proofs.tally.get("steps", "refuted") == 0 && proofs.tally.get("steps", "confirmed") > 0 ? 0 : 1);
    }

    private static JsonElement json(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file));
    }

    private static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(path -> path.toString().endsWith(suffix)).sorted().collect(Collectors.toList());
        }
    }

    private void check(Path ontology, List<String> questions, List<String> methods)
            throws IOException, InterruptedException {
        for (String method : methods) {
            Process process = new ProcessBuilder(binary.toString(), "prove", ontology.toString(), "--method", method,
                    "--questions", "-", "--format", "json", "--timeout", "20").redirectError(Redirect.INHERIT).start();
            process.getOutputStream().write(String.join("\n", questions).getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
            output.lines().map(line -> JsonParser.parseString(line).getAsJsonObject().getAsJsonObject("proof"))
                    .filter(proof -> proof != null).forEach(this::check);
        }
    }

    private void check(JsonObject proof) {
        List<Term> conclusions = new ArrayList<>();
        for (JsonObject step : Answer.list(proof, "steps", JsonElement::getAsJsonObject)) {
            Term conclusion = Answer.axiom(step.get("conclusion"));
            if (!step.get("rule").getAsString().equals("asserted")) {
                List<Term> premises = Answer.list(step, "premises", position -> conclusions.get(position.getAsInt()));
                String outcome = hermit.follows(premises, conclusion).map(holds -> holds ? "confirmed" : "refuted")
                        .orElse("undecided");
                tally.count("steps", outcome);
                if (outcome.equals("refuted")) {
                    System.out.println(conclusion + " does not follow from " + premises);
                }
            }
            conclusions.add(conclusion);
        }
    }
}
