package org.wherefore.views;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wherefore.bridge.Answer;
import org.wherefore.model.Feed;
import org.wherefore.model.Wording;
import org.wherefore.settings.Settings;
import org.wherefore.ui.Look;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Rows;
import org.wherefore.ui.SearchView;
import org.wherefore.ui.Workbench;

/** A live list of results that arrive in batches. */
@SuppressWarnings("serial")
abstract class FeedView<T> extends SearchView {
    final Rows rows = new Rows();
    private final String noun;
    private Feed<T> feed;
    /** How many items have rows. */
    private int shown;
    private boolean closed;

    FeedView(Workbench workbench, String noun) {
        super(workbench);
        this.noun = noun;
        add(rows.scrolling());
    }

    /** Makes the feed, which calls {@code changed} after each change. */
    abstract Feed<T> open(Runnable changed);

    abstract List<RichText> headlines();

    abstract void addItem(T item, int number);

    int firstBatch() {
        return Settings.HYPOTHESES.get();
    }

    @Override
    public final Feed<T> search() {
        if (feed == null) {
            feed = open(this::changed);
        }
        return feed;
    }

    @Override
    protected final void ask() {
        search().fetch(firstBatch());
    }

    @Override
    protected final void goOn() {
        if (search().hasMore()) {
            search().fetch(Settings.HYPOTHESES.get());
        }
    }

    @Override
    protected final void refresh() {
        List<T> items = search().items();
        remarks.show(headlines(), search());
        if (closed || shown > items.size()) {
            rows.clear();
            shown = 0;
        }
        List<Integer> fresh = IntStream.range(shown, items.size()).boxed().collect(Collectors.toList());
        rows.each(fresh, at -> {
            rows.gap();
            addItem(items.get(at), at + 1);
        });
        shown = items.size();
        closed = !search().isRunning();
        if (closed && (shown > 0 || search().answer() != null || search().error() != null || !search().hasMore())) {
            rows.then(this::addClosing);
        }
    }

    private void addClosing() {
        Answer answer = search().answer();
        boolean more = search().hasMore();
        boolean complete = !more && (answer == null ? search().error() == null : answer.complete);
        boolean exhausted = !more && !complete && shown > 0 && answer != null && answer.reason == null;
        String summary = exhausted ? Wording.count(shown, noun) + ". This method finds no others."
                : Wording.listed(shown, noun, complete);
        rows.gap();
        rows.row(0, null, workbench.text().quiet(summary), more ? Look.button("Find more", null, this::goOn) : null);
    }
}
