package org.wherefore.api;

import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Query;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Session;

/**
 * Explains why axioms follow from an ontology and its imports, or why they do not.
 *
 * <pre>{@code
 * try (Explainer explainer = Explainer.open(ontology)) {
 *     System.out.println(explainer.ask(axiom).toMarkdown());
 * }
 * }</pre>
 *
 * <p>It follows edits of the ontology. Any thread may ask; questions are answered one at a time. A question throws
 * {@link ExplanationException} if it is refused, if the ontology is edited or the explainer is closed meanwhile, or if
 * the thread is interrupted, which ends the search.
 */
public final class Explainer implements AutoCloseable {
    private final Session session;
    private final OWLDataFactory factory;
    private volatile Duration timeLimit = Duration.ofMinutes(1);

    private Explainer(OWLOntology ontology) {
        factory = ontology.getOWLOntologyManager().getOWLDataFactory();
        session = new Session(ontology, name -> label(ontology, name));
    }

    /** Returns at once. The ontology is copied to native memory with the first question, and held until close. */
    public static Explainer open(OWLOntology ontology) {
        return new Explainer(ontology);
    }

    /** Sets the time for each question, at first a minute. At the limit, an answer holds what was found. */
    public void setTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit is negative: " + limit);
        }
        timeLimit = limit;
    }

    /** The verdict alone. */
    public Explanation check(OWLAxiom question) {
        return answer(new Request(Request.Command.CHECK, question));
    }

    /** The verdict, then a proof and the first justifications, or a counterexample and the first hypotheses. */
    public Explanation ask(OWLAxiom question) {
        return answer(new Request(Request.Command.ASK, question));
    }

    /** At most {@code max} justifications. */
    public Explanation justify(OWLAxiom question, int max) {
        return answer(new Request(Request.Command.JUSTIFY, question).max(positive(max)));
    }

    /** At most {@code max} repairs. */
    public Explanation repair(OWLAxiom question, int max) {
        return answer(new Request(Request.Command.REPAIR, question).max(positive(max)));
    }

    /** At most {@code max} hypotheses, each of which makes all of the questions follow. */
    public Explanation abduce(Collection<? extends OWLAxiom> questions, int max) {
        return answer(new Request(Request.Command.ABDUCE, questions.toArray(new OWLAxiom[0])).max(positive(max)));
    }

    /** Ends any search, and frees the native memory. */
    @Override
    public void close() {
        session.close();
    }

    private Explanation answer(Request request) {
        AtomicReference<Explanation> explanation = new AtomicReference<>();
        Query query = session.ask(request.timeout(timeLimit), new Query.Listener() {
            @Override
            public void answered(Answer answer) {
                explanation.set(new Explanation(answer, factory));
            }
        });
        try {
            query.answer().get();
            return explanation.get();
        } catch (InterruptedException e) {
            query.abandon();
            Thread.currentThread().interrupt();
            throw new ExplanationException("The thread was interrupted.", e);
        } catch (CancellationException e) {
            throw new ExplanationException("The ontology was edited, or the explainer closed, before the answer.", e);
        } catch (ExecutionException e) {
            throw new ExplanationException(e.getCause().getMessage(), e.getCause());
        }
    }

    private static int positive(int max) {
        if (max < 1) {
            throw new IllegalArgumentException("max must be at least 1, not " + max);
        }
        return max;
    }

    /** An rdfs:label, an English or untagged one if there is one. */
    private static String label(OWLOntology root, OWLEntity name) {
        return root.getImportsClosure().stream()
                .flatMap(ontology -> ontology.getAnnotationAssertionAxioms(name.getIRI()).stream())
                .filter(axiom -> axiom.getProperty().isLabel() && axiom.getValue() instanceof OWLLiteral)
                .map(axiom -> (OWLLiteral) axiom.getValue())
                .min(Comparator.comparing((OWLLiteral text) -> text.hasLang() && !text.getLang().startsWith("en"))
                        .thenComparing(OWLLiteral::getLiteral))
                .map(OWLLiteral::getLiteral).orElse(null);
    }
}
