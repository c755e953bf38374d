package org.wherefore.peers.compare;

import static org.wherefore.peers.compare.Term.atom;
import static org.wherefore.peers.compare.Term.of;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes a random OWL 2 DL ontology and questions about it. Axioms interact because there are few names, expressions
 * are reused, and each ontology has only some of its profile's operators.
 *
 * <p>The properties r and s are simple, and chains respect the order r, s &lt; t &lt; u.
 */
final class Generator {
    private static final int QUESTIONS = 24;
    private static final Term DEFINED = atom(":z");

    private final Profile profile;
    private final Dice dice;
    private final DataGenerator data;
    private final List<Term> classes;
    private final List<Term> simple = atoms(":r :s");
    private final List<Term> properties;
    private final List<Term> individuals = atoms(":a :b :c");
    private final List<String> expressions;
    private final List<String> kinds;
    private final boolean hasInverses;
    private final boolean hasBuiltIns;
    private final List<Term> used = new ArrayList<>();
    private final List<Term> subclasses = new ArrayList<>();
    private final List<Term> superclasses = new ArrayList<>();
    private boolean hasDefinition;
    private boolean isAsking;

    private Generator(Profile profile, long seed) {
        this.profile = profile;
        dice = new Dice(seed);
        data = new DataGenerator(dice);
        classes = atoms(":A :B :C :D :E").subList(0, 3 + dice.below(3));
        expressions = dice.several(3 + dice.below(5), profile.expressions);
        kinds = dice.several(3 + dice.below(6), profile.axioms);
        boolean composes = kinds.contains("ObjectPropertyChain") || kinds.contains("TransitiveObjectProperty");
        properties = atoms(composes ? dice.word(":r,:t :r,:s,:t :r,:t,:u").replace(',', ' ') : ":r :r :s");
        hasInverses = profile.hasInverses() && dice.percent(75);
        hasBuiltIns = profile == Profile.FULL && dice.percent(30);
    }

    static Case generate(Profile profile, long seed) {
        return new Generator(profile, seed).generate();
    }

    private Case generate() {
        Set<Term> axioms = new LinkedHashSet<>();
        for (int left = 5 + dice.below(8); left > 0; left--) {
            String kind = dice.percent(45) ? "SubClassOf" : dice.pick(kinds);
            // Several definitions of so few classes are mostly inconsistent.
            boolean defines = kind.equals("EquivalentClasses") || kind.equals("DisjointUnion");
            boolean repeats = axioms.stream().anyMatch(axiom -> axiom.head.equals(kind));
            axioms.add(axiom(defines && repeats && dice.percent(70) ? "SubClassOf" : kind));
        }
        isAsking = true;
        Set<Term> questions = new LinkedHashSet<>(List.of(Term.INCONSISTENCY));
        for (int left = QUESTIONS; left > 0; left--) {
            questions.add(axiom(dice.percent(45) ? "SubClassOf"
                    : dice.pick(dice.percent(50) ? kinds : profile.axioms)));
        }
        return new Case(new ArrayList<>(axioms), new ArrayList<>(questions));
    }

    private static List<Term> atoms(String names) {
        return Stream.of(names.split(" ")).map(Term::atom).collect(Collectors.toList());
    }

