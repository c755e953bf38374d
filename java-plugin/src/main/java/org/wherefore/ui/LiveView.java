package org.wherefore.ui;

import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.wherefore.bridge.Session;

/**
 * A view of an answer that is never stale. An edit empties it at once; it asks again when the edits pause and it is on
 * the screen. Its owner must call {@link #dispose}.
 */
@SuppressWarnings("serial")
public abstract class LiveView extends JPanel {
    private static final int PAUSE_MILLIS = 250;

    private final Session session;
    private final Timer pause = new Timer(PAUSE_MILLIS, event -> askIfDue());
    private final Runnable editListener = this::edited;
    private boolean due = true;
    private boolean disposed;

    LiveView(Workbench workbench) {
        super(new BorderLayout());
        session = workbench.session();
        session.addChangeListener(editListener);
        pause.setRepeats(false);
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                SwingUtilities.invokeLater(this::askIfDue);
            }
        });
    }

    /** Starts the view's requests. */
    abstract void ask();

    /** Ends the view's requests, and takes their answers off the screen. */
    abstract void forget();

    public void dispose() {
        disposed = true;
        session.removeChangeListener(editListener);
        pause.stop();
        forget();
    }

    private void edited() {
        if (!SwingUtilities.isEventDispatchThread()) {
            SwingUtilities.invokeLater(this::edited);
        } else if (!disposed) {
            due = true;
            forget();
            pause.restart();
        }
    }

    private void askIfDue() {
        if (due && !disposed && isShowing()) {
            due = false;
            ask();
        }
    }
}
