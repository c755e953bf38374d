package org.wherefore.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semanticweb.owlapi.expression.OWLEntityChecker;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxParserImpl;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxTokenizer;
import org.semanticweb.owlapi.manchestersyntax.renderer.ParserException;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLRuntimeException;

/** The words of one text, for {@link AxiomParser}. It remembers the furthest place at which a form failed. */
final class AxiomTokens {
    private static final Pattern AFTER_CLASS = Pattern.compile("(?i)(SubClassOf|EquivalentTo|DisjointWith|HasKey):?");
    private static final Pattern BEFORE_CLASS = Pattern.compile("some|only|not");
    private static final Pattern NESTING = Pattern.compile("(?i)[({]|some|only|not|min|max|exactly");
    /** The OWL API's parser recurses, on the UI thread's small stack. */
    private static final int MAX_NESTING = 300;

    private final OWLDataFactory factory;
    private final OWLEntityChecker names;
    private final String text;
    private final List<ManchesterOWLSyntaxTokenizer.Token> tokens;
    /** Where each token starts. The OWL API's own positions are off by one for punctuation. */
    private final int[] starts;
    private int next;
    private SyntaxFailure furthest;

    AxiomTokens(OWLDataFactory factory, OWLEntityChecker names, String text) {
        this.factory = factory;
        this.names = names;
        // The tokenizer reads past the end after a final backslash.
        this.text = text + " ";
        tokens = new ManchesterOWLSyntaxTokenizer(this.text).tokenize();
        starts = new int[tokens.size()];
        for (int at = 0; at < starts.length; at++) {
            int position = Math.min(tokens.get(at).getPos(), text.length());
            boolean late = !word(at).isEmpty() && position > (at == 0 ? 0 : starts[at - 1] + 1)
                    && text.charAt(position - 1) == word(at).charAt(0);
            starts[at] = late ? position - 1 : position;
        }
    }

    /** Reads the text from its start, if it is one instance of the form and nothing else. */
    <T> Optional<T> readWhole(Function<AxiomTokens, T> form) {
        next = 0;
        if (isTooDeep()) {
            return Optional.empty();
        }
        try {
            T result = form.apply(this);
            if (word(next).isEmpty()) {
                return Optional.of(result);
            }
            failureAt(next);
            return Optional.empty();
        } catch (Mismatch e) {
            return Optional.empty();
        }
    }

    private boolean isTooDeep() {
        Deque<Integer> outer = new ArrayDeque<>();
        int depth = 0;
        for (int at = 0; at < starts.length; at++) {
            String word = word(at);
            depth += NESTING.matcher(word).matches() ? 1 : 0;
            if (word.equals("(") || word.equals("{")) {
                outer.push(depth);
            } else if (!outer.isEmpty() && (word.equals(")") || word.equals("}"))) {
                depth = outer.pop() - 1;
            } else if (word.equalsIgnoreCase("and") || word.equalsIgnoreCase("or") || word.equals(",")) {
                depth = outer.isEmpty() ? 0 : outer.peek();
            }
            if (depth > MAX_NESTING) {
                failureAt(at).problem = "The editor reads expressions nested up to " + MAX_NESTING + " deep.";
                return true;
            }
        }
        return false;
    }

    SyntaxFailure failure() {
        return furthest;
    }

    /** Consumes a keyword if it is next: in any case, in the plural, with a colon. */
    boolean accept(String keyword) {
        if (word(next).matches("(?i)" + Pattern.quote(keyword) + (keyword.length() > 3 ? "s?:?" : ""))) {
            next++;
            return true;
        }
        failureAt(next).keywords.add(keyword);
        return false;
    }

    AxiomTokens expect(String keyword) {
        if (!accept(keyword)) {
            throw new Mismatch();
        }
        return this;
    }

