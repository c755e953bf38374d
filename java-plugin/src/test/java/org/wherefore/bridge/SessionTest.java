package org.wherefore.bridge;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.After;
import org.junit.Test;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.RemoveAxiom;
import org.wherefore.Fixtures;

/** A session follows its ontology. */
public class SessionTest {
    private static final OWLAxiom A_IS_C = Fixtures.axiom("SubClassOf(:A :C)");
    private static final OWLAxiom B_IS_C = Fixtures.axiom("SubClassOf(:B :C)");

    private final OWLOntology root = Fixtures.ontology("SubClassOf(:A :B) Declaration(Class(:C))");
    private final OWLOntologyManager manager = root.getOWLOntologyManager();
    private final AtomicInteger copies = new AtomicInteger();
    private Runnable duringCopy = () -> { };
    private final Session session = new Session(root, this::label);

    @After
    public void close() {
        session.close();
    }

    @Test
    public void editsCrossAsDeltas() {
        assertEquals(Answer.Verdict.DOES_NOT_FOLLOW, verdict());
        manager.addAxiom(root, B_IS_C);
        assertEquals(Answer.Verdict.FOLLOWS, verdict());
        manager.removeAxiom(root, B_IS_C);
        assertEquals(Answer.Verdict.DOES_NOT_FOLLOW, verdict());
        assertEquals(1, copies.get());
    }

    @Test
    public void anAxiomHoldsUntilItsLastStatementGoes() {
        OWLAxiom annotated = Fixtures.axiom("SubClassOf(Annotation(rdfs:comment \"again\") :B :C)");
        assertEquals(1, logicalAxioms());
        manager.applyChanges(List.of(new AddAxiom(root, B_IS_C), new AddAxiom(root, B_IS_C),
                new AddAxiom(root, annotated)));
        manager.applyChanges(List.of(new RemoveAxiom(root, B_IS_C), new RemoveAxiom(root, B_IS_C)));
        assertEquals(Answer.Verdict.FOLLOWS, verdict());
        manager.removeAxiom(root, annotated);
        assertEquals(Answer.Verdict.DOES_NOT_FOLLOW, verdict());
    }

    @Test
    public void importsCountAndOtherOntologiesDoNot() {
        OWLOntology other = Fixtures.ontology(manager, "urn:other", "");
        assertEquals(1, logicalAxioms());
        manager.addAxiom(other, B_IS_C);
        assertEquals(Answer.Verdict.DOES_NOT_FOLLOW, verdict());
        manager.applyChange(new AddImport(root, Fixtures.FACTORY.getOWLImportsDeclaration(IRI.create("urn:other"))));
        Answer.AxiomSet justification = ask(Request.Command.JUSTIFY).justifications.get(0);
        assertEquals(Map.of("urn:root", false, "urn:other", true),
                justification.axioms.stream()
                        .collect(Collectors.toMap(axiom -> axiom.source, axiom -> axiom.imported)));

        manager.applyChanges(Statements.removal(root, justification.axioms));
        assertEquals(0, logicalAxioms());
        assertThrows(WhereforeException.class, () -> Statements.removal(root, justification.axioms));
    }

    @Test
    public void namesAreShownWithTheirCurrentLabels() {
        assertEquals("B", ask(Request.Command.COUNTEREXAMPLE).counterexample.names.get("urn:t#B"));
        manager.addAxiom(root, Fixtures.axiom("AnnotationAssertion(rdfs:label :B \"bée 😀\")"));
        assertEquals("bée 😀", ask(Request.Command.COUNTEREXAMPLE).counterexample.names.get("urn:t#B"));
    }

    @Test
    public void aQuestionMayUseNamesThatTheOntologyLacks() {
        Request request = new Request(Request.Command.CHECK,
                Fixtures.axiom("SubClassOf(ObjectIntersectionOf(:A :New) :B)"));
        assertEquals(Answer.Verdict.FOLLOWS, Fixtures.ask(session, request).verdict);
    }