    private Term axiom(String kind) {
        switch (kind) {
            case "SubClassOf":
                return subClassOf();
            case "EquivalentClasses":
                List<Term> pair = List.of(dice.pick(classes), compound(2));
                return of(kind, pair, dice.percent(15) ? List.of(other(pair, 1)) : List.of());
            case "DisjointClasses":
                List<Term> named = dice.several(dice.percent(80) ? 1 : 2, classes);
                return of(kind, named, other(named, 1));
            case "DisjointUnion":
                List<Term> three = dice.several(3, classes);
                return of(kind, three.subList(0, 2), dice.percent(60) ? three.get(2) : compound(1));
            case "ObjectPropertyDomain":
            case "ObjectPropertyRange":
                return of(kind, property(), concept(1));
            case "SubObjectPropertyOf":
            case "ObjectPropertyChain":
                return inclusion(kind);
            case "EquivalentObjectProperties":
            case "InverseObjectProperties":
            case "DisjointObjectProperties":
                return of(kind, turned(simple.get(0)), turned(simple.get(1)));
            case "TransitiveObjectProperty":
                return of(kind, isAsking ? property()
                        : turned(atom(properties.contains(atom(":u")) ? dice.word(":t :u") : ":t")));
            case "SymmetricObjectProperty":
            case "ReflexiveObjectProperty":
                return of(kind, property());
            case "FunctionalObjectProperty":
            case "InverseFunctionalObjectProperty":
            case "IrreflexiveObjectProperty":
            case "AsymmetricObjectProperty":
                return of(kind, simpleProperty());
            case "HasKey":
                boolean byValue = dice.percent(40);
                return of(kind, dice.percent(40) ? Term.THING : concept(1),
                        byValue && dice.percent(70) ? of("") : of("", turned(dice.pick(properties))),
                        byValue ? of("", dataProperty()) : of(""));
            default:
                return kind.contains("Assertion") || kind.contains("Individual") ? assertion(kind) : dataAxiom(kind);
        }
    }

    /** An axiom tends to start where another ends, and a question to span several. */
    private Term subClassOf() {
        List<Term> starts = isAsking ? subclasses : superclasses;
        Term sub = !starts.isEmpty() && dice.percent(isAsking ? 55 : 25) ? dice.pick(starts) : concept(dice.below(3));
        Term sup = isAsking && !superclasses.isEmpty() && dice.percent(45) ? dice.pick(superclasses)
                : other(List.of(sub), 2);
        if (isAsking && dice.percent(25)) {
            sub = Term.and(sub, concept(1));
        }
        if (!isAsking) {
            subclasses.add(sub);
            superclasses.add(sup);
        }
        return of("SubClassOf", sub, isAsking && dice.percent(8) ? Term.NOTHING : sup);
    }

    /** A class expression that is none of those given. */
    private Term other(List<Term> taken, int depth) {
        Term concept = concept(depth);
        return taken.contains(concept) ? other(taken, depth) : concept;
    }

    private Term inclusion(String kind) {
        List<Term> order = atoms(":r :s :t :u");
        boolean isChain = kind.equals("ObjectPropertyChain");
        Term sup = isChain && !isAsking ? order.get(properties.contains(atom(":u")) ? 2 + dice.below(2) : 2)
                : dice.pick(properties);
        List<Term> below = new ArrayList<>(isAsking ? properties : order.subList(0, Math.max(2, order.indexOf(sup))));
        below.removeIf(property -> isChain ? !properties.contains(property) : property.equals(sup));
        Term sub = turned(dice.pick(below));
        if (!isChain) {
            boolean isBuiltIn = hasBuiltIns && dice.percent(25);
            return of(kind, sub, isBuiltIn ? dice.word("owl:topObjectProperty owl:bottomObjectProperty") : sup);
        }
        List<Term> chain = new ArrayList<>(List.of(sub));
        if (dice.percent(20)) {
            chain.add(turned(dice.pick(below)));
        }
        chain.add(dice.percent(50) ? 0 : chain.size(), dice.percent(50) ? sup : turned(dice.pick(below)));
        return of("SubObjectPropertyOf", of(kind, chain), sup);
    }

    private Term assertion(String kind) {
        Term subject = dice.pick(individuals);
        // One anonymous individual, in class assertions and as the target of one property, keeps to OWL 2 DL.
        boolean isAnonymous = profile == Profile.FULL && !isAsking && dice.percent(20);
        switch (kind) {
            case "ClassAssertion":
                return of(kind, concept(dice.below(3)), isAnonymous ? "_:x" : subject);
            case "ObjectPropertyAssertion":
                return isAnonymous ? of(kind, ":r", ":a", "_:x")
                        : of(kind, property(), subject, dice.pick(individuals));
            case "NegativeObjectPropertyAssertion":
                return of(kind, turned(dice.pick(properties)), subject, dice.pick(individuals));
            case "SameIndividual":
            case "DifferentIndividuals":
                return of(kind, dice.several(dice.percent(75) ? 2 : 3, individuals));
            default:
                return of(kind, dataProperty(), subject, data.literal());
        }
    }

