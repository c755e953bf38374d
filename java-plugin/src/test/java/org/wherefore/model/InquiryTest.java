package org.wherefore.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.After;
import org.junit.Test;
import org.semanticweb.owlapi.model.OWLOntology;
import org.wherefore.Fixtures;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Session;

/** What a view is told about its requests. */
public class InquiryTest {
    private final OWLOntology ontology =
            Fixtures.ontology("SubClassOf(:A :B) SubClassOf(:B :D) SubClassOf(:A :C) SubClassOf(:C :D)");
    private final Session session = new Session(ontology, name -> null);
    private final Fixtures.UiThread ui = new Fixtures.UiThread();
    private final Set<String> seen = new LinkedHashSet<>();
    private final Inquiry inquiry = new Inquiry(session, ui, this::note);

    @After
    public void close() {
        session.close();
    }

    @Test
    public void justificationsArriveOneByOne() throws InterruptedException {
        inquiry.start(justify("SubClassOf(:A :D)"));
        ui.runUntil(() -> !inquiry.isRunning());
        assertTrue(seen.toString(), seen.containsAll(List.of("FOLLOWS 1 running", "FOLLOWS 2 running", "FOLLOWS 2")));
    }

    @Test
    public void anAnswerThatWasOvertakenIsNeverSeen() throws InterruptedException {
        inquiry.start(justify("SubClassOf(:A :D)"));
        // Requests are answered in order, so the first answer now waits for the UI thread.
        Fixtures.ask(session, new Request(Request.Command.INFO));
        inquiry.start(justify("SubClassOf(:D :A)"));
        ui.runUntil(() -> !inquiry.isRunning());
        assertEquals(Answer.Verdict.DOES_NOT_FOLLOW, inquiry.verdict());
        assertTrue(seen.toString(), seen.stream().noneMatch(state -> state.startsWith("FOLLOWS")));
    }

    private static Request justify(String question) {
        return new Request(Request.Command.JUSTIFY, Fixtures.axiom(question)).max(10);
    }

    private void note() {
        seen.add(inquiry.verdict() + " " + inquiry.found().size() + (inquiry.isRunning() ? " running" : ""));
    }
}
