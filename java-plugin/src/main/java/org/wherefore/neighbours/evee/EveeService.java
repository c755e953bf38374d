package org.wherefore.neighbours.evee;

import de.tu_dresden.inf.lat.evee.general.interfaces.IExplanationGenerationListener;
import de.tu_dresden.inf.lat.evee.general.interfaces.IProgressTracker;
import de.tu_dresden.inf.lat.evee.protege.nonEntailment.interfaces.INonEntailmentExplanationService;
import de.tu_dresden.inf.lat.evee.protege.nonEntailment.interfaces.ISignatureModificationEventListener;
import de.tu_dresden.inf.lat.evee.protege.tools.eventHandling.ExplanationEvent;
import de.tu_dresden.inf.lat.evee.protege.tools.eventHandling.ExplanationEventType;
import de.tu_dresden.inf.lat.evee.protege.tools.eventHandling.SignatureModificationEvent;
import java.awt.Component;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.protege.editor.owl.OWLEditorKit;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Assertions;
import org.wherefore.bridge.Query;
import org.wherefore.bridge.Request;
import org.wherefore.model.Method;
import org.wherefore.model.Search;
import org.wherefore.model.Vocabulary;
import org.wherefore.model.Wording;
import org.wherefore.ui.LiveView;
import org.wherefore.ui.SearchView;
import org.wherefore.ui.Workbench;
import org.wherefore.views.Host;
import org.wherefore.views.MethodViews;

/**
 * One of the library's methods as a service of EVEE's tab. The result is our own view. EVEE's progress window follows
 * its first search, and closes on the event that ends it.
 */
public abstract class EveeService implements INonEntailmentExplanationService<OWLAxiom> {
    private final Method method;
    private OWLEditorKit kit;
    private IExplanationGenerationListener<ExplanationEvent<INonEntailmentExplanationService<?>>> listener;
    private ISignatureModificationEventListener signatureListener;
    private IProgressTracker tracker;
    private List<OWLAxiom> observation = List.of();
    private Collection<OWLEntity> signature = List.of();
    /** The observation and vocabulary of the view. */
    private List<Object> input;
    private SearchView view;
    /** Whether EVEE's progress window is waiting for an event. */
    private boolean awaited;
    private boolean successful;
    private String error = "";

    EveeService(Method method) {
        this.method = method;
    }

    @Override
    public final void setup(OWLEditorKit editorKit) {
        kit = editorKit;
    }

    @Override
    public final void initialise() {
        // The workbench and the native library wait for the first question.
    }

    @Override
    public final void registerListener(
            IExplanationGenerationListener<ExplanationEvent<INonEntailmentExplanationService<?>>> events) {
        listener = events;
    }

    @Override
    public final void registerSignatureModificationEventListener(ISignatureModificationEventListener events) {
        signatureListener = events;
    }

    @Override
    public final void addProgressTracker(IProgressTracker progress) {
        tracker = progress;
    }

    /** EVEE passes the active ontology, which the workbench follows anyway. */
    @Override
    public final void setOntology(OWLOntology ontology) {
    }

    @Override
    public final void setSignature(Collection<OWLEntity> permitted) {
        signature = permitted;
    }

    @Override
    public final void setObservation(Set<OWLAxiom> axioms) {
        observation = List.copyOf(new TreeSet<>(axioms));
    }

    @Override
    public final boolean supportsExplanation() {
        return method.objection(observation).isEmpty();
    }

    @Override
    public final String getSupportsExplanationMessage() {
        return method.objection(observation).orElse("");
    }

    @Override
    public final void computeExplanation() {
        Workbench workbench = Workbench.of(kit);
        List<OWLAxiom> missing = observation;
        List<OWLEntity> permitted = new ArrayList<>(signature);
        awaited = true;
        workbench.inBackground(() -> vocabulary(workbench, permitted), vocabulary -> {
            if (awaited) {
                start(workbench, missing, vocabulary);
            }
        }, this::fail);
    }

    @Override
    public final void cancel() {
        SwingUtilities.invokeLater(() -> {
            if (view != null && view.search().isRunning()) {
                view.search().cancel();
            } else if (awaited) {
                finish(ExplanationEventType.RESULT_RESET);
            }
        });
    }

