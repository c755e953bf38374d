package org.wherefore.ui;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;

/** Paragraphs one under another, each with an optional handle before it and an optional aside at the right edge. */
@SuppressWarnings("serial")
public final class Rows extends JPanel implements Scrollable {
    private static final int INDENT = 20;
    /** The width to wrap to before the first layout. */
    private static final int NOMINAL_WIDTH = 300;
    /** For how long rows are made in one go. */
    private static final long SLICE_NANOS = 8_000_000;

    private final Deque<Runnable> unmade = new ArrayDeque<>();
    private final List<Row> rows = new ArrayList<>();
    private int pendingGap;
    private boolean sliceIsDue;

    public Rows() {
        super(null);
        setBackground(Look.PAPER);
        setBorder(Look.padding());
    }

    /** Rows for a form, without paper or padding. */
    public static Rows bare() {
        Rows rows = new Rows();
        rows.setOpaque(false);
        rows.setBorder(null);
        return rows;
    }

    public JScrollPane scrolling() {
        JScrollPane pane = new JScrollPane(this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.getViewport().setBackground(Look.PAPER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    public void row(RichText text) {
        row(0, null, text, null);
    }

    /** Runs a step for each item, after all earlier steps. Many steps are spread out, so the editor stays alive. */
    public <T> void each(Collection<T> items, Consumer<T> step) {
        items.forEach(item -> unmade.add(() -> step.accept(item)));
        if (!sliceIsDue) {
            makeSlice();
        }
    }

    /** Runs a step after all earlier steps. */
    public void then(Runnable step) {
        each(List.of(step), Runnable::run);
    }

    /** Adds a row of text or buttons. The handle stands in the last step of the indentation. */
    public <T extends JComponent & Wrapping> void row(int depth, JComponent handle, T text, JComponent aside) {
        rows.add(new Row(rows.isEmpty() ? 0 : pendingGap, depth, handle, text, aside));
        pendingGap = 0;
        Stream.of(handle, text, aside).filter(Objects::nonNull).forEach(this::add);
        revalidate();
        repaint();
    }

    /** Sets the next row apart. */
    public void gap() {
        pendingGap = Look.GAP;
    }

    public void clear() {
        unmade.clear();
        rows.clear();
        removeAll();
        revalidate();
        repaint();
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean rewrap = width != getWidth();
        super.setBounds(x, y, width, height);
        if (rewrap) {
            // Swing asks for the height before it gives the width, so it has to ask again.
            SwingUtilities.invokeLater(this::revalidate);
        }
    }

    @Override
    public Dimension getPreferredSize() {
        int height = arrange(getWidth() > 0 ? getWidth() : NOMINAL_WIDTH);
        // While rows are missing, shrinking would lose the place to which the user has scrolled.
        return new Dimension(NOMINAL_WIDTH, unmade.isEmpty() ? height : Math.max(height, getHeight()));
    }

    @Override
    public void doLayout() {
        arrange(getWidth());
    }

    /** Dots lead the eye from a short row to its aside. */
    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        g.setColor(Look.RULE);
        for (Row row : rows) {
            if (row.aside instanceof RichText && g.hitClip(0, row.text.getY(), getWidth(), row.text.getHeight())) {
                Dimension line = row.text.getPreferredSize();
                for (int x = row.aside.getX() - Look.GAP; x > row.text.getX() + line.width + Look.GAP; x -= 4) {
                    g.fillRect(x, row.text.getY() + line.height * 2 / 3, 1, 1);
                }
            }
        }
    }

    private void makeSlice() {
        long start = System.nanoTime();
        while (!unmade.isEmpty() && System.nanoTime() - start < SLICE_NANOS) {
            unmade.poll().run();
        }
        sliceIsDue = !unmade.isEmpty();
        if (sliceIsDue) {
            SwingUtilities.invokeLater(this::makeSlice);
        }
    }

    /** Places the rows for a width, and returns their height. */
    private int arrange(int width) {
        Insets insets = getInsets();
        int y = insets.top;
        for (Row row : rows) {
            y += row.gap;
            // Past half the width, deeper rows stay where they are.
            int left = insets.left + Math.min(row.depth * INDENT, Math.max(INDENT, width / 2));
            int right = width - insets.right;
            int height = 0;
            if (row.aside != null) {
                Dimension size = row.aside.getPreferredSize();
                if (row.aside instanceof RichText) {
                    size.width = Math.min(size.width, width / 3);
                    size.height = ((RichText) row.aside).heightFor(size.width);
                }
                row.aside.setBounds(right - size.width, y, size.width, size.height);
                right -= size.width + 2 * Look.GAP;
                height = size.height;
            }
            int textWidth = Math.max(INDENT, right - left);
            int textHeight = ((Wrapping) row.text).heightFor(textWidth);
            int drop = row.aside instanceof AbstractButton ? Math.max(0, height - textHeight) / 2 : 0;
            row.text.setBounds(left, y + drop, textWidth, textHeight);
            if (row.handle != null) {
                row.handle.setBounds(left - INDENT, y, INDENT, row.text.getPreferredSize().height);
            }
            y += Math.max(height, textHeight) + 2;
        }
        return y + insets.bottom;
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return INDENT;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }

    private static final class Row {
        private final int gap;
        private final int depth;
        private final JComponent handle;
        private final JComponent text;
        private final JComponent aside;

        Row(int gap, int depth, JComponent handle, JComponent text, JComponent aside) {
            this.gap = gap;
            this.depth = depth;
            this.handle = handle;
            this.text = text;
            this.aside = aside;
        }
    }
}
