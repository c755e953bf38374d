package org.wherefore.peers.compare;

import static org.wherefore.peers.compare.Term.atom;
import static org.wherefore.peers.compare.Term.of;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Future;
import org.semanticweb.HermiT.Configuration;
import org.semanticweb.HermiT.Reasoner;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.wherefore.peers.Owl;
import org.wherefore.peers.Watchdog;

/** Decides entailments with HermiT's consistency test alone, on input that avoids its known faults. */
final class Hermit {
    private static final Term TOP = atom(":freshTop");
    private static final Term BOTTOM = atom(":freshBottom");
    /** For each built-in name, a stand-in and the axioms that give it the same meaning. */
    private static final Map<String, List<Term>> STAND_INS = Map.of(
            "owl:Thing", List.of(TOP, of("SubClassOf", Term.THING, TOP)),
            "owl:Nothing", List.of(BOTTOM, of("SubClassOf", BOTTOM, Term.NOTHING)),
            "owl:topObjectProperty", terms(":freshAll", "SymmetricObjectProperty(:freshAll)",
                    "TransitiveObjectProperty(:freshAll)", "SubClassOf(owl:Thing ObjectHasValue(:freshAll :freshHub))"),
            "owl:bottomObjectProperty", terms(":freshNone", "ObjectPropertyDomain(:freshNone :freshBottom)",
                    "SubClassOf(:freshBottom owl:Nothing)"),
            "owl:bottomDataProperty", terms(":freshNoData", "DataPropertyDomain(:freshNoData :freshBottom)",
                    "SubClassOf(:freshBottom owl:Nothing)"));

    private final double timeout;
    private final Tally tally;
    private final Map<Set<Term>, Optional<Boolean>> known = new HashMap<>();

    Hermit(double timeout, Tally tally) {
        this.timeout = timeout;
        this.tally = tally;
    }

    private static List<Term> terms(String... texts) {
        List<Term> terms = new ArrayList<>();
        for (String text : texts) {
            terms.add(Term.parse(text));
        }
        return terms;
    }

    /** Empty if HermiT fails or runs out of time. */
    Optional<Boolean> follows(Collection<Term> axioms, Term question) {
        Negation negation = new Negation(question);
        Set<Term> test = new TreeSet<>(axioms);
        test.addAll(negation.axioms);
        Optional<Boolean> consistent = known.computeIfAbsent(test, this::isConsistent);
        return consistent.filter(found -> found || negation.isExact()).map(found -> !found);
    }

    private Optional<Boolean> isConsistent(Set<Term> axioms) {
        tally.count("HermiT", "tests");
        Future<?> alarm = null;
        try {
            Reasoner reasoner = new Reasoner(new Configuration(), Owl.parse(Case.document(rewrite(axioms))));
            alarm = Watchdog.after(timeout, reasoner::interrupt);
            return Optional.of(reasoner.isConsistent());
        } catch (ReasonerInterruptedException e) {
            tally.count("HermiT", "timed out");
        } catch (RuntimeException | StackOverflowError e) {
            tally.count("HermiT", "failed with " + e.getClass().getSimpleName());
        } finally {
            if (alarm != null) {
                alarm.cancel(false);
            }
        }
        return Optional.empty();
    }

    private static Set<Term> rewrite(Set<Term> axioms) {
        Set<Term> rewritten = new LinkedHashSet<>();
        boolean hasKeys = axioms.stream().anyMatch(axiom -> axiom.head.equals("HasKey"));
        for (Term axiom : axioms) {
            if (axiom.head.equals("SubDataPropertyOf") && axiom.arg(1).head.equals("owl:topDataProperty")) {
                continue;
            }
            for (Term part : withoutDisjointness(axiom)) {
                rewritten.add(part.map(term -> {
                    List<Term> standIn = STAND_INS.get(term.head);
                    if (standIn != null) {
                        rewritten.addAll(standIn.subList(1, standIn.size()));
                        return standIn.get(0);
                    }
                    // Only keys tell anonymous individuals from named ones, and HermiT refuses them in nominals.
                    return term.head.startsWith("_:") && !hasKeys ? atom(":fresh_" + term.head.substring(2)) : term;
                }));
            }
        }
        return rewritten;
    }

    /** The OWL API drops a repeated operand, which changes the meaning of a disjointness. */
    private static List<Term> withoutDisjointness(Term axiom) {
        if (axiom.head.equals("DisjointUnion")) {
            return List.of(of("EquivalentClasses", axiom.arg(0), Term.or(axiom.from(1))), disjoint(axiom.from(1)));
        }
        return List.of(axiom.head.equals("DisjointClasses") ? disjoint(axiom.args) : axiom);
    }

    private static Term disjoint(List<Term> classes) {
        return of("SubClassOf", Negation.somePair(classes, Term::and), Term.NOTHING);
    }
}
