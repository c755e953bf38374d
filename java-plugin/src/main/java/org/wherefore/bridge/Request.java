package org.wherefore.bridge;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;

/**
 * What to ask a {@link Session}. It mirrors the JSON of native/service/src/request.rs.
 *
 * <p>It is written out on the session's thread, since a vocabulary can be huge. So neither it nor the collections that
 * it was given may change once it is asked.
 */
public final class Request {
    private final Map<String, Object> options = new LinkedHashMap<>();
    /** The fields that hold axioms, expressions or names: one, or a collection of them. */
    private final Map<String, Object> terms = new LinkedHashMap<>();

    /** What is asked for, as on the command line. */
    public enum Command {
        ASK, CHECK, JUSTIFY, REPAIR, PROVE, COUNTEREXAMPLE, ABDUCE, IMPACT, DEFINE, REDUNDANT, DIAGNOSE, CLASSIFY, INFO
    }

    public Request(Command command, OWLAxiom... questions) {
        options.put("command", command.name().toLowerCase(Locale.ROOT));
        terms.put("questions", List.of(questions));
    }

    /** Axioms that hold for this request alone. */
    public Request assume(Collection<? extends OWLAxiom> axioms) {
        return term("assume", axioms);
    }

    /** Asserted axioms that this request leaves out. */
    public Request without(Collection<? extends OWLAxiom> axioms) {
        return term("without", axioms);
    }

    /** The only axioms that a proof may use, unless there are none. */
    public Request within(Collection<? extends OWLAxiom> axioms) {
        return term("within", axioms);
    }

    /** The only names to show or use, unless there are none. */
    public Request permit(Collection<? extends OWLEntity> names) {
        return term("permit", names);
    }

    public Request forbid(Collection<? extends OWLEntity> names) {
        return term("forbid", names);
    }

    /** Names whose relations a proof need not explain. */
    public Request known(Collection<? extends OWLEntity> names) {
        return term("known", names);
    }

    /** The class to define, or whose axioms alone are tested for redundancy. */
    public Request about(OWLClassExpression type) {
        return term("class", type);
    }

    /** The asserted axiom in which a definition is to replace its class; null for none. */
    public Request replaceIn(OWLAxiom axiom) {
        return term("replace_in", axiom);
    }

    /** Whether a class that has no definition is reformulated with as few foreign names as possible. */
    public Request partial(boolean wanted) {
        return option("partial", wanted);
    }

    /** How many results to list. */
    public Request max(int count) {
        return option("max", count);
    }

    /** How many hypotheses to pass over. */
    public Request skip(int count) {
        return option("skip", count);
    }

    /** The method, by its name on the command line. */
    public Request method(String name) {
        return option("method", name);
    }

    /** What a proof is to have least of: {@code size}, {@code depth} or {@code weighted}. */
    public Request minimize(String measure) {
        return option("minimize", measure);
    }

    /** The settings of the method {@code connection-minimal}. */
    public Request connectionMinimal(int seconds, boolean removeRedundant, boolean simplify, boolean order) {
        return option("connection_minimal", Map.of("time_limit", seconds, "remove_redundant_axioms", removeRedundant,
                "simplify_conjunctions", simplify, "order_by_specificity", order));
    }

    /** Whether to list laconic justifications in place of asserted axioms. */
    public Request laconic(boolean wanted) {
        return option("laconic", wanted);
    }

    /** Whether to mark the parts of a justification's axioms that do not matter. */
    public Request markUnneeded(boolean wanted) {
        return option("mark_unneeded", wanted);
    }

    /** Says that a counterexample will only be drawn, which spares listing a large part that no picture reaches. */
    public Request onlyToDraw() {
        return option("only_to_draw", true);
    }

    public Request timeout(Duration limit) {
        return option("timeout", limit.getSeconds() + limit.getNano() / 1e9);
    }

    public Request memory(int megabytes) {
        return option("memory_mb", megabytes);
    }

    /** Writes it out, and collects the names that it uses, which the ontology need not have. */
    byte[] json(Set<OWLEntity> signature) {
        Map<String, Object> fields = new LinkedHashMap<>(options);
        terms.forEach((field, value) -> fields.put(field, write(value, signature)));
        return Native.json(fields);
    }

    private static Object write(Object value, Set<OWLEntity> signature) {
        if (value instanceof Collection) {
            return ((Collection<?>) value).stream().map(item -> write(item, signature)).collect(Collectors.toList());
        } else if (value == null) {
            return null;
        }
        String text = OfnWriter.write((OWLObject) value);
        signature.addAll(value instanceof OWLEntity ? Set.of((OWLEntity) value) : ((OWLObject) value).getSignature());
        return text;
    }

    private Request option(String field, Object value) {
        options.put(field, value);
        return this;
    }

    private Request term(String field, Object value) {
        terms.put(field, value);
        return this;
    }
}
