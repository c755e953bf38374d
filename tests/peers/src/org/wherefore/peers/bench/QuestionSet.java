package org.wherefore.peers.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.semanticweb.owlapi.model.OWLException;
import org.wherefore.peers.Owl;

/** An ontology with questions whose verdicts are known. */
final class QuestionSet {
    final String name;
    final Path ontology;
    final boolean isEl;
    /** Whether ELK is complete for it. */
    final boolean isPureEl;
    final List<String> follows;
    final List<String> missing;
    private Boolean isReadInFull;

    private QuestionSet(Path folder, JsonObject json, int limit) throws IOException {
        name = json.get("name").getAsString();
        ontology = folder.resolveSibling(json.get("ontology").getAsString());
        isEl = json.get("logic").getAsString().equals("el");
        isPureEl = json.has("pure_el") && json.get("pure_el").getAsBoolean();
        follows = read(folder.resolve(json.get("follows").getAsString()), limit);
        missing = read(folder.resolve(json.get("missing").getAsString()), limit);
    }

    /** The sets that a folder's {@code index.json} lists, by name, with up to {@code limit} questions a list. */
    static Map<String, QuestionSet> index(Path folder, int limit) throws IOException {
        Map<String, QuestionSet> sets = new LinkedHashMap<>();
        for (JsonElement entry : JsonParser.parseString(Files.readString(folder.resolve("index.json")))
                .getAsJsonArray()) {
            QuestionSet set = new QuestionSet(folder, entry.getAsJsonObject(), limit);
            sets.put(set.name, set);
        }
        return sets;
    }

    private static List<String> read(Path file, int limit) throws IOException {
        List<String> lines = Files.readAllLines(file);
        return lines.subList(0, Math.min(limit, lines.size()));
    }

    /** Whether the OWL API reads it without putting error names in place of what it cannot map. */
    boolean isReadInFull() throws IOException, OWLException {
        if (isReadInFull == null) {
            isReadInFull = Owl.load(ontology).axioms().noneMatch(Owl::hasErrorName);
        }
        return isReadInFull;
    }

    /** Both kinds in turn, so that a run that is cut short has both. */
    List<String> mixed() {
        List<String> questions = new ArrayList<>();
        for (int i = 0; i < Math.max(follows.size(), missing.size()); i++) {
            for (List<String> kind : List.of(follows, missing)) {
                kind.stream().skip(i).limit(1).forEach(questions::add);
            }
        }
        return questions;
    }
}
