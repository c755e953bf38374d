package org.wherefore.bridge;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/** A request that a {@link Session} has accepted. */
public final class Query {
    private static final int ANSWER_START = "{\"event\":\"answer\",\"value\":".length();

    private final CompletableFuture<Answer> answer = new CompletableFuture<>();
    private final Listener listener;
    /** The native request while it runs, else zero. */
    private long handle;
    private boolean cancelled;

    /** Hears parts of the answer as they are found, on any thread. The answer repeats them. */
    public interface Listener {
        default void progress(String activity) {
        }

        default void verdict(Answer.Verdict verdict) {
        }

        default void proof(Answer.Proof proof) {
        }

        /** One more justification, repair or {@link Answer.Hypothesis}. */
        default void found(Answer.AxiomSet axioms) {
        }

        /** The last call. It comes on the session's thread, whose stack is large enough for any axiom. */
        default void answered(Answer answer) {
        }
    }

    Query(Listener listener) {
        this.listener = listener;
    }

    /**
     * The answer. It fails with a {@link WhereforeException} if there is none, and is cancelled if the ontology is
     * edited or the session is closed first.
     */
    public CompletableFuture<Answer> answer() {
        return answer;
    }

    /** Ends the search early. If it has begun, the answer still comes, with what was found and the reason. */
    public void cancel() {
        synchronized (this) {
            cancelled = true;
            if (handle != 0) {
                Native.cancel(handle);
                return;
            }
        }
        answer.completeExceptionally(new WhereforeException("the search was cancelled before it began"));
    }

    /** Ends the search, and gives no answer. */
    public void abandon() {
        answer.cancel(false);
        cancel();
    }

    Listener listener() {
        return listener;
    }

    /** Runs the request on an open native session, and waits for its end. */
    void run(long session, byte[] request) {
        long started = Native.start(session, request);
        try {
            track(started);
            boolean answered = false;
            while (!answered) {
                answered = deliver(Native.next(started));
            }
        } finally {
            track(0);
            Native.close(started);
        }
    }

    private synchronized void track(long request) {
        handle = request;
        if (cancelled && request != 0) {
            Native.cancel(request);
        }
    }

    /** Passes on one event, and tells whether it was the last. It is streamed, since a counterexample can be huge. */
    private boolean deliver(byte[] event) {
        try (JsonReader json = new JsonReader(Native.reader(event))) {
            json.beginObject();
            json.nextName();
            String kind = json.nextString();
            if (!answer.isDone()) {
                json.nextName();
                deliver(kind, json, event);
            }
            return kind.equals("answer");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void deliver(String kind, JsonReader value, byte[] event) throws IOException {
        switch (kind) {
            case "progress":
                listener.progress(value.nextString());
                break;
            case "verdict":
                listener.verdict(Native.JSON.fromJson(value, Answer.Verdict.class));
                break;
            case "proof":
                listener.proof(Native.JSON.fromJson(value, Answer.Proof.class));
                break;
            case "justification":
            case "repair":
                listener.found(Native.JSON.fromJson(value, Answer.AxiomSet.class));
                break;
            case "hypothesis":
                listener.found(Native.JSON.fromJson(value, Answer.Hypothesis.class));
                break;
            case "answer":
                Answer whole = Native.JSON.fromJson(value, Answer.class);
                whole.utf8 = Arrays.copyOfRange(event, ANSWER_START, event.length - 1);
                listener.answered(whole);
                answer.complete(whole);
                break;
            default:
                break;
        }
    }
}
