package org.wherefore.peers.compare;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs the {@code wherefore} command on one ontology, in a folder that no other thread uses. */
final class Wherefore {
    private final Path binary;
    private final Path folder;
    private final double timeout;
    private final String document;
    private final Map<List<Object>, List<Answer>> answered = new HashMap<>();

    Wherefore(Path binary, Path folder, double timeout, Case subject) {
        this.binary = binary;
        this.folder = folder;
        this.timeout = timeout;
        document = subject.document();
    }

    /** The same command on another ontology. */
    Wherefore about(Case other) {
        return new Wherefore(binary, folder, timeout, other);
    }

    /** The answers of one session to some questions, or its one answer if there are none. */
    List<Answer> run(String command, List<Term> questions) {
        return answered.computeIfAbsent(List.of(command, questions), key -> {
            try {
                return start(command, questions);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private List<Answer> start(String command, List<Term> questions) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("case.ofn"), document);
        List<String> words = new ArrayList<>(List.of(binary.toString()));
        words.addAll(List.of((command + " case.ofn --format json --timeout " + timeout).split(" ")));
        if (!questions.isEmpty()) {
            Files.writeString(folder.resolve("questions.txt"), Case.lines(questions));
            words.addAll(List.of("--questions", "questions.txt"));
        }
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(words).directory(folder.toFile())
                .redirectOutput(output.toFile()).redirectError(errors.toFile()).start();
        boolean ended = process.waitFor((long) (timeout * (questions.size() + 1)) + 30, TimeUnit.SECONDS);
        if (!ended) {
            process.destroyForcibly().waitFor();
        }
        List<String> lines = questions.isEmpty() ? List.of(Files.readString(output)) : Files.readAllLines(output);
        List<Answer> answers = new ArrayList<>();
        for (int i = 0; i < Math.max(1, questions.size()); i++) {
            Term question = questions.isEmpty() ? null : questions.get(i);
            if (i == lines.size() || !lines.get(i).trim().endsWith("}")) {
                String fault = ended ? "no answer, and exit status " + process.exitValue() : "the time-out is ignored";
                throw new Disagreement(command, question, fault, Files.readString(errors).trim());
            }
            Answer answer = new Answer(command, question, JsonParser.parseString(lines.get(i)).getAsJsonObject());
            if (answer.json.has("error")) {
                throw answer.wrong("the question is refused", answer.json.get("error"));
            }
            answers.add(answer);
        }
        return answers;
    }
}
