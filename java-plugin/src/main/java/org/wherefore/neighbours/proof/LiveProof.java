package org.wherefore.neighbours.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.event.ChangeListener;
import org.liveontologies.puli.AssertedConclusionInference;
import org.liveontologies.puli.DynamicProof;
import org.liveontologies.puli.Inference;
import org.liveontologies.puli.Inferences;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Query;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Statements;
import org.wherefore.model.ProofMethod;
import org.wherefore.model.Wording;
import org.wherefore.settings.Settings;
import org.wherefore.ui.Workbench;

/** A proof that is computed off the UI thread, and again after each edit. Meanwhile its one step says to wait. */
final class LiveProof implements DynamicProof<Inference<? extends OWLAxiom>> {
    private static final int PAUSE_MILLIS = 250;

    private final Workbench workbench;
    private final OWLAxiom entailment;
    private final ProofMethod method;
    private final List<ChangeListener> listeners = new CopyOnWriteArrayList<>();
    private final Timer pause = new Timer(PAUSE_MILLIS, event -> ask());
    private final Runnable editListener = () -> SwingUtilities.invokeLater(this::edited);
    private volatile List<Inference<? extends OWLAxiom>> inferences;
    /** The request whose answer is wanted, or null. It is used on the UI thread alone. */
    private Query query;
    private boolean disposed;

    LiveProof(Workbench workbench, OWLAxiom entailment, ProofMethod method) {
        this.workbench = workbench;
        this.entailment = entailment;
        this.method = method;
        pause.setRepeats(false);
        workbench.session().addChangeListener(editListener);
        inferences = waiting();
        ask();
    }

    @Override
    public Collection<? extends Inference<? extends OWLAxiom>> getInferences(Object conclusion) {
        return inferences.stream().filter(step -> step.getConclusion().equals(conclusion)).collect(Collectors.toList());
    }

    @Override
    public void addListener(ChangeListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(ChangeListener listener) {
        listeners.remove(listener);
    }

    @Override
    public void dispose() {
        disposed = true;
        workbench.session().removeChangeListener(editListener);
        pause.stop();
        abandon();
    }

    private void edited() {
        if (!disposed) {
            abandon();
            show(waiting());
            pause.restart();
        }
    }

    private void abandon() {
        Optional.ofNullable(query).ifPresent(Query::abandon);
        query = null;
    }

    private void ask() {
        OWLOntology ontology = workbench.ontology();
        List<Inference<? extends OWLAxiom>> found = new ArrayList<>();
        Query asked = workbench.session().ask(workbench.request(Request.Command.PROVE, entailment)
                .method(method.libraryName()).minimize(Settings.MEASURE.get().libraryName())
                .known(workbench.knownNames()), new Query.Listener() {
                    @Override
                    public void answered(Answer answer) {
                        found.addAll(convert(answer, ontology));
                    }
                });
        query = asked;
        asked.answer().whenCompleteAsync((answer, failure) -> {
            if (query == asked && !(failure instanceof CancellationException)) {
                show(failure == null ? found : message("No proof. " + Wording.sentence(failure.getMessage())));
            }
        }, SwingUtilities::invokeLater);
    }

    private List<Inference<? extends OWLAxiom>> convert(Answer answer, OWLOntology ontology) {
        if (answer.proof == null) {
            return answer.verdict == Answer.Verdict.DOES_NOT_FOLLOW ? List.of()
                    : message("No proof. " + Wording.sentence(Objects.toString(answer.reason, "")));
        }
        List<OWLAxiom> conclusions = new ArrayList<>();
        List<Inference<? extends OWLAxiom>> steps = new ArrayList<>();
        for (Answer.Step step : answer.proof.steps) {
            boolean last = conclusions.size() == answer.proof.steps.size() - 1;
            if (step.rule.equals("asserted")) {
                // The plugin drops a leaf unless it is spelled as in the ontology.
                OWLAxiom stated = Statements.removal(ontology, List.of(step.conclusion)).get(0).getAxiom()
                        .getAxiomWithoutAnnotations();
                conclusions.add(stated);
                steps.add(new AssertedConclusionInference<>(stated));
                if (last && !stated.equals(entailment)) {
                    steps.add(Inferences.create("The same axiom", entailment, List.of(stated)));
                }
            } else {
                OWLAxiom conclusion = last ? entailment : step.conclusion.axiom(workbench.factory());
                steps.add(Inferences.create(step.rule, conclusion,
                        step.premises.stream().map(conclusions::get).collect(Collectors.toList())));
                conclusions.add(conclusion);
            }
        }
        return steps;
    }

    private List<Inference<? extends OWLAxiom>> waiting() {
        return message("Wherefore is looking for a proof…");
    }

    /** The plugin has no other way to say something. */
    private List<Inference<? extends OWLAxiom>> message(String text) {
        return List.of(Inferences.create(text, entailment, List.of()));
    }

    private void show(List<Inference<? extends OWLAxiom>> steps) {
        inferences = steps;
        listeners.forEach(ChangeListener::inferencesChanged);
    }
}
