package org.wherefore.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.Test;
import org.semanticweb.owlapi.expression.ShortFormEntityChecker;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.util.BidirectionalShortFormProviderAdapter;
import org.semanticweb.owlapi.util.SimpleShortFormProvider;
import org.wherefore.Fixtures;

/** Axioms as users type them, beside the OWL API's reading of their functional syntax. */
public class AxiomParserTest {
    private final OWLOntology names =
            Fixtures.ontology("SubClassOf(:A ObjectUnionOf(:B :C :Punned owl:Thing owl:Nothing)) "
            + "SubObjectPropertyOf(:r :s) SubDataPropertyOf(:p :q) SameIndividual(:a :b :c :Punned) "
            + "DatatypeDefinition(:T xsd:integer)");
    private final AxiomParser parser = new AxiomParser(Fixtures.FACTORY, new ShortFormEntityChecker(
            new BidirectionalShortFormProviderAdapter(Set.of(names), new SimpleShortFormProvider())));

    @Test
    public void readsEveryKindOfAxiom() throws SyntaxFailure {
        String[] pairs = {
            "A SubClassOf B", "SubClassOf(:A :B)",
            "  A\nsubclassof: r some (B or(C))", "SubClassOf(:A ObjectSomeValuesFrom(:r ObjectUnionOf(:B :C)))",
            "r some A and B SubClassOf C", "SubClassOf(ObjectIntersectionOf(ObjectSomeValuesFrom(:r :A) :B) :C)",
            "((not A)) EquivalentTo {a}", "EquivalentClasses(ObjectComplementOf(:A) ObjectOneOf(:a))",
            "r min 2 DisjointWith r value a", "DisjointClasses(ObjectMinCardinality(2 :r) ObjectHasValue(:r :a))",
            "DisjointClasses: A,B , (C)", "DisjointClasses(:A :B :C)",
            "A DisjointUnionOf B, C", "DisjointUnion(:A :B :C)",
            "A HasKey p, inverse r", "HasKey(:A (ObjectInverseOf(:r)) (:p))",
            "a Types: A and B", "ClassAssertion(ObjectIntersectionOf(:A :B) :a)",
            "Punned Type Punned", "ClassAssertion(:Punned :Punned)",
            "Punned SubClassOf Nothing", "SubClassOf(:Punned owl:Nothing)",
            "a r b", "ObjectPropertyAssertion(:r :a :b)",
            "not (a r b)", "NegativeObjectPropertyAssertion(:r :a :b)",
            "a p 3", "DataPropertyAssertion(:p :a \"3\"^^xsd:integer)",
            "a not p \"x y\"@en", "NegativeDataPropertyAssertion(:p :a \"x y\"@en)",
            "a SameAs b", "SameIndividual(:a :b)",
            "DifferentIndividuals: a, b, c", "DifferentIndividuals(:a :b :c)",
            "inverse (r) SubPropertyOf s", "SubObjectPropertyOf(ObjectInverseOf(:r) :s)",
            "s o r SubPropertyOf s", "SubObjectPropertyOf(ObjectPropertyChain(:s :r) :s)",
            "r InverseOf s", "InverseObjectProperties(:r :s)",
            "r EquivalentTo s", "EquivalentObjectProperties(:r :s)",
            "p DisjointWith q", "DisjointDataProperties(:p :q)",
            "r Range A or B", "ObjectPropertyRange(:r ObjectUnionOf(:A :B))",
            "p Domain A", "DataPropertyDomain(:p :A)",
            "p Range integer[>= 1]",
            "DataPropertyRange(:p DatatypeRestriction(xsd:integer xsd:minInclusive \"1\"^^xsd:integer))",
            "Functional: p", "FunctionalDataProperty(:p)",
            "Irreflexive r", "IrreflexiveObjectProperty(:r)",
            "T EquivalentTo integer", "DatatypeDefinition(:T xsd:integer)",
        };
        for (int at = 0; at < pairs.length; at += 2) {
            OWLAxiom expected = Fixtures.axiom(pairs[at + 1]);
            assertEquals(pairs[at], expected, parser.parse(pairs[at]));
            if (!expected.isOfType(AxiomType.DATATYPE_DEFINITION)) {
                assertEquals("as the OWL API renders it", expected, parser.parse(Fixtures.render(expected)));
            }
        }
    }

    @Test
    public void saysWhereItFailsAndWhatCouldStandThere() {
        SyntaxFailure name = failure("A SubClassOf r some Bee");
        assertEquals(List.of(20, "Bee"), List.of(name.start, name.found));
        assertTrue(name.names.contains(EntityType.CLASS));
        assertTrue(failure("(A) +**").keywords.containsAll(List.of("SubClassOf", "DisjointWith", "and")));
        assertEquals(Set.of(EntityType.NAMED_INDIVIDUAL), failure("a r +**").names);
        assertEquals("The axiom is not finished. Expected an individual.", failure("a SameAs").getMessage());
        assertEquals("C", failure("A SubClassOf B C").found);
        assertTrue(failure("a DifferentFrom a").getMessage().contains("all different"));
    }

    @Test
    public void noUnfinishedAxiomIsReadAsAnother() {
        for (String text : List.of("", "A", "A SubClassOf", "A SubClassOf r some", "A SubClassOf B and",
                "A SubClassOf not", "r some SubClassOf A", "A SubClassOf (B", "p Range", "a p",
                "A SubClassOf r min -1", "A\\", "'A", "<", "\\")) {
            assertTrue(text, failure(text).start <= text.length());
        }
    }

    @Test
    public void readsListsOfNames() throws SyntaxFailure {
        assertEquals(Set.of(), parser.parseNames(" "));
        assertEquals(List.of("A", "r", "Punned", "Punned"),
                parser.parseNames("A, r,Punned").stream().map(Fixtures::render).collect(Collectors.toList()));
        assertEquals("Z", assertThrows(SyntaxFailure.class, () -> parser.parseNames("A, Z")).found);
    }

    private SyntaxFailure failure(String text) {
        return assertThrows(text, SyntaxFailure.class, () -> parser.parse(text));
    }
}
