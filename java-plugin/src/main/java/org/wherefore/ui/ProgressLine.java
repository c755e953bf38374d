package org.wherefore.ui;

import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.wherefore.model.Search;

/** What a search is doing, with Cancel. It shows only while the search runs. */
@SuppressWarnings("serial")
public final class ProgressLine extends JPanel {
    private final JLabel activity = Look.plain(new JLabel());
    private final JProgressBar bar = new JProgressBar();
    private Search search;

    public ProgressLine() {
        super(new BorderLayout(Look.GAP, 0));
        setBorder(BorderFactory.createEmptyBorder(Look.GAP / 2, Look.GAP, Look.GAP / 2, Look.GAP / 2));
        add(activity);
        add(Look.grid(2, bar, Look.button("Cancel", "Stop, and keep what has been found", () -> search.cancel())),
                BorderLayout.EAST);
        setVisible(false);
    }

    public void follow(Search followed) {
        search = followed;
        activity.setText(search.isRunning() ? search.progress() + "…" : "");
        bar.setIndeterminate(search.isRunning());
        setVisible(search.isRunning());
    }
}
