package org.wherefore.ui;

import java.awt.BorderLayout;
import org.wherefore.model.Search;

/** A live view of one search: remarks above, its progress below, and the subclass's content between them. */
@SuppressWarnings("serial")
public abstract class SearchView extends LiveView {
    protected final Remarks remarks;
    private final ProgressLine progress = new ProgressLine();
    private Runnable watcher = () -> { };

    protected SearchView(Workbench workbench) {
        super(workbench);
        remarks = new Remarks(workbench);
        add(remarks, BorderLayout.NORTH);
        add(progress, BorderLayout.SOUTH);
    }

    public abstract Search search();

    /** Brings the content up to what the search knows. */
    protected abstract void refresh();

    /** For a host with a progress window of its own: the watcher runs after each change of the search. */
    public final void watch(Runnable listener) {
        watcher = listener;
    }

    @Override
    public void putAside() {
        if (search().isRunning()) {
            expire();
        }
    }

    @Override
    protected void forget() {
        search().clear();
    }

    /** The search calls this after each change. */
    protected final void changed() {
        progress.follow(search());
        refresh();
        watcher.run();
    }
}
