package org.wherefore.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.wherefore.bridge.OfnReader;
import org.wherefore.bridge.OfnWriter;

/** Makes a step of a proof into an example of its rule: classes become A, B, …, properties r, s, … and so on. */
public final class RuleExample {
    /** A literal's content, or an IRI. */
    private static final Pattern ATOM = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|<[^>]*>");
    private static final Map<EntityType<?>, String> LETTERS = Map.of(EntityType.CLASS, "ABCDEFGH",
            EntityType.OBJECT_PROPERTY, "rstu", EntityType.DATA_PROPERTY, "pq", EntityType.NAMED_INDIVIDUAL, "abcd",
            EntityType.DATATYPE, "T");

    private RuleExample() {
    }

    /** The axioms with letters for their names. A text that could pass for HTML is replaced too. */
    public static List<OWLAxiom> of(List<OWLAxiom> axioms, OWLDataFactory factory) {
        Map<String, EntityType<?>> kinds = new HashMap<>();
        axioms.stream().flatMap(axiom -> axiom.getSignature().stream()).filter(name -> !name.isBuiltIn())
                .forEach(name -> kinds.put(OfnWriter.write(name), name.getEntityType()));
        Map<EntityType<?>, Integer> counts = new HashMap<>();
        Map<String, String> renamed = new HashMap<>();
        Function<String, String> rename = atom -> {
            if (!kinds.containsKey(atom)) {
                return atom.startsWith("\"") && atom.contains("<") ? "\"text\"" : atom;
            }
            String letters = LETTERS.get(kinds.get(atom));
            int count = counts.merge(kinds.get(atom), 1, Integer::sum) - 1;
            int round = count / letters.length();
            return "<urn:example#" + letters.charAt(count % letters.length()) + (round == 0 ? "" : round) + ">";
        };
        return axioms.stream().map(axiom -> ATOM.matcher(OfnWriter.write(axiom))
                .replaceAll(atom -> Matcher.quoteReplacement(renamed.computeIfAbsent(atom.group(), rename))))
                .map(text -> (OWLAxiom) OfnReader.read(factory, text)).collect(Collectors.toList());
    }
}
