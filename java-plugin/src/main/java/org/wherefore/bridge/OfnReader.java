package org.wherefore.bridge;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLDArgument;
import org.semanticweb.owlapi.model.SWRLIArgument;
import org.semanticweb.owlapi.model.SWRLVariable;
import org.semanticweb.owlapi.vocab.OWL2Datatype;
import org.semanticweb.owlapi.vocab.OWLFacet;

/**
 * Reads the functional syntax of answers back into OWL API objects. The OWL API's own parser wants a whole document,
 * and renames anonymous individuals.
 */
public final class OfnReader {
    private final OWLDataFactory factory;
    private final String text;
    private int at;

    private OfnReader(OWLDataFactory factory, String text) {
        this.factory = factory;
        this.text = text;
    }

    /** Reads an axiom, a literal or a compound expression. A bare name does not say what it names. */
    public static OWLObject read(OWLDataFactory factory, String ofn) {
        OfnReader reader = new OfnReader(factory, ofn);
        try {
            OWLObject object = reader.peek() == '"' ? reader.literal() : reader.compound();
            if (reader.at == ofn.length()) {
                return object;
            }
        } catch (IndexOutOfBoundsException | ClassCastException | IllegalArgumentException | OWLRuntimeException e) {
            throw new WhereforeException("The OWL API cannot hold " + ofn, e);
        }
        throw new WhereforeException("There is text after the end of " + ofn);
    }

    private OWLObject compound() {
        String operator = word();
        expect('(');
        OWLObject object = expression(operator);
        expect(')');
        return object;
    }

    private OWLObject expression(String operator) {
        switch (operator) {
            case "ObjectInverseOf": return factory.getOWLObjectInverseOf(role().asOWLObjectProperty());
            case "DataIntersectionOf": return factory.getOWLDataIntersectionOf(set(this::range));
            case "DataUnionOf": return factory.getOWLDataUnionOf(set(this::range));
            case "DataComplementOf": return factory.getOWLDataComplementOf(range());
            case "DataOneOf": return factory.getOWLDataOneOf(set(this::literal));
            case "DatatypeRestriction": return factory.getOWLDatatypeRestriction(datatype(), set(this::facet));
            case "ObjectIntersectionOf": return factory.getOWLObjectIntersectionOf(set(this::type));
            case "ObjectUnionOf": return factory.getOWLObjectUnionOf(set(this::type));
            case "ObjectComplementOf": return factory.getOWLObjectComplementOf(type());
            case "ObjectOneOf": return factory.getOWLObjectOneOf(set(this::individual));
            case "ObjectSomeValuesFrom": return factory.getOWLObjectSomeValuesFrom(role(), type());
            case "ObjectAllValuesFrom": return factory.getOWLObjectAllValuesFrom(role(), type());
            case "ObjectHasValue": return factory.getOWLObjectHasValue(role(), individual());
            case "ObjectHasSelf": return factory.getOWLObjectHasSelf(role());
            case "ObjectMinCardinality": return factory.getOWLObjectMinCardinality(number(), role(), filler());
            case "ObjectMaxCardinality": return factory.getOWLObjectMaxCardinality(number(), role(), filler());
            case "ObjectExactCardinality": return factory.getOWLObjectExactCardinality(number(), role(), filler());
            case "DataSomeValuesFrom": return factory.getOWLDataSomeValuesFrom(data(), range());
            case "DataAllValuesFrom": return factory.getOWLDataAllValuesFrom(data(), range());
            case "DataHasValue": return factory.getOWLDataHasValue(data(), literal());
            case "DataMinCardinality": return factory.getOWLDataMinCardinality(number(), data(), range());
            case "DataMaxCardinality": return factory.getOWLDataMaxCardinality(number(), data(), range());
            case "DataExactCardinality": return factory.getOWLDataExactCardinality(number(), data(), range());
            default: return axiom(operator);
        }
    }

