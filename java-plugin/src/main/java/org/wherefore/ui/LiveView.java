package org.wherefore.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.HierarchyEvent;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.semanticweb.owlapi.model.OWLOntologyChange;

/**
 * A view of an answer that is never stale. An edit empties it at once; it asks again when the edits pause and it is on
 * the screen. Its owner must call {@link #dispose}.
 */
@SuppressWarnings("serial")
public abstract class LiveView extends ExplanationResult {
    private static final int PAUSE_MILLIS = 250;

    protected final Workbench workbench;
    protected final Steps steps = new Steps();
    private final Timer pause = new Timer(PAUSE_MILLIS, event -> askIfDue());
    private final Runnable editListener = this::edited;
    private boolean due = true;
    private boolean disposed;
    private boolean editing;

    protected LiveView(Workbench workbench) {
        this.workbench = workbench;
        setLayout(new BorderLayout());
        setMinimumSize(new Dimension());
        workbench.session().addChangeListener(editListener);
        pause.setRepeats(false);
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                SwingUtilities.invokeLater(this::askIfDue);
            }
        });
    }

    /** Starts the view's requests. */
    protected abstract void ask();

    /** Ends the view's requests, and takes their answers off the screen. */
    protected abstract void forget();

    /** Goes on with a search that has begun, because the user asks for the same thing again. */
    protected void goOn() {
    }

    /** Asks now, on the screen or not; or goes on, if it has asked already. */
    public final void generate() {
        if (due) {
            due = false;
            ask();
        } else {
            goOn();
        }
    }

    /** Ends what is running in a view that is put aside. Such a view starts afresh when it comes back. */
    public void putAside() {
        expire();
    }

    @Override
    public void dispose() {
        disposed = true;
        steps.end();
        workbench.session().removeChangeListener(editListener);
        pause.stop();
        forget();
    }

    /** Empties the view, and asks again soon. */
    protected final void expire() {
        if (!disposed) {
            due = true;
            forget();
            pause.restart();
        }
    }

    /** Makes an edit of the ontology that leaves this view as it is. */
    protected final void edit(Supplier<List<? extends OWLOntologyChange>> changes) {
        editing = true;
        try {
            workbench.apply(this, changes);
        } finally {
            editing = false;
        }
    }

    private void edited() {
        if (!SwingUtilities.isEventDispatchThread()) {
            SwingUtilities.invokeLater(this::expire);
        } else if (!editing) {
            expire();
        }
    }

    private void askIfDue() {
        if (due && !disposed && isShowing()) {
            generate();
        }
    }
}