    <T> List<T> separated(Function<AxiomTokens, T> item, String separator) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.apply(this));
        } while (accept(separator));
        return items;
    }

    <T> Set<T> list(Function<AxiomTokens, T> item) {
        return new LinkedHashSet<>(separated(item, ","));
    }

    /** The OWL API keeps operands in a set, which would silently turn {@code a DifferentFrom a} into a tautology. */
    <T> Set<T> distinct(List<T> operands) {
        Set<T> set = new LinkedHashSet<>(operands);
        if (set.size() < Math.max(2, operands.size())) {
            failureAt(next).problem = "This axiom needs two or more operands, all different.";
            throw new Mismatch();
        }
        return set;
    }

    /** An item with or without brackets around it. */
    <T> T bracketed(Function<AxiomTokens, T> item) {
        boolean open = accept("(");
        T result = item.apply(this);
        if (open) {
            expect(")");
        }
        return result;
    }

    OWLClass namedClass() {
        return name(EntityType.CLASS, names::getOWLClass);
    }

    OWLIndividual individual() {
        return name(EntityType.NAMED_INDIVIDUAL, names::getOWLIndividual);
    }

    OWLDatatype datatype() {
        return name(EntityType.DATATYPE, names::getOWLDatatype);
    }

    OWLDataProperty dataProperty() {
        return name(EntityType.DATA_PROPERTY, names::getOWLDataProperty);
    }

    OWLObjectPropertyExpression objectProperty() {
        Function<AxiomTokens, OWLObjectProperty> named =
                in -> name(EntityType.OBJECT_PROPERTY, names::getOWLObjectProperty);
        return accept("inverse") ? bracketed(named).getInverseProperty() : named.apply(this);
    }

    OWLPropertyExpression property() {
        failureAt(next).names.add(EntityType.DATA_PROPERTY);
        return names.getOWLDataProperty(word(next)) == null ? objectProperty() : dataProperty();
    }

    /** Protégé writes no comma between the object properties and the data properties of a key. */
    Set<OWLPropertyExpression> keyProperties() {
        Set<OWLPropertyExpression> properties = list(AxiomTokens::property);
        if (!word(next).isEmpty()) {
            properties.addAll(list(AxiomTokens::dataProperty));
        }
        return properties;
    }

    /** The classes, properties and individuals that have the next name. */
    List<OWLEntity> entities() {
        failureAt(next).names.addAll(List.of(EntityType.CLASS, EntityType.OBJECT_PROPERTY, EntityType.DATA_PROPERTY));
        return name(EntityType.NAMED_INDIVIDUAL, word -> {
            List<OWLEntity> found = Stream.<OWLEntity>of(names.getOWLClass(word), names.getOWLObjectProperty(word),
                    names.getOWLDataProperty(word), names.getOWLIndividual(word))
                    .filter(Objects::nonNull).collect(Collectors.toList());
            return found.isEmpty() ? null : found;
        });
    }

    OWLClassExpression classExpression() {
        OWLClassExpression expression = expression(Expressions::classExpression);
        failureAt(next).keywords.addAll(List.of("and", "or"));
        return expression;
    }

    OWLDataRange dataRange() {
        return expression(Expressions::parseDataRange);
    }

    OWLLiteral literal() {
        return expression(parser -> parser.parseLiteral(null));
    }

    private <T> T name(EntityType<?> type, Function<String, T> lookUp) {
        T entity = word(next).isEmpty() ? null : lookUp.apply(word(next));
        if (entity == null) {
            failureAt(next).names.add(type);
            throw new Mismatch();
        }
        next++;
        return entity;
    }

    /** Lets the OWL API read from the next token on, as far as it will. */
    private <T> T expression(Function<Expressions, T> read) {
        // It takes a left-out filler for owl:Thing only at the end of its text, so that ends at the axiom's keyword.
        int end = IntStream.range(next, starts.length).filter(this::endsExpression).findFirst().orElseThrow();
        Expressions parser = new Expressions(factory);
        parser.setOWLEntityChecker(names);
        parser.setStringToParse(" ".repeat(starts[next]) + text.substring(starts[next], starts[end]) + " ");
        try {
            T result = read.apply(parser);
            next = Math.min(indexOf(parser.lastToken(), end) + 1, end);
            if (!BEFORE_CLASS.matcher(word(Math.max(0, next - 1))).matches()) {
                return result;
            }
            failureAt(next).names.add(EntityType.CLASS);
        } catch (ParserException e) {
            SyntaxFailure failure = failureAt(indexOf(parser.lastToken(), end));
            List<Boolean> expected = List.of(e.isClassNameExpected(), e.isObjectPropertyNameExpected(),
                    e.isDataPropertyNameExpected(), e.isIndividualNameExpected(), e.isDatatypeNameExpected());
            List<EntityType<?>> types = List.of(EntityType.CLASS, EntityType.OBJECT_PROPERTY,
                    EntityType.DATA_PROPERTY, EntityType.NAMED_INDIVIDUAL, EntityType.DATATYPE);
            types.stream().filter(type -> expected.get(types.indexOf(type))).forEach(failure.names::add);
            e.getExpectedKeywords().stream().filter(keyword -> !keyword.matches("[$|].+")).sorted()
                    .forEach(failure.keywords::add);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | OWLRuntimeException e) {
            failureAt(indexOf(parser.lastToken(), end));
        }
        throw new Mismatch();
    }

    private boolean endsExpression(int token) {
        String word = word(token);
        return word.isEmpty() || AFTER_CLASS.matcher(word).matches() && names.getOWLClass(word) == null;
    }

    private int indexOf(ManchesterOWLSyntaxTokenizer.Token token, int end) {
        int at = next;
        while (at < end && !(tokens.get(at).getToken().equals(token.getToken()) && starts[at] >= token.getPos() - 1)) {
            at++;
        }
        return at;
    }

    /** Where to note what was expected at a token. Notes about an earlier token than the furthest go nowhere. */
    private SyntaxFailure failureAt(int token) {
        if (furthest == null || furthest.start < starts[token]) {
            furthest = new SyntaxFailure(starts[token], word(token));
        }
        return furthest.start == starts[token] ? furthest : new SyntaxFailure(starts[token], word(token));
    }

    /** Empty at the end of the text. */
    private String word(int token) {
        return token == tokens.size() - 1 ? "" : tokens.get(token).getToken();
    }

    /** The form that is being tried does not fit. */
    private static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1;

        Mismatch() {
            super(null, null, false, false);
        }
    }

    /** Opens the OWL API's parser up, to read an expression that the end of the text need not follow. */
    private static final class Expressions extends ManchesterOWLSyntaxParserImpl {
        Expressions(OWLDataFactory factory) {
            super(OWLOntologyLoaderConfiguration::new, factory);
        }

        OWLClassExpression classExpression() {
            return parseUnion();
        }

        ManchesterOWLSyntaxTokenizer.Token lastToken() {
            return getLastToken();
        }
    }
}
