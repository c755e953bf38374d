package org.wherefore.bridge;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.Test;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.ClassExpressionType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLLogicalAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.RemoveAxiom;
import org.semanticweb.owlapi.model.SWRLRule;
import org.wherefore.Fixtures;

/** Every construct of OWL 2 and SWRL crosses to the library, comes back, and is found again in the ontology. */
public class EveryConstructTest {
    private static final List<String> AXIOMS = List.of(
            "SubClassOf(Annotation(rdfs:comment \"why\") :A ObjectIntersectionOf(:B :C))",
            "SubClassOf(:A ObjectUnionOf(:C ObjectComplementOf(:D)))",
            "SubClassOf(ObjectOneOf(:a :b) ObjectSomeValuesFrom(ObjectInverseOf(:r) ObjectAllValuesFrom(:r :B)))",
            "EquivalentClasses(:A ObjectHasValue(:r :a) ObjectHasSelf(:r))",
            "DisjointClasses(ObjectMinCardinality(200 :r) ObjectMaxCardinality(3 :s :B) ObjectExactCardinality(0 :t))",
            "DisjointUnion(:A DataSomeValuesFrom(:p DataUnionOf(xsd:int xsd:byte)) DataAllValuesFrom(:p rdfs:Literal))",
            "SubClassOf(DataMinCardinality(1 :p) DataMaxCardinality(2 :p DataComplementOf(xsd:integer)))",
            "SubClassOf(DataExactCardinality(1 :p DataOneOf(\"a\"^^xsd:string \"b\"@EN-gb)) DataHasValue(:p \"x@y\"))",
            "SubObjectPropertyOf(:r :s)", "SubObjectPropertyOf(ObjectPropertyChain(:s :r :s) :t)",
            "EquivalentObjectProperties(:r :s)", "DisjointObjectProperties(:r :s :t)", "InverseObjectProperties(:s :r)",
            "InverseObjectProperties(:r :r)", "ObjectPropertyDomain(:r :A)", "ObjectPropertyRange(:r :A)",
            "FunctionalObjectProperty(:r)", "InverseFunctionalObjectProperty(:r)", "ReflexiveObjectProperty(:r)",
            "IrreflexiveObjectProperty(:r)", "SymmetricObjectProperty(:r)", "AsymmetricObjectProperty(:r)",
            "TransitiveObjectProperty(:r)", "SubDataPropertyOf(:p :q)", "EquivalentDataProperties(:p :q)",
            "DisjointDataProperties(:p :q)", "DataPropertyDomain(:p :A)", "FunctionalDataProperty(:p)",
            "DataPropertyRange(:p DataIntersectionOf(xsd:int xsd:positiveInteger))",
            "DatatypeDefinition(:T DatatypeRestriction(xsd:integer xsd:minInclusive \"1\"^^xsd:integer))",
            "HasKey(:A (:r ObjectInverseOf(:s)) (:p))", "HasKey(:A () (:p))", "SameIndividual(:a :b :c)",
            "DifferentIndividuals(:a :b)", "ClassAssertion(:A _:x)", "ObjectPropertyAssertion(:r :a _:y)",
            "NegativeObjectPropertyAssertion(:r :b :a)", "DataPropertyAssertion(:p :a \"\\\"é\\\\ 😀) \n\")",
            "NegativeDataPropertyAssertion(:p :a \"1.50\"^^xsd:decimal)", "SubClassOf(owl:Thing owl:Nothing)",
            "DLSafeRule(Body(ClassAtom(:A Variable(:x)) DataPropertyAtom(:p Variable(:x) Variable(:v))"
                    + " DataRangeAtom(xsd:int Variable(:v)) BuiltInAtom(:less Variable(:v) \"3\"^^xsd:int)"
                    + " DifferentIndividualsAtom(Variable(:x) :a))"
                    + " Head(ObjectPropertyAtom(:r Variable(:x) :a) SameIndividualAtom(:b Variable(:x))))");

    @Test
    public void theListHasEveryKindOfAxiomAndClassExpression() {
        Set<OWLLogicalAxiom> axioms = Fixtures.ontology(String.join("\n", AXIOMS)).getLogicalAxioms();
        assertEquals(AxiomType.AXIOM_TYPES.stream().filter(AxiomType::isLogical).collect(Collectors.toSet()),
                axioms.stream().map(OWLAxiom::getAxiomType).collect(Collectors.toSet()));
        assertEquals(Set.of(ClassExpressionType.values()), axioms.stream()
                .flatMap(axiom -> axiom.getNestedClassExpressions().stream())
                .map(OWLClassExpression::getClassExpressionType).collect(Collectors.toSet()));
    }

    @Test
    public void whatIsWrittenIsReadBack() {
        for (String text : AXIOMS) {
            OWLAxiom axiom = Fixtures.axiom(text).getAxiomWithoutAnnotations();
            OWLObject read = OfnReader.read(Fixtures.FACTORY, OfnWriter.write(axiom));
            assertEquals(axiom.toString().replace("^^xsd:string", ""), read.toString().replace("^^xsd:string", ""));
        }
    }

    /** The question crosses as text and the ontology in the encoding: the library must take them for one axiom. */
    @Test
    public void theLibraryGivesEachAxiomBackAsItsOwnRepairOrAsSetAside() {
        for (String text : AXIOMS) {
            OWLOntology ontology = Fixtures.ontology(text);
            OWLAxiom axiom = ontology.getLogicalAxioms().iterator().next();
            try (Session session = new Session(ontology, name -> null)) {
                Answer answer = Fixtures.ask(session, new Request(Request.Command.REPAIR, axiom));
                Answer.AxiomSet given = new Answer.AxiomSet();
                if (axiom instanceof SWRLRule) {
                    given.axioms =
                            List.of(Fixtures.ask(session, new Request(Request.Command.INFO)).setAside.get(0).axiom);
                } else {
                    assertEquals(text, 1, answer.repairs.size());
                    given = answer.repairs.get(0);
                }
                assertEquals(text, Answer.Verdict.FOLLOWS, answer.verdict);
                assertEquals(text, List.of(new RemoveAxiom(ontology, axiom)),
                        Statements.removal(ontology, given.axioms));
            }
        }
    }

    @Test
    public void malformedTextIsRefused() {
        for (String text : List.of("", "SubClassOf(<urn:A>", "Guess(<urn:A>)", "ObjectHasSelf(<urn:r>) x", "\"open",
                "ObjectMinCardinality(4294967295 <urn:r>)", "SubClassOf(<urn:A> ObjectInverseOf(<urn:r>))")) {
            assertThrows(text, WhereforeException.class, () -> OfnReader.read(Fixtures.FACTORY, text));
        }
    }
}
