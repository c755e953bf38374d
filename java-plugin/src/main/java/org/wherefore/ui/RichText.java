package org.wherefore.ui;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.accessibility.AccessibleContext;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;

/** A paragraph of coloured words and links that wraps to its width. It knows no markup, so any label is safe in it. */
@SuppressWarnings("serial")
public final class RichText extends JPanel implements Wrapping {
    /** Fractional widths are the same at every scale of the screen. */
    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");
    private static final Pattern AFTER_SPACE = Pattern.compile("(?<= )");
    private static final int MAX_RUN = 5_000;

    private final List<Run> runs = new ArrayList<>();
    private List<Piece> pieces = List.of();
    private int laidOutWidth = -1;
    private Run hovered;

    public RichText(Font font) {
        super(null);
        setFont(font);
        setOpaque(false);
        MouseAdapter mouse = new Mouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    /** Appends text. A click on it runs {@code link}, unless that is null. */
    public RichText add(String text, Color colour, int style, Runnable link) {
        String shown = text.length() > MAX_RUN ? text.substring(0, MAX_RUN) + "… (cut short)" : text;
        runs.add(new Run(CONTROL.matcher(shown).replaceAll(" "), colour,
                style == getFont().getStyle() ? getFont() : getFont().deriveFont(style), link));
        laidOutWidth = -1;
        return this;
    }

    public RichText plain(String text) {
        return add(text, Look.INK, Font.PLAIN, null);
    }

    public RichText quiet(String text) {
        return add(text, Look.QUIET, Font.PLAIN, null);
    }

    public RichText warning(String text) {
        return add(text, Look.DOUBT, Font.PLAIN, null);
    }

    public RichText strong(String text, Color colour) {
        return add(text, colour, Font.BOLD, null);
    }

    @Override
    public int heightFor(int width) {
        List<Piece> laidOut = layOut(width);
        return (laidOut.isEmpty() ? 0 : laidOut.get(laidOut.size() - 1).area.y) + lineHeight();
    }

    /** Its size on one line. */
    @Override
    public Dimension getPreferredSize() {
        return new Dimension(runs.stream().flatMapToInt(run -> Arrays.stream(run.widths)).sum(), lineHeight());
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        AccessibleContext context = super.getAccessibleContext();
        context.setAccessibleName(content());
        return context;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        int ascent = getFontMetrics(getFont()).getAscent() + 1;
        for (Piece piece : layOut(getWidth())) {
            g.setFont(piece.run.font);
            g.setColor(piece.run.colour);
            g.drawString(piece.text, piece.area.x, piece.area.y + ascent);
            if (piece.run == hovered) {
                g.fillRect(piece.area.x, piece.area.y + ascent + 2, piece.area.width, 1);
            }
        }
        g.dispose();
    }

    private String content() {
        return runs.stream().map(run -> run.text).collect(Collectors.joining());
    }

    private int lineHeight() {
        return getFontMetrics(getFont()).getHeight() + 2;
    }

    private List<Piece> layOut(int width) {
        if (width != laidOutWidth) {
            laidOutWidth = width;
            pieces = new ArrayList<>();
            Point pen = new Point();
            for (Run run : runs) {
                for (int at = 0; at < run.words.length; at++) {
                    place(run, run.words[at], run.widths[at], pen, width);
                }
            }
        }
        return pieces;
    }

    private void place(Run run, String word, int advance, Point pen, int width) {
        int needed = pen.x + advance <= width ? advance : run.width(word.stripTrailing());
        if (needed > width && word.codePointCount(0, word.length()) > 1) {
            word.codePoints().mapToObj(Character::toString)
                    .forEach(letter -> place(run, letter, run.width(letter), pen, width));
            return;
        }
        if (pen.x > 0 && needed > 0 && pen.x + needed > width) {
            pen.move(0, pen.y + lineHeight());
        }
        pieces.add(new Piece(run, word, new Rectangle(pen.x, pen.y, advance, lineHeight())));
        pen.x += advance;
    }

    private final class Mouse extends MouseAdapter {
        @Override
        public void mouseMoved(MouseEvent event) {
            hover(linkAt(event));
        }

        @Override
        public void mouseExited(MouseEvent event) {
            hover(null);
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            Run run = linkAt(event);
            if (run != null && SwingUtilities.isLeftMouseButton(event)) {
                run.link.run();
            }
        }

        @Override
        public void mousePressed(MouseEvent event) {
            if (event.isPopupTrigger()) {
                JPopupMenu menu = new JPopupMenu();
                menu.add("Copy").addActionListener(chosen -> Look.copy(content()));
                menu.show(RichText.this, event.getX(), event.getY());
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            mousePressed(event);
        }

        private Run linkAt(MouseEvent event) {
            return layOut(getWidth()).stream().filter(piece -> piece.area.contains(event.getPoint()))
                    .map(piece -> piece.run).filter(run -> run.link != null).findFirst().orElse(null);
        }

        private void hover(Run run) {
            if (run != hovered) {
                hovered = run;
                setCursor(run == null ? null : Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
                repaint();
            }
        }
    }

    /** Text of one style. */
    private static final class Run {
        private final String text;
        private final Color colour;
        private final Font font;
        private final Runnable link;
        private final String[] words;
        private final int[] widths;

        Run(String text, Color colour, Font font, Runnable link) {
            this.text = text;
            this.colour = colour;
            this.font = font;
            this.link = link;
            words = AFTER_SPACE.split(text);
            widths = Arrays.stream(words).mapToInt(this::width).toArray();
        }

        int width(String word) {
            return (int) Math.ceil(font.getStringBounds(word, MEASURE).getWidth());
        }
    }

    /** A word in its place. */
    private static final class Piece {
        private final Run run;
        private final String text;
        private final Rectangle area;

        Piece(Run run, String text, Rectangle area) {
            this.run = run;
            this.text = text;
            this.area = area;
        }
    }
}
