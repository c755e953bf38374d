package org.wherefore.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Query;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Session;

/**
 * What is known so far about the latest request of one view. It is used and changed on the UI thread alone, and drops
 * whatever arrives for an earlier request.
 */
public final class Inquiry implements Search {
    private final Session session;
    private final Executor uiThread;
    private final Runnable changed;
    private State state = new State();

    /** {@code changed} runs on {@code uiThread} after every change. */
    public Inquiry(Session session, Executor uiThread, Runnable changed) {
        this.session = session;
        this.uiThread = uiThread;
        this.changed = changed;
    }

    /** Replaces the latest request. */
    public void start(Request request) {
        State started = replaceState();
        started.progress = "Working";
        started.query = session.ask(request, started);
        started.query.answer().whenComplete((answer, error) -> started.update(() -> started.finish(answer, error)));
        changed.run();
    }

    @Override
    public void cancel() {
        if (isRunning()) {
            state.query.cancel();
            state.progress = "Cancelling";
            changed.run();
        }
    }

    @Override
    public void clear() {
        replaceState();
        changed.run();
    }

    public boolean isClear() {
        return state.query == null;
    }

    @Override
    public String progress() {
        return state.progress;
    }

    /** Null until it is known, like the proof. */
    public Answer.Verdict verdict() {
        return state.verdict;
    }

    public Answer.Proof proof() {
        return state.proof;
    }

    /** The justifications, repairs or hypotheses so far. */
    public List<Answer.AxiomSet> found() {
        return Collections.unmodifiableList(state.found);
    }

    @Override
    public Answer answer() {
        return state.answer;
    }

    @Override
    public String error() {
        return state.error;
    }

    private State replaceState() {
        State earlier = state;
        state = new State();
        if (earlier.query != null) {
            earlier.query.abandon();
        }
        return state;
    }

    private final class State implements Query.Listener {
        private Query query;
        private String progress;
        private Answer.Verdict verdict;
        private Answer.Proof proof;
        private List<Answer.AxiomSet> found = new ArrayList<>();
        private Answer answer;
        private String error;

        @Override
        public void progress(String activity) {
            update(() -> progress = activity);
        }

        @Override
        public void verdict(Answer.Verdict value) {
            update(() -> verdict = value);
        }

        @Override
        public void proof(Answer.Proof value) {
            update(() -> proof = value);
        }

        @Override
        public void found(Answer.AxiomSet axioms) {
            update(() -> found.add(axioms));
        }

        private void update(Runnable change) {
            uiThread.execute(() -> {
                if (state == this) {
                    change.run();
                    changed.run();
                }
            });
        }

        private void finish(Answer result, Throwable failure) {
            progress = null;
            if (failure instanceof CancellationException) {
                replaceState();
            } else if (failure != null) {
                error = failure.getMessage();
            } else {
                answer = result;
                verdict = result.verdict;
                proof = result.proof;
                found = new ArrayList<>(result.justifications);
                found.addAll(result.repairs);
                found.addAll(result.hypotheses);
            }
        }
    }
}
