package org.wherefore.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.expression.OWLEntityChecker;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;

/**
 * Reads one logical axiom in Manchester syntax, as Protégé shows it. The OWL API reads the expressions; its own axiom
 * parser lacks most assertions, and takes {@code r some A and B SubClassOf C} for {@code r some (A and B) …}.
 */
public final class AxiomParser {
    private final List<Function<AxiomTokens, OWLAxiom>> forms = new ArrayList<>();
    private final OWLDataFactory factory;
    private final OWLEntityChecker names;

    public AxiomParser(OWLDataFactory factory, OWLEntityChecker names) {
        this.factory = factory;
        this.names = names;
        addClassAxioms();
        addAssertions();
        addObjectPropertyAxioms();
        addDataPropertyAxioms();
    }

    /** Tries every form. If none fits, the failure holds all that could have stood where reading got furthest. */
    public OWLAxiom parse(String text) throws SyntaxFailure {
        AxiomTokens tokens = new AxiomTokens(factory, names, text);
        for (Function<AxiomTokens, OWLAxiom> form : forms) {
            Optional<OWLAxiom> axiom = tokens.readWhole(form);
            if (axiom.isPresent()) {
                return axiom.get();
            }
        }
        throw tokens.failure();
    }

    public OWLClassExpression parseClass(String text) throws SyntaxFailure {
        AxiomTokens tokens = new AxiomTokens(factory, names, text);
        return tokens.readWhole(AxiomTokens::classExpression).orElseThrow(tokens::failure);
    }

