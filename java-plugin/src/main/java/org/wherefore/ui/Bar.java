package org.wherefore.ui;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** Controls side by side, which go on in further lines where the window is narrow. */
@SuppressWarnings("serial")
public final class Bar extends JPanel implements Wrapping {
    private static final int GAP = Look.GAP / 2;

    public Bar(Component... parts) {
        super(new FlowLayout(FlowLayout.LEADING, GAP, GAP));
        Stream.of(parts).filter(Objects::nonNull).forEach(this::add);
    }

    /** Buttons that stand among rows. */
    public static Bar inline(Component... parts) {
        Bar bar = new Bar(parts);
        bar.setOpaque(false);
        return bar;
    }

    @Override
    public int heightFor(int width) {
        int height = GAP;
        int line = 0;
        int x = 0;
        for (Component part : getComponents()) {
            if (part.isVisible()) {
                Dimension size = part.getPreferredSize();
                if (x > 0 && x + size.width > width - 2 * GAP) {
                    height += line + GAP;
                    line = 0;
                    x = 0;
                }
                x += size.width + (x > 0 ? GAP : 0);
                line = Math.max(line, size.height);
            }
        }
        return height + line + GAP;
    }

    @Override
    public Dimension getPreferredSize() {
        Dimension line = super.getPreferredSize();
        return getWidth() == 0 ? line : new Dimension(line.width, heightFor(getWidth()));
    }

    @Override
    public Dimension getMinimumSize() {
        return new Dimension();
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean rewrap = width != getWidth() && heightFor(width) != height;
        super.setBounds(x, y, width, height);
        if (rewrap) {
            SwingUtilities.invokeLater(this::revalidate);
        }
    }
}