    /** For programs that call a service without the tab. It blocks, so keep it off the UI thread. */
    @Override
    public final Stream<Set<OWLAxiom>> generateExplanations() {
        Workbench workbench = Workbench.of(kit);
        Vocabulary vocabulary = vocabulary(workbench, signature);
        OWLAxiom[] missing = observation.toArray(new OWLAxiom[0]);
        Function<Request, Answer> ask = request -> workbench.session()
                .ask(vocabulary.restrict(request, workbench.ontology(), Set.of()).method(method.libraryName),
                        new Query.Listener() { }).answer().join();
        if (!method.abduces()) {
            Answer answer = ask.apply(workbench.request(Request.Command.COUNTEREXAMPLE, missing));
            return Stream.ofNullable(answer.counterexample).map(model -> Assertions.of(model, workbench.factory()));
        }
        return IntStream.iterate(0, skip -> skip + 1)
                .mapToObj(skip -> ask.apply(workbench.request(Request.Command.ABDUCE, missing).skip(skip).max(1)))
                .takeWhile(answer -> !answer.hypotheses.isEmpty())
                .map(answer -> Set.copyOf(answer.hypotheses.get(0).axioms(workbench.factory())));
    }

    @Override
    public final boolean successful() {
        return successful;
    }

    @Override
    public final Component getResult() {
        return view;
    }

    @Override
    public final String getErrorMessage() {
        return error;
    }

    /** Our view lists what it sets aside. */
    @Override
    public final boolean ignoresPartsOfOntology() {
        return view != null && view.search().answer() != null && !view.search().answer().setAside.isEmpty();
    }

    @Override
    public final String getFilterWarningMessage() {
        return "Some axioms were set aside. The result lists them.";
    }

    @Override
    public final void repaintResultComponent() {
        Optional.ofNullable(view).ifPresent(Component::repaint);
    }

    /** EVEE 0.4 asks for this. Our settings are among its preferences. */
    public final Component getSettingsComponent() {
        return null;
    }

    @Override
    public final void dispose() {
        awaited = false;
        Optional.ofNullable(view).ifPresent(LiveView::dispose);
        view = null;
    }

    /** EVEE's vocabulary has no data properties, so all of them are permitted. */
    private static Vocabulary vocabulary(Workbench workbench, Collection<OWLEntity> permitted) {
        return Vocabulary.NONE.with(permitted, true)
                .with(workbench.ontology().getDataPropertiesInSignature(Imports.INCLUDED), true);
    }

    private void start(Workbench workbench, List<OWLAxiom> missing, Vocabulary vocabulary) {
        if (view == null || !List.of(missing, vocabulary).equals(input)) {
            dispose();
            input = List.of(missing, vocabulary);
            view = MethodViews.of(workbench, method, missing, vocabulary, new Tab());
            view.watch(this::follow);
        }
        awaited = false;
        view.generate();
        awaited = true;
        follow();
    }

    private void follow() {
        if (!awaited) {
            return;
        }
        Search search = view.search();
        if (search.isRunning()) {
            Optional.ofNullable(tracker).ifPresent(progress -> progress.setMessage(search.progress()));
        } else if (search.error() != null && !search.error().contains("cancelled")) {
            fail(Wording.sentence(search.error()));
        } else {
            // Without an answer, an edit or an early cancel has ended the search.
            finish(search.answer() == null ? ExplanationEventType.RESULT_RESET
                    : ExplanationEventType.COMPUTATION_COMPLETE);
        }
    }

    private void fail(String message) {
        error = message;
        input = null;
        finish(ExplanationEventType.ERROR);
    }

    private void finish(ExplanationEventType type) {
        awaited = false;
        successful = type == ExplanationEventType.COMPUTATION_COMPLETE;
        Optional.ofNullable(tracker).ifPresent(IProgressTracker::done);
        send(type);
    }

    private void send(ExplanationEventType type) {
        listener.handleEvent(new ExplanationEvent<>(this, type));
    }

    private final class Tab implements Host {
        @Override
        public void forbid(Set<OWLEntity> names) {
            if (signatureListener != null) {
                signatureListener.handleSignatureModificationEvent(new SignatureModificationEvent(names));
            }
        }

        /** EVEE 0.4 has no such event. */
        @Override
        public void willEdit() {
            Stream.of(ExplanationEventType.values()).filter(type -> type.name().equals("IGNORE_ONTOLOGY_CHANGE"))
                    .forEach(EveeService.this::send);
        }
    }
}