    private OWLObject axiom(String operator) {
        switch (operator) {
            case "SubObjectPropertyOf":
                return startsWith("ObjectPropertyChain")
                        ? factory.getOWLSubPropertyChainOfAxiom(group(this::role), role())
                        : factory.getOWLSubObjectPropertyOfAxiom(role(), role());
            case "HasKey": return key();
            case "SubClassOf": return factory.getOWLSubClassOfAxiom(type(), type());
            case "EquivalentClasses": return factory.getOWLEquivalentClassesAxiom(set(this::type));
            case "DisjointClasses": return factory.getOWLDisjointClassesAxiom(set(this::type));
            case "DisjointUnion": return factory.getOWLDisjointUnionAxiom(type().asOWLClass(), set(this::type));
            case "EquivalentObjectProperties": return factory.getOWLEquivalentObjectPropertiesAxiom(set(this::role));
            case "DisjointObjectProperties": return factory.getOWLDisjointObjectPropertiesAxiom(set(this::role));
            case "InverseObjectProperties": return factory.getOWLInverseObjectPropertiesAxiom(role(), role());
            case "ObjectPropertyDomain": return factory.getOWLObjectPropertyDomainAxiom(role(), type());
            case "ObjectPropertyRange": return factory.getOWLObjectPropertyRangeAxiom(role(), type());
            case "FunctionalObjectProperty": return factory.getOWLFunctionalObjectPropertyAxiom(role());
            case "InverseFunctionalObjectProperty": return factory.getOWLInverseFunctionalObjectPropertyAxiom(role());
            case "ReflexiveObjectProperty": return factory.getOWLReflexiveObjectPropertyAxiom(role());
            case "IrreflexiveObjectProperty": return factory.getOWLIrreflexiveObjectPropertyAxiom(role());
            case "SymmetricObjectProperty": return factory.getOWLSymmetricObjectPropertyAxiom(role());
            case "AsymmetricObjectProperty": return factory.getOWLAsymmetricObjectPropertyAxiom(role());
            case "TransitiveObjectProperty": return factory.getOWLTransitiveObjectPropertyAxiom(role());
            case "SubDataPropertyOf": return factory.getOWLSubDataPropertyOfAxiom(data(), data());
            case "EquivalentDataProperties": return factory.getOWLEquivalentDataPropertiesAxiom(set(this::data));
            case "DisjointDataProperties": return factory.getOWLDisjointDataPropertiesAxiom(set(this::data));
            case "DataPropertyDomain": return factory.getOWLDataPropertyDomainAxiom(data(), type());
            case "DataPropertyRange": return factory.getOWLDataPropertyRangeAxiom(data(), range());
            case "FunctionalDataProperty": return factory.getOWLFunctionalDataPropertyAxiom(data());
            case "DatatypeDefinition": return factory.getOWLDatatypeDefinitionAxiom(datatype(), range());
            case "SameIndividual": return factory.getOWLSameIndividualAxiom(set(this::individual));
            case "DifferentIndividuals": return factory.getOWLDifferentIndividualsAxiom(set(this::individual));
            case "ClassAssertion": return factory.getOWLClassAssertionAxiom(type(), individual());
            case "ObjectPropertyAssertion":
                return factory.getOWLObjectPropertyAssertionAxiom(role(), individual(), individual());
            case "NegativeObjectPropertyAssertion":
                return factory.getOWLNegativeObjectPropertyAssertionAxiom(role(), individual(), individual());
            case "DataPropertyAssertion":
                return factory.getOWLDataPropertyAssertionAxiom(data(), individual(), literal());
            case "NegativeDataPropertyAssertion":
                return factory.getOWLNegativeDataPropertyAssertionAxiom(data(), individual(), literal());
            default: return rulePart(operator);
        }
    }

