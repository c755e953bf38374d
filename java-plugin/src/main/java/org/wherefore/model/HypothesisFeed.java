package org.wherefore.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Session;

/** The library's hypotheses. Each batch is a request that skips those before it. */
public final class HypothesisFeed implements Feed<Answer.Hypothesis> {
    private final Inquiry inquiry;
    private final Supplier<Request> requests;
    private final List<Answer.Hypothesis> items = new ArrayList<>();
    /** How many of the items came before the latest request. */
    private int skipped;
    private boolean more = true;
    private boolean cancelled;

    /** The requests must ask about the same axioms until the feed is cleared. */
    public HypothesisFeed(Session session, Executor uiThread, Supplier<Request> requests, Runnable changed) {
        this.requests = requests;
        inquiry = new Inquiry(session, uiThread, () -> {
            collect();
            changed.run();
        });
    }

    @Override
    public List<Answer.Hypothesis> items() {
        return Collections.unmodifiableList(items);
    }

    @Override
    public void fetch(int count) {
        if (!isRunning()) {
            skipped = items.size();
            cancelled = false;
            inquiry.start(requests.get().skip(skipped).max(count));
        }
    }

    @Override
    public boolean hasMore() {
        return more;
    }

    @Override
    public String progress() {
        return inquiry.progress();
    }

    @Override
    public String error() {
        return inquiry.error();
    }

    @Override
    public Answer answer() {
        return inquiry.answer();
    }

    @Override
    public void cancel() {
        cancelled |= isRunning();
        inquiry.cancel();
    }

    @Override
    public void clear() {
        items.clear();
        skipped = 0;
        more = true;
        inquiry.clear();
    }

    /** An edit abandons the request, and then what has arrived stays until the feed is cleared. */
    private void collect() {
        if (!inquiry.isClear()) {
            items.subList(skipped, items.size()).clear();
            inquiry.found().forEach(found -> items.add((Answer.Hypothesis) found));
            more = cancelled || inquiry.error() == null && (answer() == null || answer().more);
        }
    }
}
