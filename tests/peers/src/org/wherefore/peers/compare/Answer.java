package org.wherefore.peers.compare;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One JSON answer of the command line. */
final class Answer {
    final String command;
    /** Null for a command without a question. */
    final Term question;
    final JsonObject json;

    Answer(String command, Term question, JsonObject json) {
        this.command = command;
        this.question = question;
        this.json = json;
    }

    /** The text of a field, or nothing if it is absent. */
    String text(String field) {
        return json.has(field) && !json.get(field).isJsonNull() ? json.get(field).getAsString() : "";
    }

    boolean follows() {
        return text("verdict").equals("follows");
    }

    boolean doesNotFollow() {
        return text("verdict").equals("does-not-follow");
    }

    boolean isComplete() {
        return text("complete").equals("true");
    }

    /** The axiom sets of a list such as {@code justifications}. */
    List<List<Term>> axiomSets(String field) {
        return list(json, field, set -> list(set.getAsJsonObject(), "axioms", Answer::axiom));
    }

    Disagreement wrong(String fault, Object detail) {
        return new Disagreement(command, question, fault, detail);
    }

    static Term axiom(JsonElement shown) {
        return Term.parse(shown.getAsJsonObject().get("ofn").getAsString());
    }

    static Term name(JsonElement iri) {
        return Term.name(iri.getAsString());
    }

    /** The items of an array field; none if it is absent. */
    static <T> List<T> list(JsonObject object, String field, Function<JsonElement, T> read) {
        List<T> items = new ArrayList<>();
        if (object.has(field)) {
            object.getAsJsonArray(field).forEach(item -> items.add(read.apply(item)));
        }
        return items;
    }
}