    private OWLObject rulePart(String operator) {
        switch (operator) {
            case "DLSafeRule": return factory.getSWRLRule(atoms(), atoms());
            case "Variable": return factory.getSWRLVariable(iri());
            case "ClassAtom": return factory.getSWRLClassAtom(type(), thing());
            case "DataRangeAtom": return factory.getSWRLDataRangeAtom(range(), value());
            case "ObjectPropertyAtom": return factory.getSWRLObjectPropertyAtom(role(), thing(), thing());
            case "DataPropertyAtom": return factory.getSWRLDataPropertyAtom(data(), thing(), value());
            case "BuiltInAtom": return factory.getSWRLBuiltInAtom(iri(), list(this::value));
            case "SameIndividualAtom": return factory.getSWRLSameIndividualAtom(thing(), thing());
            case "DifferentIndividualsAtom": return factory.getSWRLDifferentIndividualsAtom(thing(), thing());
            default: throw new IllegalArgumentException("there is no operator " + operator);
        }
    }

    private OWLAxiom key() {
        OWLClassExpression type = type();
        Set<OWLPropertyExpression> properties = new LinkedHashSet<>(group(this::role));
        properties.addAll(group(this::data));
        return factory.getOWLHasKeyAxiom(type, properties);
    }

    private OWLClassExpression type() {
        return peek() == '<' ? factory.getOWLClass(iri()) : (OWLClassExpression) compound();
    }

    private OWLClassExpression filler() {
        return peek() == ')' ? factory.getOWLThing() : type();
    }

    private OWLObjectPropertyExpression role() {
        return peek() == '<' ? factory.getOWLObjectProperty(iri()) : (OWLObjectPropertyExpression) compound();
    }

    private OWLDataProperty data() {
        return factory.getOWLDataProperty(iri());
    }

    private OWLDatatype datatype() {
        return factory.getOWLDatatype(iri());
    }

    private OWLDataRange range() {
        if (peek() == ')') {
            return factory.getTopDatatype();
        }
        return peek() == '<' ? datatype() : (OWLDataRange) compound();
    }

    private OWLFacetRestriction facet() {
        return factory.getOWLFacetRestriction(OWLFacet.getFacet(iri()), literal());
    }

    private OWLIndividual individual() {
        return peek() == '<' ? factory.getOWLNamedIndividual(iri()) : factory.getOWLAnonymousIndividual(word());
    }

    private SWRLIArgument thing() {
        return startsWith("Variable") ? (SWRLVariable) compound() : factory.getSWRLIndividualArgument(individual());
    }

    private SWRLDArgument value() {
        return startsWith("Variable") ? (SWRLVariable) compound() : factory.getSWRLLiteralArgument(literal());
    }

    private Set<SWRLAtom> atoms() {
        return new LinkedHashSet<>(group(() -> (SWRLAtom) compound()));
    }

    private int number() {
        return Integer.parseInt(word());
    }

    private OWLLiteral literal() {
        expect('"');
        StringBuilder content = new StringBuilder();
        for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
            content.append(c == '\\' ? text.charAt(at++) : c);
        }
        if (text.startsWith("@", at)) {
            return factory.getOWLLiteral(content.toString(), word().substring(1));
        } else if (text.startsWith("^^", at)) {
            at += 2;
            return factory.getOWLLiteral(content.toString(), datatype());
        }
        return factory.getOWLLiteral(content.toString(), OWL2Datatype.XSD_STRING);
    }

    private IRI iri() {
        expect('<');
        int start = at;
        at = text.indexOf('>', start) + 1;
        return IRI.create(text.substring(start, at - 1));
    }

    /** Items in brackets, after a word that may be empty. */
    private <T> List<T> group(Supplier<T> item) {
        word();
        expect('(');
        List<T> items = list(item);
        expect(')');
        return items;
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (peek() != ')') {
            items.add(item.get());
        }
        return items;
    }

    private <T> Set<T> set(Supplier<T> item) {
        return new LinkedHashSet<>(list(item));
    }

    private String word() {
        peek();
        int start = at;
        while (at < text.length() && " ()".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean startsWith(String word) {
        peek();
        return text.startsWith(word, at);
    }

    private char peek() {
        while (text.charAt(at) == ' ') {
            at++;
        }
        return text.charAt(at);
    }

    private void expect(char wanted) {
        if (peek() != wanted) {
            throw new IllegalArgumentException("expected " + wanted + " at " + at);
        }
        at++;
    }
}