    private Term dataAxiom(String kind) {
        switch (kind) {
            case "DataPropertyDomain":
                return of(kind, dataProperty(), concept(1));
            case "FunctionalDataProperty":
                return of(kind, dataProperty());
            case "DatatypeDefinition":
                if (isAsking == hasDefinition) {
                    hasDefinition = true;
                    return of(kind, DEFINED, data.range(1));
                }
                return dataAxiom("DataPropertyRange");
            case "DataPropertyRange":
                return of(kind, dataProperty(), range());
            default:
                boolean isBuiltIn = hasBuiltIns && kind.startsWith("Sub") && dice.percent(40);
                return isBuiltIn ? of(kind, dataProperty(), dice.word("owl:topDataProperty owl:bottomDataProperty"))
                        : of(kind, dice.several(2, atoms(":p :q")));
        }
    }

    private Term concept(int depth) {
        if (dice.percent(3)) {
            return dice.percent(75) ? Term.THING : Term.NOTHING;
        } else if (depth == 0 || dice.percent(35)) {
            return dice.pick(classes);
        }
        return !used.isEmpty() && dice.percent(30) ? dice.pick(used) : compound(depth);
    }

    private Term compound(int depth) {
        Term made = compound(dice.pick(expressions), depth - 1 - dice.below(depth));
        if (!isAsking && made.parts().count() < 8) {
            used.add(made);
        }
        return made;
    }

    private Term compound(String kind, int depth) {
        switch (kind) {
            case "ObjectIntersectionOf":
            case "ObjectUnionOf":
                List<Term> operands = dice.several(dice.percent(85) ? 1 : 2, classes);
                return of(kind, operands, other(operands, depth));
            case "ObjectComplementOf":
                return of(kind, concept(depth));
            case "ObjectSomeValuesFrom":
                return of(kind, property(), dice.percent(15) ? Term.THING : concept(depth));
            case "ObjectAllValuesFrom":
                return of(kind, property(), concept(depth));
            case "ObjectOneOf":
                return of(kind, dice.several(1 + dice.below(2), individuals));
            case "ObjectHasValue":
                return of(kind, property(), dice.pick(individuals));
            case "ObjectHasSelf":
                return of(kind, simpleProperty());
            case "DataSomeValuesFrom":
            case "DataAllValuesFrom":
                return of(kind, dataProperty(), range());
            case "DataHasValue":
                return of(kind, dataProperty(), data.literal());
            default:
                String count = dice.word(kind.contains("Min") ? "1 2 2 2 3" : "0 1 1 1 1 2 2");
                return kind.startsWith("Data")
                        ? of(kind, count, dataProperty(), dice.percent(40) ? Term.LITERAL : range())
                        : of(kind, count, simpleProperty(), dice.percent(40) ? Term.THING : concept(depth));
        }
    }

    private Term property() {
        if (hasBuiltIns && dice.percent(15)) {
            return atom(dice.percent(75) ? "owl:topObjectProperty" : "owl:bottomObjectProperty");
        }
        return turned(dice.pick(properties));
    }

    private Term simpleProperty() {
        return turned(simple.get(dice.percent(70) ? 0 : 1));
    }

    private Term turned(Term property) {
        return hasInverses && dice.percent(30) ? Term.inverse(property) : property;
    }

    private Term dataProperty() {
        return atom(hasBuiltIns && dice.percent(5) ? "owl:bottomDataProperty" : dice.word(":p :p :q"));
    }

    private Term range() {
        return hasDefinition && dice.percent(30) ? DEFINED : data.range(1 + dice.below(2));
    }
}