    /** Reads names with commas between them; none from a blank text. A punned name stands for all its entities. */
    public Set<OWLEntity> parseNames(String text) throws SyntaxFailure {
        if (text.isBlank()) {
            return Set.of();
        }
        AxiomTokens tokens = new AxiomTokens(factory, names, text);
        return tokens.readWhole(in -> in.list(AxiomTokens::entities)).orElseThrow(tokens::failure).stream()
                .flatMap(List::stream).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void addClassAxioms() {
        Function<AxiomTokens, OWLClassExpression> type = AxiomTokens::classExpression;
        infix(type, "SubClassOf", type, factory::getOWLSubClassOfAxiom);
        nary(type, "EquivalentTo", "EquivalentClasses", factory::getOWLEquivalentClassesAxiom);
        nary(type, "DisjointWith", "DisjointClasses", factory::getOWLDisjointClassesAxiom);
        infix(AxiomTokens::namedClass, "DisjointUnionOf", in -> in.list(type), factory::getOWLDisjointUnionAxiom);
        infix(type, "HasKey", AxiomTokens::keyProperties, factory::getOWLHasKeyAxiom);
    }

    private void addAssertions() {
        Function<AxiomTokens, OWLIndividual> individual = AxiomTokens::individual;
        infix(individual, "Type", AxiomTokens::classExpression,
                (a, type) -> factory.getOWLClassAssertionAxiom(type, a));
        nary(individual, "SameAs", "SameIndividual", factory::getOWLSameIndividualAxiom);
        nary(individual, "DifferentFrom", "DifferentIndividuals", factory::getOWLDifferentIndividualsAxiom);
        forms.add(in -> {
            OWLIndividual subject = in.individual();
            return fact(in, subject, in.accept("not"));
        });
        prefix("not", in -> in.bracketed(inner -> fact(inner, inner.individual(), true)), axiom -> axiom);
    }

    private OWLAxiom fact(AxiomTokens in, OWLIndividual subject, boolean negative) {
        OWLPropertyExpression property = in.property();
        if (property instanceof OWLDataProperty) {
            OWLDataProperty data = (OWLDataProperty) property;
            return negative ? factory.getOWLNegativeDataPropertyAssertionAxiom(data, subject, in.literal())
                    : factory.getOWLDataPropertyAssertionAxiom(data, subject, in.literal());
        }
        OWLObjectPropertyExpression role = (OWLObjectPropertyExpression) property;
        return negative ? factory.getOWLNegativeObjectPropertyAssertionAxiom(role, subject, in.individual())
                : factory.getOWLObjectPropertyAssertionAxiom(role, subject, in.individual());
    }

    private void addObjectPropertyAxioms() {
        Function<AxiomTokens, OWLObjectPropertyExpression> role = AxiomTokens::objectProperty;
        infix(in -> in.separated(role, "o"), "SubPropertyOf", role, (chain, sup) -> chain.size() == 1
                ? factory.getOWLSubObjectPropertyOfAxiom(chain.get(0), sup)
                : factory.getOWLSubPropertyChainOfAxiom(chain, sup));
        nary(role, "EquivalentTo", "EquivalentProperties", factory::getOWLEquivalentObjectPropertiesAxiom);
        nary(role, "DisjointWith", "DisjointProperties", factory::getOWLDisjointObjectPropertiesAxiom);
        infix(role, "InverseOf", role, factory::getOWLInverseObjectPropertiesAxiom);
        infix(role, "Domain", AxiomTokens::classExpression, factory::getOWLObjectPropertyDomainAxiom);
        infix(role, "Range", AxiomTokens::classExpression, factory::getOWLObjectPropertyRangeAxiom);
        prefix("Functional", role, factory::getOWLFunctionalObjectPropertyAxiom);
        prefix("InverseFunctional", role, factory::getOWLInverseFunctionalObjectPropertyAxiom);
        prefix("Transitive", role, factory::getOWLTransitiveObjectPropertyAxiom);
        prefix("Symmetric", role, factory::getOWLSymmetricObjectPropertyAxiom);
        prefix("Asymmetric", role, factory::getOWLAsymmetricObjectPropertyAxiom);
        prefix("Reflexive", role, factory::getOWLReflexiveObjectPropertyAxiom);
        prefix("Irreflexive", role, factory::getOWLIrreflexiveObjectPropertyAxiom);
    }

    private void addDataPropertyAxioms() {
        Function<AxiomTokens, OWLDataProperty> data = AxiomTokens::dataProperty;
        infix(data, "SubPropertyOf", data, factory::getOWLSubDataPropertyOfAxiom);
        nary(data, "EquivalentTo", "EquivalentProperties", factory::getOWLEquivalentDataPropertiesAxiom);
        nary(data, "DisjointWith", "DisjointProperties", factory::getOWLDisjointDataPropertiesAxiom);
        infix(data, "Domain", AxiomTokens::classExpression, factory::getOWLDataPropertyDomainAxiom);
        infix(data, "Range", AxiomTokens::dataRange, factory::getOWLDataPropertyRangeAxiom);
        prefix("Functional", data, factory::getOWLFunctionalDataPropertyAxiom);
        infix(AxiomTokens::datatype, "EquivalentTo", AxiomTokens::dataRange, factory::getOWLDatatypeDefinitionAxiom);
    }

    private <L, R> void infix(Function<AxiomTokens, L> left, String keyword, Function<AxiomTokens, R> right,
            BiFunction<L, R, OWLAxiom> axiom) {
        forms.add(in -> axiom.apply(left.apply(in), right.apply(in.expect(keyword))));
    }

    private <T> void prefix(String keyword, Function<AxiomTokens, T> operand, Function<T, OWLAxiom> axiom) {
        forms.add(in -> axiom.apply(operand.apply(in.expect(keyword))));
    }

    /** {@code a Keyword b}, and {@code Heading: a, b, c}. */
    private <T> void nary(Function<AxiomTokens, T> operand, String keyword, String heading,
            Function<Set<T>, OWLAxiom> axiom) {
        forms.add(in -> axiom.apply(in.distinct(List.of(operand.apply(in), operand.apply(in.expect(keyword))))));
        prefix(heading, in -> in.distinct(in.separated(operand, ",")), axiom);
    }
}
