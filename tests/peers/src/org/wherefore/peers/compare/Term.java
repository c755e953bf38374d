package org.wherefore.peers.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of functional syntax in a normal form, so that structurally equal terms have equal texts. */
final class Term implements Comparable<Term> {
    static final String NAMESPACE = "urn:test#";
    static final Term THING = atom("owl:Thing");
    static final Term NOTHING = atom("owl:Nothing");
    static final Term LITERAL = atom("rdfs:Literal");
    static final Term INCONSISTENCY = of("SubClassOf", THING, NOTHING);

    private static final Map<String, String> PREFIXES = Map.of(
            NAMESPACE, ":",
            "http://www.w3.org/2002/07/owl#", "owl:",
            "http://www.w3.org/1999/02/22-rdf-syntax-ns#", "rdf:",
            "http://www.w3.org/2000/01/rdf-schema#", "rdfs:",
            "http://www.w3.org/2001/XMLSchema#", "xsd:");
    private static final Pattern TOKEN = Pattern.compile(
            "(\\w*)\\(|\\)|(\"(?:[^\"\\\\]|\\\\.)*+\"(?:\\^\\^)?)?(<[^>]*>|[^\\s()\"]+)", Pattern.DOTALL);

    /** The operator; or the whole text of a name, a literal or a number. */
    final String head;
    final List<Term> args;
    private final String text;

    private Term(String head, List<Term> args, String text) {
        this.head = head;
        this.args = args;
        this.text = text;
    }

    static Term atom(String text) {
        return new Term(text, List.of(), text);
    }

    /** A compound term. Each part is a term, a collection of terms, or something whose text is an atom. */
    static Term of(String head, Object... parts) {
        List<Term> args = new ArrayList<>();
        for (Object part : parts) {
            for (Object each : part instanceof Collection ? (Collection<?>) part : List.of(part)) {
                args.add(each instanceof Term ? (Term) each : atom(each.toString()));
            }
        }
        boolean isSet = head.endsWith("IntersectionOf") || head.endsWith("UnionOf") || head.startsWith("Equivalent")
                || head.equals("SameIndividual");
        if (isSet || head.endsWith("OneOf") || head.isEmpty()) {
            args = new ArrayList<>(new TreeSet<>(args));
            if (isSet && args.size() == 1) {
                args.add(args.get(0));
            }
        } else if (head.startsWith("Disjoint") || head.startsWith("Different") || head.startsWith("InverseObject")) {
            args.subList(head.equals("DisjointUnion") ? 1 : 0, args.size()).sort(null);
        } else if (head.endsWith("Cardinality") && args.size() == 2) {
            args.add(head.startsWith("Object") ? THING : LITERAL);
        } else if (head.equals("ObjectInverseOf") && args.get(0).head.equals(head)) {
            return args.get(0).arg(0);
        }
        return new Term(head, args,
                args.stream().map(Term::toString).collect(Collectors.joining(" ", head + "(", ")")));
    }

    static Term parse(String text) {
        Deque<String> heads = new ArrayDeque<>();
        Deque<List<Term>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
        for (Matcher token = TOKEN.matcher(text); token.find();) {
            if (token.group(1) != null) {
                heads.push(token.group(1));
                open.push(new ArrayList<>());
            } else if (token.group(3) == null) {
                Term closed = of(heads.pop(), open.pop());
                open.peek().add(closed);
            } else {
                String name = token.group(3);
                name = name.startsWith("<") ? name(name.substring(1, name.length() - 1)).head : name;
                open.peek().add(atom(token.group(2) == null ? name : token.group(2) + name));
            }
        }
        return open.peek().get(0);
    }

    /** The name with an IRI, or the anonymous individual with a node id. */
    static Term name(String iri) {
        int end = iri.indexOf('#') + 1;
        String prefix = PREFIXES.get(iri.substring(0, end));
        return atom(prefix != null ? prefix + iri.substring(end) : iri.startsWith("_:") ? iri : "<" + iri + ">");
    }

    static Term and(Object... parts) {
        return junction("ObjectIntersectionOf", THING, parts);
    }

    static Term or(Object... parts) {
        return junction("ObjectUnionOf", NOTHING, parts);
    }

    private static Term junction(String head, Term neutral, Object... parts) {
        List<Term> operands = of("", parts).args;
        return operands.isEmpty() ? neutral : operands.size() == 1 ? operands.get(0) : of(head, operands);
    }

    static Term not(Term term) {
        return of("ObjectComplementOf", term);
    }

    static Term some(Term property, Term filler) {
        return of("ObjectSomeValuesFrom", property, filler);
    }

    static Term only(Term property, Term filler) {
        return of("ObjectAllValuesFrom", property, filler);
    }

    static Term inverse(Term property) {
        return of("ObjectInverseOf", property);
    }

    static Term oneOf(Object individuals) {
        return of("ObjectOneOf", individuals);
    }

    Term arg(int position) {
        return args.get(position);
    }

    /** The arguments from a position on. */
    List<Term> from(int position) {
        return args.subList(position, args.size());
    }

    boolean isAtom() {
        return !text.endsWith(")");
    }

    /** This term and everything inside it. */
    Stream<Term> parts() {
        return Stream.concat(Stream.of(this), args.stream().flatMap(Term::parts));
    }

    /** Rewrites from the leaves up. */
    Term map(UnaryOperator<Term> rule) {
        return rule.apply(isAtom() ? this : of(head, args.stream().map(a -> a.map(rule)).collect(Collectors.toList())));
    }

    /** Every term that replacing one inner occurrence by one of its {@code choices} gives. */
    Stream<Term> variants(Function<Term, Stream<Term>> choices) {
        return Stream.iterate(0, i -> i < args.size(), i -> i + 1).flatMap(i ->
                Stream.concat(choices.apply(arg(i)), arg(i).variants(choices)).map(replacement -> {
                    List<Term> changed = new ArrayList<>(args);
                    changed.set(i, replacement);
                    return of(head, changed);
                }));
    }

    @Override
    public int compareTo(Term other) {
        return text.compareTo(other.text);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Term && text.equals(((Term) other).text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
