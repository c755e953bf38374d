package org.wherefore.views;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import org.wherefore.bridge.Picture;
import org.wherefore.model.Scene;
import org.wherefore.ui.Look;

/** Paints a laid-out picture, in the colours of its SVG. */
final class PicturePainter {
    private static final Color ARROW = new Color(0x475569);
    private static final Color VALUE = new Color(0x6d28d9);
    private static final Color HALO = new Color(0x803b82f6, true);
    private static final int CORNER = 12;

    private final Graphics2D g;
    private final Picture picture;
    private final Font font;

    /** The kinds of box, each with its fill, its border and the words of the legend. */
    enum Kind {
        ROOT(0xdbeafe, 0x1d4ed8, 2.5f, "the axiom fails here"),
        MARKED(0xfef3c7, 0xb45309, 1.8f, "involved"),
        CONTRAST(0xdcfce7, 0x15803d, 1, "for contrast"),
        PLAIN(0xf8fafc, 0x64748b, 1, null);

        final Color fill;
        final Color border;
        final float weight;
        final String legend;

        Kind(int fill, int border, float weight, String legend) {
            this.fill = new Color(fill);
            this.border = new Color(border);
            this.weight = weight;
            this.legend = legend;
        }

        static Kind of(Picture.Box box) {
            return box.root ? ROOT : box.marked ? MARKED : box.contrast ? CONTRAST : PLAIN;
        }
    }

    PicturePainter(Graphics2D g, Picture picture, Font font) {
        this.g = g;
        this.picture = picture;
        this.font = font;
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** The box of the selected element, if there is one, gets a halo. */
    void paint(int selected) {
        picture.arrows.forEach(this::arrow);
        picture.arrows.stream().filter(arrow -> isInView(arrow.label)).forEach(this::label);
        picture.boxes.stream().filter(this::isInView).forEach(box -> box(box, box.id == selected));
    }

    /** The margin is for borders and the halo. */
    private boolean isInView(Picture.Rect rect) {
        return g.hitClip((int) rect.x - CORNER, (int) rect.y - CORNER, (int) rect.width + 2 * CORNER,
                (int) rect.height + 2 * CORNER);
    }

    private void label(Picture.Arrow arrow) {
        g.setColor(Look.PAPER);
        g.fill(Scene.shape(arrow.label));
        for (int row = 0; row < arrow.lines.size(); row++) {
            line(arrow.lines.get(row), arrow.label, row - arrow.lines.size() / 2.0, Font.PLAIN, ARROW);
        }
    }

    private void arrow(Picture.Arrow arrow) {
        double[][] points = arrow.points;
        g.setColor(ARROW);
        g.setStroke(new BasicStroke(1.2f));
        g.draw(path(points));
        head(points[points.length - 2], points[points.length - 1]);
        if (arrow.bothWays) {
            head(points[1], points[0]);
        }
    }

    private void head(double[] before, double[] tip) {
        double size = picture.lineHeight / 2;
        AffineTransform place = AffineTransform.getTranslateInstance(tip[0], tip[1]);
        place.rotate(tip[0] - before[0], tip[1] - before[1]);
        double[][] corners = {{0, 0}, {-size, size * 0.45}, {-size, -size * 0.45}};
        g.fill(place.createTransformedShape(path(corners)));
    }

    private static Path2D path(double[][] points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0][0], points[0][1]);
        Arrays.stream(points).skip(1).forEach(point -> path.lineTo(point[0], point[1]));
        return path;
    }

    private void box(Picture.Box box, boolean selected) {
        Kind kind = Kind.of(box);
        Shape shape = new RoundRectangle2D.Double(box.x, box.y, box.width, box.height, CORNER, CORNER);
        if (selected) {
            g.setColor(HALO);
            g.setStroke(new BasicStroke(kind.weight + 8));
            g.draw(shape);
        }
        g.setColor(kind.fill);
        g.fill(shape);
        g.setColor(kind.border);
        float[] dashes = box.repeats == null ? null : new float[] {5, 3};
        g.setStroke(new BasicStroke(kind.weight, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        g.draw(shape);
        for (int row = 0; row < box.lines.size(); row++) {
            Picture.Line line = box.lines.get(row);
            boolean note = line.kind.equals("note");
            int style = note ? Font.ITALIC : line.kind.equals("individual") ? Font.BOLD : Font.PLAIN;
            Color colour = note ? Look.QUIET : line.kind.equals("value") ? VALUE : Look.INK;
            line(line.text, box, row - box.lines.size() / 2.0, style, colour);
        }
    }

    /** Draws a centred line whose top is some lines below the middle of a rectangle. */
    private void line(String text, Picture.Rect within, double linesDown, int style, Color colour) {
        Graphics2D local = (Graphics2D) g.create();
        local.setFont(font.deriveFont(style));
        local.setColor(colour);
        double width = local.getFont().getStringBounds(text, local.getFontRenderContext()).getWidth();
        local.translate(within.x + within.width / 2,
                within.y + within.height / 2 + (linesDown + 0.76) * picture.lineHeight);
        // The layout only estimates widths, so an unusual font is squeezed to fit.
        local.scale(Math.min(1, within.width / width), 1);
        local.drawString(text, (float) -width / 2, 0);
        local.dispose();
    }
}
