package org.wherefore.peers.bench;

import com.google.common.hash.Hashing;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.peers.Owl;

/** What the benchmark keeps of one JSON answer, Wherefore's or a peer's. */
final class Result {
    private static final Gson GSON = new Gson();
    private static final Map<String, Long> FINGERPRINTS = new HashMap<>();
    private static final Map<Long, OWLAxiom> AXIOMS = new HashMap<>();

    double elapsedMs;
    /** Only peers report it. */
    double loadMs = Double.NaN;
    /** When a peer found its last justification. */
    double lastFoundMs;
    /** What was asked. */
    Job job;
    /** From the start of the process to the end of this answer's line. */
    double arrivalMs;
    String verdict = "unknown";
    /** Null unless the question was refused or the reasoner failed. */
    String error;
    boolean complete;
    /** Whether it is an answer of Wherefore that no limit cut short. */
    boolean endsByItself;
    /** Whether it has a proof, a hypothesis or the news that there is none, or a model of the whole ontology. */
    boolean isExplained;
    /** Each is the ascending fingerprints of its axioms. */
    final List<long[]> justifications = new ArrayList<>();
    String[][] subsumptions = {};

    boolean isSolved() {
        return job.isSolvedBy(this);
    }

    /** The same number for the same axiom in every process, whatever its annotations and node ids. */
    static long fingerprint(OWLAxiom axiom) {
        String text = axiom.getAxiomWithoutAnnotations().toString().replaceAll("_:[^ )]+", "_:");
        return Hashing.farmHashFingerprint64().hashString(text, StandardCharsets.UTF_8).asLong();
    }

    private static long remember(OWLAxiom axiom) {
        AXIOMS.put(fingerprint(axiom), axiom);
        return fingerprint(axiom);
    }

    /** The axioms of one of Wherefore's justifications. */
    static List<OWLAxiom> axioms(long[] justification) {
        return Arrays.stream(justification).mapToObj(AXIOMS::get).collect(Collectors.toList());
    }

    /** Reads as a stream, since one answer may have hundreds of megabytes. */
    static Result read(JsonReader json) throws IOException {
        Result result = new Result();
        boolean hasReason = false;
        json.beginObject();
        while (json.hasNext()) {
            String field = json.nextName();
            hasReason |= field.equals("reason");
            if (field.equals("justifications")) {
                json.beginArray();
                while (json.hasNext()) {
                    result.add(JsonParser.parseReader(json).getAsJsonObject());
                }
                json.endArray();
            } else {
                result.set(field, JsonParser.parseReader(json));
            }
        }
        json.endObject();
        result.endsByItself = !hasReason && Double.isNaN(result.loadMs);
        return result;
    }

    private void add(JsonObject justification) {
        justifications.add(justification.getAsJsonArray("axioms").asList().stream()
                .map(axiom -> axiom.getAsJsonObject().get("ofn").getAsString())
                .mapToLong(text -> FINGERPRINTS.computeIfAbsent(text, key -> remember(Owl.axiom(key))))
                .sorted().distinct().toArray());
    }

    private void set(String field, JsonElement value) {
        switch (field) {
            case "elapsed_ms":
                elapsedMs = value.getAsDouble();
                break;
            case "last_found_ms":
                lastFoundMs = value.getAsDouble();
                break;
            case "load_ms":
                loadMs = value.getAsDouble();
                break;
            case "verdict":
                verdict = value.getAsString();
                break;
            case "error":
                error = value.toString();
                break;
            case "complete":
                complete = value.getAsBoolean();
                break;
            case "proof":
                isExplained = true;
                break;
            case "hypotheses":
                isExplained = complete || !value.getAsJsonArray().isEmpty();
                break;
            case "counterexample":
                isExplained = value.getAsJsonObject().get("scope").getAsString().equals("ontology");
                break;
            case "fingerprints":
                for (long[] axioms : GSON.fromJson(value, long[][].class)) {
                    justifications.add(Arrays.stream(axioms).sorted().distinct().toArray());
                }
                break;
            case "subsumptions":
                subsumptions = GSON.fromJson(value, String[][].class);
                break;
            default:
                break;
        }
    }
}
