package org.wherefore.peers.compare;

import static org.wherefore.peers.compare.Term.inverse;
import static org.wherefore.peers.compare.Term.of;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates axioms in a finite model, straight from the Direct Semantics. It can judge any reasoner. */
final class Evaluator {
    private final Model model;
    private final Map<Term, Term> individuals;
    private final Map<Term, Term> definitions = new HashMap<>();

    private Evaluator(Model model, Collection<Term> axioms) {
        this.model = model;
        individuals = new HashMap<>(model.individuals);
        axioms.stream().filter(axiom -> axiom.head.equals("DatatypeDefinition"))
                .forEach(axiom -> definitions.put(axiom.arg(0), axiom.arg(1)));
    }

    /** An axiom that fails in the model, or else the question if it holds. Empty for a true counterexample. */
    static Optional<Term> fault(Model model, Collection<Term> axioms, Term question) {
        List<Term> all = new ArrayList<>(axioms);
        all.add(question);
        List<Term> open = new ArrayList<>(Case.without(Sort.INDIVIDUAL.namesIn(all), model.individuals.keySet()));
        if (question.head.equals("HasKey")) {
            // Elements may count as named although the ontology has no name for them: two members, and their values.
            IntStream.range(0, 2 + question.arg(1).args.size()).forEach(at -> open.add(Term.atom(":named" + at)));
        }
        return model.elements.isEmpty() ? Optional.of(question)
                : new Evaluator(model, axioms).fault(open, axioms, question);
    }

    /** Tries every element for the individuals that the counterexample leaves open. */
    private Optional<Term> fault(List<Term> open, Collection<Term> axioms, Term question) {
        if (open.isEmpty()) {
            return axioms.stream().filter(axiom -> !holds(axiom)).findFirst()
                    .or(() -> Optional.of(question).filter(this::holds));
        }
        Optional<Term> fault = Optional.empty();
        for (Term element : model.elements) {
            individuals.put(open.get(0), element);
            fault = fault(open.subList(1, open.size()), axioms, question);
            if (fault.isEmpty()) {
                break;
            }
        }
        return fault;
    }

    private boolean holds(Term axiom) {
        Term first = axiom.arg(0);
        Term last = axiom.arg(axiom.args.size() - 1);
        switch (axiom.head) {
            case "SubClassOf":
                return everywhere(x -> !isIn(x, first) || isIn(x, last));
            case "EquivalentClasses":
                return everywhere(x -> allPairs(axiom.args, (c, d) -> isIn(x, c) == isIn(x, d)));
            case "DisjointClasses":
                return everywhere(x -> allPairs(axiom.args, (c, d) -> !isIn(x, c) || !isIn(x, d)));
            case "DisjointUnion":
                return everywhere(x ->
                        axiom.from(1).stream().filter(c -> isIn(x, c)).count() == (isIn(x, first) ? 1 : 0));
            case "SubObjectPropertyOf":
            case "SubDataPropertyOf":
                return last.head.equals("owl:topDataProperty")
                        || everywhere(x -> next(x, last).containsAll(next(x, first)));
            case "EquivalentObjectProperties":
            case "EquivalentDataProperties":
                return everywhere(x -> allPairs(axiom.args, (r, s) -> next(x, r).equals(next(x, s))));
            case "DisjointObjectProperties":
            case "DisjointDataProperties":
                return everywhere(x -> allPairs(axiom.args, (r, s) -> Collections.disjoint(next(x, r), next(x, s))));
            case "InverseObjectProperties":
                return everywhere(x -> next(x, first).equals(next(x, inverse(last))));
            case "ObjectPropertyDomain":
            case "DataPropertyDomain":
                return everywhere(x -> next(x, first).isEmpty() || isIn(x, last));
            case "ObjectPropertyRange":
            case "DataPropertyRange":
                return everywhere(x -> next(x, first).stream().allMatch(y -> isIn(y, last)));
            case "FunctionalObjectProperty":
            case "FunctionalDataProperty":
                return everywhere(x -> next(x, first).size() <= 1);
            case "InverseFunctionalObjectProperty":
                return everywhere(x -> next(x, inverse(first)).size() <= 1);
            case "ReflexiveObjectProperty":
                return everywhere(x -> next(x, first).contains(x));
            case "IrreflexiveObjectProperty":
                return everywhere(x -> !next(x, first).contains(x));
            case "SymmetricObjectProperty":
                return holds(of("InverseObjectProperties", first, first));
            case "AsymmetricObjectProperty":
                return holds(of("DisjointObjectProperties", first, inverse(first)));
            case "TransitiveObjectProperty":
                return holds(of("SubObjectPropertyOf", of("ObjectPropertyChain", first, first), first));
            case "DatatypeDefinition":
                // A counterexample does not list the members of datatypes: one that differs is taken on trust here.
                return last.equals(definitions.get(first));
            case "HasKey":
                return isKey(axiom);
            case "SameIndividual":
            case "DifferentIndividuals":
                return allPairs(axiom.args, (a, b) -> value(a).equals(value(b)) == axiom.head.startsWith("Same"));
            case "ClassAssertion":
                return isIn(value(last), first);
            default:
                return next(value(axiom.arg(1)), first).contains(value(last)) != axiom.head.startsWith("Negative");
        }
    }

