package org.wherefore.ui;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.JButton;

/** The triangle that folds and unfolds a row. */
@SuppressWarnings("serial")
public final class Disclosure extends JButton {
    private final boolean open;

    public Disclosure(boolean open, Runnable toggle) {
        this.open = open;
        setOpaque(false);
        setBorderPainted(false);
        setToolTipText(open ? "Collapse" : "Expand");
        getAccessibleContext().setAccessibleName(getToolTipText());
        addActionListener(event -> toggle.run());
        Look.revealOnFocus(this);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.translate(getWidth() / 2, getHeight() / 2);
        g.rotate(open ? Math.PI / 2 : 0);
        g.setColor(hasFocus() ? Look.INK : Look.QUIET);
        g.fillPolygon(new int[] {-3, 5, -3}, new int[] {-5, 0, 5}, 3);
        g.dispose();
    }
}
