package org.wherefore.ui;

import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.wherefore.model.Inquiry;

/** What a search is doing, with Cancel. It shows only while the search runs. */
@SuppressWarnings("serial")
final class ProgressLine extends JPanel {
    private final JLabel activity = new JLabel();
    private final JProgressBar bar = new JProgressBar();
    private Inquiry inquiry;

    ProgressLine() {
        super(new BorderLayout(Look.GAP, 0));
        activity.putClientProperty("html.disable", Boolean.TRUE);
        setBorder(BorderFactory.createEmptyBorder(0, Look.GAP, 0, 0));
        add(activity);
        add(Look.bar(bar, Look.button("Cancel", "Stop, and keep what has been found", () -> inquiry.cancel())),
                BorderLayout.EAST);
        setVisible(false);
    }

    void follow(Inquiry followed) {
        inquiry = followed;
        activity.setText(inquiry.isRunning() ? inquiry.progress() + "…" : "");
        bar.setIndeterminate(inquiry.isRunning());
        setVisible(inquiry.isRunning());
    }
}