    @Test
    public void anEditDuringTheCopyAbandonsTheQuestionAndCountsOnce() {
        duringCopy = () -> {
            duringCopy = () -> { };
            manager.addAxiom(root, B_IS_C);
        };
        assertThrows(CancellationException.class, this::logicalAxioms);
        assertEquals(2, logicalAxioms());
        manager.removeAxiom(root, B_IS_C);
        assertEquals(1, logicalAxioms());
    }

    @Test
    public void aBadRequestIsAnErrorAndTheSessionGoesOn() {
        assertEquals(Answer.Verdict.DOES_NOT_FOLLOW, verdict());
        CompletionException failure = assertThrows(CompletionException.class,
                () -> Fixtures.ask(session, new Request(Request.Command.COUNTEREXAMPLE, A_IS_C).method("guess")));
        assertTrue(failure.getCause().getMessage(), failure.getCause().getMessage().contains("guess"));
        assertEquals(Answer.Verdict.DOES_NOT_FOLLOW, verdict());
        assertEquals(1, copies.get());
    }

    @Test
    public void cancelEndsAHugeSearchWithWhatWasFound() {
        for (int layer = 0; layer < 40; layer++) {
            String from = layer == 0 ? ":A" : ":N" + layer;
            String to = layer == 39 ? ":C" : ":N" + (layer + 1);
            for (String via : List.of(":L" + layer, ":R" + layer)) {
                manager.addAxioms(root, Fixtures.ontology(
                        "SubClassOf(" + from + " " + via + ") SubClassOf(" + via + " " + to + ")").getAxioms());
            }
        }
        CompletableFuture<Void> first = new CompletableFuture<>();
        Request all = new Request(Request.Command.JUSTIFY, A_IS_C).max(Integer.MAX_VALUE);
        Query query = session.ask(all, new Query.Listener() {
            @Override
            public void found(Answer.AxiomSet axioms) {
                first.complete(null);
            }
        });
        first.orTimeout(1, TimeUnit.MINUTES).join();
        query.cancel();
        Answer answer = query.answer().orTimeout(1, TimeUnit.MINUTES).join();
        assertFalse(answer.complete);
        assertEquals(80, answer.justifications.get(0).axioms.size());
        assertTrue(answer.reason, answer.reason.contains("cancelled"));
    }

    @Test
    public void closedAndMadeUpHandlesAreExceptions() {
        NativeLibrary.load();
        long closed = Native.open(new EditEncoder().finish(List.of("urn:empty")));
        Native.close(closed);
        for (long handle : new long[] {closed, 0, -1, Long.MAX_VALUE}) {
            assertThrows(IllegalStateException.class, () -> Native.start(handle, Native.json(Map.of())));
            assertThrows(IllegalStateException.class, () -> Native.next(handle));
        }
        assertThrows(WhereforeException.class, () -> Native.open(new byte[] {-1, -1}));
        assertThrows(WhereforeException.class, () -> Native.open(null));
        session.close();
        assertThrows(IllegalStateException.class, this::verdict);
    }

    private String label(OWLEntity entity) {
        duringCopy.run();
        return root.getAnnotationAssertionAxioms(entity.getIRI()).stream()
                .map(axiom -> ((OWLLiteral) axiom.getValue()).getLiteral()).findAny().orElse(null);
    }

    private Answer ask(Request.Command command) {
        return session.ask(new Request(command, A_IS_C), new Query.Listener() {
            @Override
            public void progress(String activity) {
                copies.addAndGet(activity.equals("Reading the ontology") ? 1 : 0);
            }
        }).answer().orTimeout(1, TimeUnit.MINUTES).join();
    }

    private Answer.Verdict verdict() {
        return ask(Request.Command.CHECK).verdict;
    }

    private int logicalAxioms() {
        return Fixtures.ask(session, new Request(Request.Command.INFO)).logicalAxioms;
    }
}
