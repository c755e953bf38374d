package org.wherefore.peers.compare;

import static org.wherefore.peers.compare.Term.THING;
import static org.wherefore.peers.compare.Term.and;
import static org.wherefore.peers.compare.Term.inverse;
import static org.wherefore.peers.compare.Term.not;
import static org.wherefore.peers.compare.Term.of;
import static org.wherefore.peers.compare.Term.oneOf;
import static org.wherefore.peers.compare.Term.only;
import static org.wherefore.peers.compare.Term.or;
import static org.wherefore.peers.compare.Term.some;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Axioms that, with an ontology, let a witness class have a member just when a question does not follow. Except for a
 * key, they say nothing about the ontology's own names.
 */
final class Negation {
    final List<Term> axioms = new ArrayList<>();
    /** False if the axioms say more than the negation, so that only their consistency tells anything. */
    private boolean isExact = true;
    private final String prefix;
    private int names;

    /** The prefix names the witness class, and starts every other fresh name. */
    Negation(Term question, String prefix) {
        this.prefix = prefix;
        if (question.head.equals("HasKey")) {
            key(question);
        } else {
            axioms.add(of("SubClassOf", prefix, witness(question)));
        }
    }

    boolean isExact() {
        return isExact;
    }

    private Term fresh(String sort) {
        return Term.atom(prefix + sort + names++);
    }

    /** A class that can have a member just when the axiom can fail. */
    private Term witness(Term axiom) {
        Term first = axiom.arg(0);
        Term last = axiom.arg(axiom.args.size() - 1);
        switch (axiom.head) {
            case "SubClassOf":
                return and(first, not(last));
            case "EquivalentClasses":
                return and(or(axiom.args), not(and(axiom.args)));
            case "DisjointClasses":
                return somePair(axiom.args, Term::and);
            case "DisjointUnion":
                return or(witness(of("EquivalentClasses", first, or(axiom.from(1)))),
                        somePair(axiom.from(1), Term::and));
            case "SubObjectPropertyOf":
                return pathWithout(first.head.equals("ObjectPropertyChain") ? first.args : List.of(first), last);
            case "EquivalentObjectProperties":
                return somePair(axiom.args, (r, s) -> or(pathWithout(List.of(r), s), pathWithout(List.of(s), r)));
            case "InverseObjectProperties":
                return witness(of("EquivalentObjectProperties", first, inverse(last)));
            case "DisjointObjectProperties":
                return somePair(axiom.args, (r, s) -> some(below("Object", r, s), THING));
            case "ObjectPropertyDomain":
                return and(some(first, THING), not(last));
            case "ObjectPropertyRange":
                return some(first, not(last));
            case "FunctionalObjectProperty":
                Term mark = fresh("Class");
                return and(some(first, mark), some(first, not(mark)));
            case "InverseFunctionalObjectProperty":
                return witness(of("FunctionalObjectProperty", inverse(first)));
            case "ReflexiveObjectProperty":
                return pathWithout(List.of(), first);
            case "IrreflexiveObjectProperty":
                return of("ObjectHasSelf", below("Object", first));
            case "SymmetricObjectProperty":
                return pathWithout(List.of(inverse(first)), first);
            case "AsymmetricObjectProperty":
                return some(below("Object", first, inverse(first)), THING);
            case "TransitiveObjectProperty":
                return pathWithout(List.of(first, first), first);
            case "SameIndividual":
                return somePair(axiom.args, (a, b) -> and(oneOf(a), not(oneOf(b))));
            case "DifferentIndividuals":
                return somePair(axiom.args, (a, b) -> and(oneOf(a), oneOf(b)));
            case "ClassAssertion":
                return and(oneOf(last), not(first));
            case "ObjectPropertyAssertion":
                return and(oneOf(axiom.arg(1)), only(first, not(oneOf(last))));
            case "NegativeObjectPropertyAssertion":
                return and(oneOf(axiom.arg(1)), some(first, oneOf(last)));
            default:
                return dataWitness(axiom, first, last);
        }
    }

    private Term dataWitness(Term axiom, Term first, Term last) {
        switch (axiom.head) {
            case "SubDataPropertyOf":
                return valueWithout(first, last);
            case "EquivalentDataProperties":
                return somePair(axiom.args, (p, q) -> or(valueWithout(p, q), valueWithout(q, p)));
            case "DisjointDataProperties":
                return somePair(axiom.args, (p, q) -> someValue(below("Data", p, q), Term.LITERAL));
            case "DataPropertyDomain":
                return and(someValue(first, Term.LITERAL), not(last));
            case "DataPropertyRange":
                return someValue(first, of("DataComplementOf", last));
            case "FunctionalDataProperty":
                return of("DataMinCardinality", 2, first);
            case "DatatypeDefinition":
                Term inOneOnly = of("DataIntersectionOf", of("DataUnionOf", first, last),
                        of("DataComplementOf", of("DataIntersectionOf", first, last)));
                return someValue(fresh("Data"), inOneOnly);
            case "DataPropertyAssertion":
                return and(oneOf(axiom.arg(1)), not(of("DataHasValue", first, last)));
            case "NegativeDataPropertyAssertion":
                return and(oneOf(axiom.arg(1)), of("DataHasValue", first, last));
            default:
                throw new IllegalArgumentException("not a logical axiom: " + axiom);
        }
    }

    /** Two different named individuals that agree on the key. OWL cannot leave a shared data value open. */
    private void key(Term axiom) {
        List<Term> twins = List.of(fresh("Individual"), fresh("Individual"));
        List<Term> traits = new ArrayList<>(List.of(axiom.arg(0)));
        for (Term property : axiom.arg(1).args) {
            traits.add(of("ObjectHasValue", property, fresh("Individual")));
        }
        for (Term property : axiom.arg(2).args) {
            traits.add(of("DataHasValue", property, "\"1\"^^xsd:integer"));
            isExact = false;
        }
        axioms.add(of("DifferentIndividuals", twins));
        twins.forEach(twin -> axioms.add(of("ClassAssertion", and(traits), twin)));
    }

    private Term pathWithout(List<Term> path, Term shortcut) {
        Term end = fresh("Class");
        Term start = end;
        for (int i = path.size() - 1; i >= 0; i--) {
            start = some(path.get(i), start);
        }
        return and(start, only(shortcut, not(end)));
    }

    private Term valueWithout(Term property, Term other) {
        if (other.head.equals("owl:topDataProperty")) {
            return Term.NOTHING;
        }
        Term part = below("Data", property);
        axioms.add(of("DisjointDataProperties", part, other));
        return someValue(part, Term.LITERAL);
    }

    /** A fresh common subproperty. */
    private Term below(String sort, Term... properties) {
        Term fresh = fresh(sort);
        for (Term property : properties) {
            axioms.add(of("Sub" + sort + "PropertyOf", fresh, property));
        }
        return fresh;
    }

    private static Term someValue(Term property, Term range) {
        return of("DataSomeValuesFrom", property, range);
    }

    static Term somePair(List<Term> terms, BinaryOperator<Term> witness) {
        List<Term> cases = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            for (Term other : terms.subList(0, i)) {
                cases.add(witness.apply(other, terms.get(i)));
            }
        }
        return or(cases);
    }
}
