package org.wherefore.peers.compare;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a case smaller for as long as it shows the same fault. No step leaves OWL 2 DL. */
final class Shrinker {
    private static final long MAX_NANOS = 20_000_000_000L;

    private Shrinker() { }

    static Case shrink(Case start, Predicate<Case> fails) {
        long began = System.nanoTime();
        Case smallest = start;
        for (Iterator<Case> tries = smaller(start); tries.hasNext() && System.nanoTime() - began < MAX_NANOS;) {
            Case candidate = tries.next();
            if (fails.test(candidate)) {
                smallest = candidate;
                tries = smaller(candidate);
            }
        }
        return smallest;
    }

    private static Iterator<Case> smaller(Case now) {
        List<Case> cases = new ArrayList<>();
        // An earlier question stays only if the fault needs what it left in the session's caches.
        List<Term> others = Case.without(now.questions, now.checked);
        if (others.size() > 1 && !now.checked.isEmpty()) {
            cases.add(new Case(now.axioms, now.checked));
        }
        others.forEach(other ->
                cases.add(new Case(now.axioms, Case.without(now.questions, List.of(other)), now.checked)));
        now.axioms.forEach(axiom ->
                cases.add(new Case(Case.without(now.axioms, List.of(axiom)), now.questions, now.checked)));
        Stream.concat(now.axioms.stream(), now.questions.stream()).forEach(axiom -> simpler(axiom).forEach(simpler -> {
            Function<List<Term>, List<Term>> swap = terms ->
                    terms.stream().map(term -> term.equals(axiom) ? simpler : term).distinct()
                            .collect(Collectors.toList());
            cases.add(new Case(swap.apply(now.axioms), swap.apply(now.questions), swap.apply(now.checked)));
        }));
        return cases.iterator();
    }

    private static Stream<Term> simpler(Term axiom) {
        Stream<Term> halves = !axiom.head.equals("EquivalentClasses") ? Stream.empty()
                : axiom.args.stream().flatMap(sub -> axiom.args.stream().map(sup -> Term.of("SubClassOf", sub, sup)));
        return Stream.concat(halves, axiom.variants(Shrinker::replacements))
                .filter(simpler -> simpler.toString().length() < axiom.toString().length());
    }

    private static Stream<Term> replacements(Term term) {
        for (Sort sort : List.of(Sort.CLASS, Sort.DATA_RANGE, Sort.OBJECT_PROPERTY)) {
            if (sort.has(term) && !term.isAtom()) {
                Stream<Term> plain = sort == Sort.CLASS ? Stream.of(Term.THING, Term.NOTHING)
                        : sort == Sort.DATA_RANGE ? Stream.of(Term.LITERAL) : Stream.empty();
                return Stream.concat(term.args.stream().filter(sort::has), plain);
            }
        }
        return Stream.empty();
    }
}
