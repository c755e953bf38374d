package org.wherefore.peers.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** An ontology and the questions that one session is asked about it, in order. */
final class Case {
    final List<Term> axioms;
    final List<Term> questions;
    /** The questions whose answers are put to HermiT. */
    final List<Term> checked;

    Case(List<Term> axioms, List<Term> questions) {
        this(axioms, questions, questions);
    }

    Case(List<Term> axioms, List<Term> questions, List<Term> checked) {
        this.axioms = axioms;
        this.questions = questions;
        this.checked = checked;
    }

    List<Term> names(Sort sort) {
        List<Term> all = new ArrayList<>(axioms);
        all.addAll(questions);
        return sort.namesIn(all);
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
