package org.wherefore;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterOWLSyntaxOWLObjectRendererImpl;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Query;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Session;

/** Ontologies and answers for tests. Axioms are read by the OWL API's own parser, with {@code :} for {@code urn:t#}. */
public final class Fixtures {
    public static final OWLDataFactory FACTORY = OWLManager.getOWLDataFactory();
    public static final Query.Listener DEAF = new Query.Listener() { };

    private Fixtures() {
    }

    /** A new ontology in a manager of its own, of the kind that Protégé uses. */
    public static OWLOntology ontology(String axioms) {
        return ontology(OWLManager.createConcurrentOWLOntologyManager(), "urn:root", axioms);
    }

    public static OWLOntology ontology(OWLOntologyManager manager, String iri, String axioms) {
        try {
            OWLOntology ontology = manager.createOntology(IRI.create(iri));
            new OWLFunctionalSyntaxOWLParser().parse(
                    new StringDocumentSource("Prefix(:=<urn:t#>) Ontology(<" + iri + "> " + axioms + ")"),
                    ontology, new OWLOntologyLoaderConfiguration());
            return ontology;
        } catch (OWLOntologyCreationException | IOException e) {
            throw new AssertionError(e);
        }
    }

    public static OWLAxiom axiom(String ofn) {
        return ontology(ofn).getAxioms().iterator().next();
    }

    public static Answer ask(Session session, Request request) {
        return session.ask(request, DEAF).answer().orTimeout(1, TimeUnit.MINUTES).join();
    }

    /** Manchester syntax with short names, from the renderer that Protégé's is built on. */
    public static String render(OWLObject object) {
        return new ManchesterOWLSyntaxOWLObjectRendererImpl().render(object);
    }

    /** A UI thread that runs only when the test lets it. */
    public static final class UiThread implements Executor {
        private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();

        @Override
        public void execute(Runnable task) {
            queue.add(task);
        }

        public void runUntil(BooleanSupplier done) throws InterruptedException {
            while (!done.getAsBoolean()) {
                Objects.requireNonNull(queue.poll(1, TimeUnit.MINUTES), "nothing more happened").run();
            }
        }
    }
}
