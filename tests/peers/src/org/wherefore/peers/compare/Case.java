package org.wherefore.peers.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An ontology and the questions that one session is asked about it, in order. */
final class Case {
    final List<Term> axioms;
    final List<Term> questions;
    /** The questions whose answers are put to HermiT. */
    final List<Term> checked;
    private Set<Term> names;

    Case(List<Term> axioms, List<Term> questions) {
        this(axioms, questions, questions);
    }

    Case(List<Term> axioms, List<Term> questions, List<Term> checked) {
        this.axioms = axioms;
        this.questions = questions;
        this.checked = checked;
    }

    List<Term> names(Sort sort) {
        if (names == null) {
            names = Stream.concat(axioms.stream(), questions.stream()).flatMap(Term::parts).filter(Term::isAtom)
                    .collect(Collectors.toSet());
        }
        return sort.namesIn(names);
    }

    /** The ontology in functional syntax. It declares the names of the questions too. */
    String document() {
        List<Term> lines = new ArrayList<>();
        for (Sort sort : Sort.values()) {
            names(sort).stream().filter(name -> name.head.startsWith(":"))
                    .forEach(name -> lines.add(Term.of("Declaration", Term.of(sort.declaration, name))));
        }
        lines.addAll(axioms);
        return document(lines);
    }

    static String document(Collection<Term> axioms) {
        return "Prefix(:=<" + Term.NAMESPACE + ">)\nOntology(\n" + lines(axioms) + ")\n";
    }

    static String lines(Collection<Term> terms) {
        return terms.stream().map(term -> term + "\n").collect(Collectors.joining());
    }

    static List<Term> without(Collection<Term> terms, Collection<Term> removed) {
        return terms.stream().filter(term -> !removed.contains(term)).collect(Collectors.toList());
    }
}
