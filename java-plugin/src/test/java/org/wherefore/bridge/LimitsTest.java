package org.wherefore.bridge;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import org.junit.After;
import org.junit.Test;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.RemoveAxiom;
import org.wherefore.Fixtures;
import org.wherefore.api.Explainer;
import org.wherefore.api.Explanation;

/** Deep nesting and huge cardinalities get an answer or a clear refusal, and the session goes on. */
public class LimitsTest {
    private static final OWLAxiom A_IS_C = Fixtures.axiom("SubClassOf(:A :C)");
    private static final OWLDataFactory FACTORY = Fixtures.FACTORY;

    private final OWLOntology ontology = Fixtures.ontology("SubClassOf(:A :B)");
    private final Session session = new Session(ontology, name -> null);
    /** The OWL API itself recurses as it stores an axiom. */
    private final ExecutorService editor = Threads.serial("editor");

    @After
    public void close() {
        session.close();
        editor.shutdown();
    }

    @Test
    public void nestingUpToTheLimitIsExplainedToACallerWithASmallStack() throws Exception {
        OWLClassExpression deep = nested(Terms.MAX_DEPTH - 1);
        edit(new AddAxiom(ontology, FACTORY.getOWLSubClassOfAxiom(type("A"), deep)));
        edit(new AddAxiom(ontology, FACTORY.getOWLSubClassOfAxiom(deep, type("C"))));
        try (Explainer explainer = Explainer.open(ontology)) {
            FutureTask<Explanation> asked = new FutureTask<>(() -> explainer.justify(A_IS_C, 1));
            new Thread(null, asked, "small", 256 << 10).start();
            assertEquals(2, asked.get().getJustifications().get(0).size());
        }
    }

    @Test
    public void deeperNestingIsRefusedInAQuestionAnEditAndTheFirstCopy() throws Exception {
        for (int depth : List.of(Terms.MAX_DEPTH, 10 * Terms.MAX_DEPTH)) {
            OWLAxiom deep = FACTORY.getOWLSubClassOfAxiom(type("A"), nested(depth));
            assertRefused(deep);
            assertEquals(Answer.Verdict.DOES_NOT_FOLLOW, check(A_IS_C).verdict);
            edit(new AddAxiom(ontology, deep));
            assertRefused(A_IS_C);
            assertRefused(A_IS_C);
            edit(new RemoveAxiom(ontology, deep));
            assertEquals(Answer.Verdict.DOES_NOT_FOLLOW, check(A_IS_C).verdict);
        }
    }

    @Test
    public void theLargestCardinalityEndsWithinItsBudget() throws Exception {
        String most = Integer.MAX_VALUE + " :r :B)";
        edit(new AddAxiom(ontology, Fixtures.axiom("SubClassOf(:A ObjectMinCardinality(" + most + ")")));
        edit(new AddAxiom(ontology, Fixtures.axiom("SubClassOf(:C ObjectMaxCardinality(" + most + ")")));
        Request request = new Request(Request.Command.ASK, A_IS_C).memory(32).timeout(Duration.ofSeconds(2));
        Answer answer = Fixtures.ask(session, request);
        assertNotEquals(Answer.Verdict.FOLLOWS, answer.verdict);
        assertTrue(answer.json(), answer.reason != null || answer.counterexample != null);
        assertEquals(Answer.Verdict.FOLLOWS, check(Fixtures.axiom("SubClassOf(:A :B)")).verdict);
    }

    private void assertRefused(OWLAxiom question) {
        assertEquals("Expressions are nested more than 2000 deep in the SubClassOf with <urn:t#A> and <urn:t#r>.",
                assertThrows(CompletionException.class, () -> check(question)).getCause().getMessage());
    }

    private Answer check(OWLAxiom question) {
        return Fixtures.ask(session, new Request(Request.Command.CHECK, question));
    }

    private void edit(OWLOntologyChange change) throws InterruptedException, ExecutionException {
        editor.submit(() -> ontology.getOWLOntologyManager().applyChange(change)).get();
    }

    private static OWLClassExpression nested(int depth) {
        OWLClassExpression expression = type("B");
        for (int level = 0; level < depth; level++) {
            expression =
                    FACTORY.getOWLObjectSomeValuesFrom(FACTORY.getOWLObjectProperty(IRI.create("urn:t#r")), expression);
        }
        return expression;
    }

    private static OWLClass type(String name) {
        return FACTORY.getOWLClass(IRI.create("urn:t#" + name));
    }
}