    private boolean isKey(Term axiom) {
        Set<Term> named = individuals.keySet().stream().filter(name -> !name.head.startsWith("_:"))
                .map(individuals::get).collect(Collectors.toSet());
        List<Term> members = named.stream().filter(x -> isIn(x, axiom.arg(0))).collect(Collectors.toList());
        return allPairs(members, (x, y) -> !axiom.from(1).stream().flatMap(list -> list.args.stream()).allMatch(
                p -> next(x, p).stream().anyMatch(z -> (z instanceof DataValue || named.contains(z))
                        && next(y, p).contains(z))));
    }

    /** Whether an element is in a class, or a data value in a data range. */
    private boolean isIn(Object x, Term set) {
        switch (set.isAtom() ? "" : set.head.replaceFirst("^(Object|Data)", "")) {
            case "":
                if (x instanceof DataValue) {
                    return definitions.containsKey(set) ? isIn(x, definitions.get(set))
                            : ((DataValue) x).isIn(set.head);
                }
                return set.equals(Term.THING) || model.isIn((Term) x, set);
            case "IntersectionOf":
                return set.args.stream().allMatch(operand -> isIn(x, operand));
            case "UnionOf":
                return set.args.stream().anyMatch(operand -> isIn(x, operand));
            case "ComplementOf":
                return !isIn(x, set.arg(0));
            case "OneOf":
                return set.args.stream().map(this::value).anyMatch(x::equals);
            case "SomeValuesFrom":
                return next(x, set.arg(0)).stream().anyMatch(y -> isIn(y, set.arg(1)));
            case "AllValuesFrom":
                return next(x, set.arg(0)).stream().allMatch(y -> isIn(y, set.arg(1)));
            case "HasValue":
                return next(x, set.arg(0)).contains(value(set.arg(1)));
            case "HasSelf":
                return next(x, set.arg(0)).contains(x);
            case "typeRestriction":
                return isIn(x, set.arg(0)) && IntStream.range(0, set.args.size() / 2).allMatch(
                        i -> ((DataValue) x).meets(set.arg(2 * i + 1).head, new DataValue(set.arg(2 * i + 2))));
            default:
                long count = next(x, set.arg(1)).stream().filter(y -> isIn(y, set.arg(2))).count();
                int bound = Integer.parseInt(set.arg(0).head);
                return count == bound || set.head.contains(count > bound ? "Min" : "Max");
        }
    }

    /** The elements or data values to which a property, an inverse or a chain leads. */
    private Set<Object> next(Object x, Term property) {
        Stream<?> found;
        if (property.head.equals("owl:topObjectProperty")) {
            found = model.elements.stream();
        } else if (property.head.equals("ObjectInverseOf")) {
            found = model.elements.stream().filter(y -> next(y, property.arg(0)).contains(x));
        } else if (property.head.equals("ObjectPropertyChain")) {
            found = Stream.of(x);
            for (Term link : property.args) {
                found = found.flatMap(y -> next(y, link).stream()).distinct();
            }
        } else {
            found = model.targets(property, (Term) x).stream().map(this::value);
        }
        return found.collect(Collectors.toSet());
    }

    private Object value(Term term) {
        return term.head.startsWith("\"") ? new DataValue(term) : individuals.getOrDefault(term, term);
    }

    private boolean everywhere(Predicate<Term> condition) {
        return model.elements.stream().allMatch(condition);
    }

    private static boolean allPairs(List<Term> terms, BiPredicate<Term, Term> condition) {
        return IntStream.range(0, terms.size())
                .allMatch(i -> terms.subList(0, i).stream().allMatch(other -> condition.test(other, terms.get(i))));
    }
}
