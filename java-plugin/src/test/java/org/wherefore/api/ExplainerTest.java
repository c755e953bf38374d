package org.wherefore.api;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonParser;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.After;
import org.junit.Test;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.wherefore.Fixtures;

/** The Java API, with no Protégé on the class path. */
public class ExplainerTest {
    private static final OWLAxiom CAT_IS_ANIMAL = Fixtures.axiom("SubClassOf(:Cat :Animal)");
    private static final OWLAxiom CAT_IS_HUNTER = Fixtures.axiom("SubClassOf(:Cat :Hunter)");

    private final OWLOntology ontology = Fixtures.ontology("SubClassOf(:Cat :Pet) SubClassOf(:Pet :Animal)"
            + " SubClassOf(:Cat ObjectSomeValuesFrom(:eats :Mouse)) AnnotationAssertion(rdfs:label :Pet \"house pet\")"
            + " EquivalentClasses(:Hunter ObjectSomeValuesFrom(:eats :Animal))");
    private final Explainer explainer = Explainer.open(ontology);

    @After
    public void close() {
        explainer.close();
    }

    @Test
    public void whatFollowsHasAProofJustificationsAndRepairs() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.protege.editor.owl.OWLEditorKit"));
        Set<OWLAxiom> both = Fixtures.ontology("SubClassOf(:Cat :Pet) SubClassOf(:Pet :Animal)").getAxioms();
        Explanation why = explainer.ask(CAT_IS_ANIMAL);
        assertEquals(Verdict.FOLLOWS, why.getVerdict());
        assertEquals(List.of(both), why.getJustifications());
        ProofStep proof = why.getProof().orElseThrow();
        assertEquals(CAT_IS_ANIMAL, proof.getConclusion());
        assertEquals(both, proof.getPremises().stream().map(ProofStep::getConclusion).collect(Collectors.toSet()));
        assertTrue(why.toMarkdown(), why.toMarkdown().contains("house pet"));
        assertEquals("follows", JsonParser.parseString(why.toJson()).getAsJsonObject().get("verdict").getAsString());

        Explanation repairs = explainer.repair(CAT_IS_ANIMAL, 5);
        assertTrue(repairs.isComplete());
        assertEquals(both.stream().map(Set::of).collect(Collectors.toSet()), Set.copyOf(repairs.getRepairs()));
    }

    @Test
    public void whatDoesNotFollowHasACounterexampleAndHypothesesThatWork() {
        Explanation whyNot = explainer.ask(CAT_IS_HUNTER);
        assertEquals(Verdict.DOES_NOT_FOLLOW, whyNot.getVerdict());
        assertEquals(Set.of("Thing", "Cat", "Pet", "Animal", "Mouse", "eats"), whyNot.getCounterexample().stream()
                .flatMap(axiom -> axiom.getSignature().stream()).map(name -> name.getIRI().getShortForm())
                .collect(Collectors.toSet()));
        List<Set<OWLAxiom>> hypotheses = explainer.abduce(List.of(CAT_IS_HUNTER), 5).getHypotheses();
        assertTrue(hypotheses.toString(), hypotheses.contains(Set.of(Fixtures.axiom("SubClassOf(:Mouse :Animal)"))));
        ontology.getOWLOntologyManager().addAxioms(ontology, hypotheses.get(0));
        assertEquals(Verdict.FOLLOWS, explainer.check(CAT_IS_HUNTER).getVerdict());
    }

    @Test
    public void misuseIsRefusedWithItsCause() {
        assertThrows(IllegalArgumentException.class, () -> explainer.justify(CAT_IS_ANIMAL, 0));
        String message = assertThrows(ExplanationException.class,
                () -> explainer.check(Fixtures.axiom("Declaration(Class(:Cat))"))).getMessage();
        assertTrue(message, message.contains("logical axiom"));
        explainer.setTimeLimit(Duration.ZERO);
        assertTrue(explainer.justify(CAT_IS_ANIMAL, 1).getReason().orElseThrow().contains("time limit"));
        explainer.close();
        assertThrows(IllegalStateException.class, () -> explainer.check(CAT_IS_ANIMAL));
    }
}
