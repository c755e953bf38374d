package org.wherefore.bridge;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;

/** What to ask a {@link Session}. It mirrors the JSON of native/service/src/request.rs. */
public final class Request {
    private final String command;
    private final List<String> questions = new ArrayList<>();
    private final List<String> assume = new ArrayList<>();
    private final List<String> permit = new ArrayList<>();
    private final List<String> forbid = new ArrayList<>();
    private final transient Set<OWLEntity> signature = new HashSet<>();
    private Integer max;
    private String method;
    private boolean laconic;
    private boolean markUnneeded;
    private Double timeout;

    /** What is asked for, as on the command line. */
    public enum Command { ASK, CHECK, JUSTIFY, REPAIR, PROVE, COUNTEREXAMPLE, DIAGNOSE, CLASSIFY, INFO }

    public Request(Command command, OWLAxiom... questions) {
        this.command = command.name().toLowerCase(Locale.ROOT);
        add(this.questions, List.of(questions));
    }

    /** Axioms that hold for this request alone. */
    public Request assume(Collection<? extends OWLAxiom> axioms) {
        return add(assume, axioms);
    }

    /** The only names to show, unless there are none. */
    public Request permit(Collection<? extends OWLEntity> names) {
        return add(permit, names);
    }

    public Request forbid(Collection<? extends OWLEntity> names) {
        return add(forbid, names);
    }

    /** How many justifications or repairs to list. */
    public Request max(int count) {
        max = count;
        return this;
    }

    /** The proof or counterexample method, by its name on the command line. */
    public Request method(String name) {
        method = name;
        return this;
    }

    /** Whether to list laconic justifications in place of asserted axioms. */
    public Request laconic(boolean wanted) {
        laconic = wanted;
        return this;
    }

    /** Whether to mark the parts of a justification's axioms that do not matter. */
    public Request markUnneeded(boolean wanted) {
        markUnneeded = wanted;
        return this;
    }

    public Request timeout(Duration limit) {
        timeout = limit.toMillis() / 1000.0;
        return this;
    }

    /** The names that it uses, which the ontology need not have. */
    Set<OWLEntity> signature() {
        return Set.copyOf(signature);
    }

    private Request add(List<String> texts, Collection<? extends OWLObject> objects) {
        for (OWLObject object : objects) {
            texts.add(OfnWriter.write(object));
            signature.addAll(object.getSignature());
        }
        return this;
    }
}
