package org.wherefore.ui;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
final class Rows extends JPanel implements Scrollable {
    private static final int INDENT = 20;
    /** The width to wrap to before the first layout. */
    private static final int NOMINAL_WIDTH = 300;

    private final List<Row> rows = new ArrayList<>();
    private int pendingGap;

    Rows() {
        super(null);
        setBackground(Look.PAPER);
        setBorder(Look.padding());
    }

    /** Rows for a form, without paper or padding. */
    static Rows bare() {
        Rows rows = new Rows();
        rows.setOpaque(false);
        rows.setBorder(null);
        return rows;
    }

    JScrollPane scrolling() {
        JScrollPane pane = new JScrollPane(this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.getViewport().setBackground(Look.PAPER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    void row(RichText text) {
        row(0, null, text, null);
    }

    /** Adds a row. The handle stands in the last step of the indentation. */
    void row(int depth, JComponent handle, RichText text, JComponent aside) {
        rows.add(new Row(rows.isEmpty() ? 0 : pendingGap, depth, handle, text, aside));
        pendingGap = 0;
        Stream.of(handle, text, aside).filter(Objects::nonNull).forEach(this::add);
        revalidate();
        repaint();
    }

    /** Sets the next row apart. */
    void gap() {
        pendingGap = Look.GAP;
    }

    void clear() {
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
        return new Dimension(NOMINAL_WIDTH, arrange(getWidth() > 0 ? getWidth() : NOMINAL_WIDTH));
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
            int textHeight = row.text.heightFor(textWidth);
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
        private final RichText text;
        private final JComponent aside;

        Row(int gap, int depth, JComponent handle, RichText text, JComponent aside) {
            this.gap = gap;
            this.depth = depth;
            this.handle = handle;
            this.text = text;
            this.aside = aside;
        }
    }
}
