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
import java.util.stream.Collectors;
import org.semanticweb.HermiT.Configuration;
import org.semanticweb.HermiT.Prefixes;
import org.semanticweb.HermiT.Reasoner;
import org.semanticweb.HermiT.model.Atom;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.Individual;
import org.semanticweb.HermiT.tableau.ReasoningTaskDescription;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.wherefore.peers.Owl;
import org.wherefore.peers.Watchdog;

/** Decides entailments with HermiT's consistency test alone, on input that avoids its known faults. */
final class Hermit {
    private static final String WITNESS = "freshWitness";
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
    private final Map<List<Object>, Optional<Boolean>> known = new HashMap<>();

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
        prepare(axioms, List.of(question));
        return known.get(List.of(Set.copyOf(axioms), question));
    }

    /** Decides several questions with one reasoner, since making one costs more than a test. */
    void prepare(Collection<Term> axioms, List<Term> questions) {
        Set<Term> key = Set.copyOf(axioms);
        List<Term> open = new ArrayList<>(questions);
        open.removeIf(question -> known.containsKey(List.of(key, question))
                || questions.size() > 1 && question.head.equals("HasKey"));
        if (open.isEmpty()) {
            return;
        }
        Set<Term> all = new TreeSet<>(axioms);
        List<Negation> negations = new ArrayList<>();
        for (Term question : open) {
            Negation negation = new Negation(question, ":" + WITNESS + negations.size());
            negations.add(negation);
            all.addAll(negation.axioms);
        }
        Future<?> alarm = null;
        try {
            Reasoner reasoner = new Reasoner(new Configuration(), Owl.parse(Case.document(rewrite(all)))) {
                @Override
                protected void createPrefixes() {
                    m_prefixes = Prefixes.STANDARD_PREFIXES;
                }
            };
            alarm = Watchdog.after(timeout, reasoner::interrupt);
            for (int i = 0; i < open.size(); i++) {
                boolean follows = !isConsistentWithMember(reasoner, WITNESS + i);
                boolean isKnown = !follows || negations.get(i).isExact();
                known.put(List.of(key, open.get(i)), isKnown ? Optional.of(follows) : Optional.empty());
                tally.count("HermiT", "tests");
            }
        } catch (RuntimeException | StackOverflowError e) {
            // After a failure on several questions, each gets a reasoner of its own.
            if (questions.size() == 1) {
                known.put(List.of(key, open.get(0)), Optional.empty());
                tally.count("HermiT", e instanceof ReasonerInterruptedException ? "time-outs" : "exceptions");
            }
        } finally {
            if (alarm != null) {
                alarm.cancel(false);
            }
        }
    }

    /** The member is anonymous, so that no key applies to it. */
    private static boolean isConsistentWithMember(Reasoner reasoner, String name) {
        Atom member = Atom.create(AtomicConcept.create(Term.NAMESPACE + name), Individual.createAnonymous("member"));
        return reasoner.getTableau().isSatisfiable(
                true, false, Set.of(member), null, null, null, null, ReasoningTaskDescription.isABoxSatisfiable());
    }

    private static Set<Term> rewrite(Set<Term> axioms) {
        Set<Term> rewritten = new LinkedHashSet<>();
        boolean hasKeys = axioms.stream().anyMatch(axiom -> axiom.head.equals("HasKey"));
        for (Term axiom : axioms) {
            if (axiom.head.equals("SubDataPropertyOf") && axiom.arg(1).head.equals("owl:topDataProperty")) {
                continue;
            }
            for (Term part : plain(axiom, rewritten.size())) {
                rewritten.add(part.map(term -> {
                    List<Term> standIn = STAND_INS.get(term.head);
                    if (standIn != null) {
                        rewritten.addAll(standIn.subList(1, standIn.size()));
                        return standIn.get(0);
                    } else if (term.head.matches("Data.*Cardinality") && !term.arg(2).isAtom()) {
                        // HermiT loses a complement when it names the range of an upper bound itself.
                        Term range = atom(":freshRange" + rewritten.size());
                        rewritten.add(of("DatatypeDefinition", range, term.arg(2)));
                        return of(term.head, term.arg(0), term.arg(1), range);
                    }
                    // Only keys tell anonymous individuals from named ones, and HermiT refuses them in nominals.
                    return term.head.startsWith("_:") && !hasKeys ? atom(":fresh_" + term.head.substring(2)) : term;
                }));
            }
        }
        if (hasKeys) {
            rewritten.addAll(keyEdges(rewritten));
        }
        return rewritten;
    }

    /** Tautologies that make HermiT draw the edges that chains imply, which its keys would not see. */
    private static List<Term> keyEdges(Set<Term> axioms) {
        List<Term> edges = new ArrayList<>();
        Set<Term> individuals = axioms.stream().flatMap(Term::parts)
                .filter(term -> term.head.matches(":[a-d]|:fresh.*Individual\\d+"))
                .collect(Collectors.toCollection(TreeSet::new));
        for (Term key : axioms) {
            for (Term property : key.head.equals("HasKey") ? key.arg(1).args : List.<Term>of()) {
                for (Term individual : individuals) {
                    Term value = of("ObjectHasValue", property, individual);
                    edges.add(of("EquivalentClasses", atom(":freshEdge" + edges.size()), value));
                }
            }
        }
        return edges;
    }

    /** The same axiom, in a form that HermiT and the OWL API read rightly. */
    private static List<Term> plain(Term axiom, int position) {
        if (axiom.head.matches("(Transitive|Symmetric)ObjectProperty") && !axiom.arg(0).isAtom()) {
            return List.of(of(axiom.head, axiom.arg(0).arg(0)));
        } else if (axiom.head.equals("HasKey")) {
            Term keyed = atom(":freshKeyed" + position);
            return List.of(of("SubClassOf", axiom.arg(0), keyed), of("HasKey", keyed, axiom.from(1)));
        } else if (axiom.head.equals("NegativeDataPropertyAssertion")) {
            Term others = of("DataComplementOf", of("DataOneOf", axiom.arg(2)));
            return List.of(of("ClassAssertion", of("DataAllValuesFrom", axiom.arg(0), others), axiom.arg(1)));
        } else if (axiom.head.equals("DisjointUnion")) {
            return List.of(of("EquivalentClasses", axiom.arg(0), Term.or(axiom.from(1))), disjoint(axiom.from(1)));
        } else if (axiom.head.matches("Disjoint.*Properties") && axiom.args.size() == 2
                && axiom.arg(0).equals(axiom.arg(1))) {
            // The OWL API keeps operands in a set, and so loses that such a property is empty.
            String domain = axiom.head.contains("Data") ? "DataPropertyDomain" : "ObjectPropertyDomain";
            return List.of(of(domain, axiom.arg(0), Term.NOTHING));
        }
        return List.of(axiom.head.equals("DisjointClasses") ? disjoint(axiom.args) : axiom);
    }

    private static Term disjoint(List<Term> classes) {
        return of("SubClassOf", Negation.somePair(classes, Term::and), Term.NOTHING);
    }
}
