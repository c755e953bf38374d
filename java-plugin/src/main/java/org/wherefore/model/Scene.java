package org.wherefore.model;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.wherefore.bridge.Picture;

/** A picture as the user has zoomed, panned and rearranged it. A screen point is picture × scale + offset. */
public final class Scene {
    private static final double MIN_SCALE = 0.05;
    private static final double MAX_SCALE = 5;
    /** Fitting enlarges a small picture no further. */
    private static final double MAX_FIT_SCALE = 1.25;
    /** A picture opens no smaller, so that its words can be read. */
    private static final double LEGIBLE_SCALE = 0.8;
    private static final double MARGIN = 12;

    private final Picture picture;
    private final Map<Integer, Picture.Box> boxes = new HashMap<>();
    private double scale = 1;
    private double offsetX;
    private double offsetY;

    /** Takes the picture over: dragging changes it. */
    public Scene(Picture picture) {
        this.picture = picture;
        picture.boxes.forEach(box -> boxes.put(box.id, box));
    }

    public Picture picture() {
        return picture;
    }

    /** A copy of the picture, which dragging leaves as it is. */
    public Picture snapshot() {
        Picture copy = new Picture();
        copy.lineHeight = picture.lineHeight;
        copy.boxes = picture.boxes.stream().map(Picture.Box::copy).collect(Collectors.toList());
        copy.arrows = picture.arrows.stream().map(Picture.Arrow::copy).collect(Collectors.toList());
        copy.omissions = picture.omissions;
        return copy;
    }

    /** The box of an element; null if it has none. */
    public Picture.Box box(int element) {
        return boxes.get(element);
    }

    public AffineTransform toScreen() {
        return new AffineTransform(scale, 0, 0, scale, offsetX, offsetY);
    }

    /** The topmost box at a point of the screen; null if there is none. */
    public Picture.Box boxAt(double x, double y) {
        return picture.boxes.stream().filter(box -> shape(box).contains((x - offsetX) / scale, (y - offsetY) / scale))
                .reduce((lower, upper) -> upper).orElse(null);
    }

    /** All that is drawn, with a margin, in the picture's coordinates. */
    public Rectangle2D bounds() {
        Rectangle2D all = picture.boxes.isEmpty() ? new Rectangle2D.Double() : shape(picture.boxes.get(0));
        picture.boxes.forEach(box -> all.add(shape(box)));
        for (Picture.Arrow arrow : picture.arrows) {
            all.add(shape(arrow.label));
            Arrays.stream(arrow.points).forEach(point -> all.add(point[0], point[1]));
        }
        all.setRect(all.getX() - MARGIN, all.getY() - MARGIN,
                all.getWidth() + 2 * MARGIN, all.getHeight() + 2 * MARGIN);
        return all;
    }

    public void fit(double width, double height) {
        Rectangle2D all = bounds();
        scale = Math.max(MIN_SCALE,
                Math.min(MAX_FIT_SCALE, Math.min(width / all.getWidth(), height / all.getHeight())));
        centre(all, width, height);
    }

    /** Fits the picture if that leaves it legible, and else fills the screen with the part around a box. */
    public void open(Picture.Box focus, double width, double height) {
        fit(width, height);
        if (scale < LEGIBLE_SCALE && focus != null) {
            scale = LEGIBLE_SCALE;
            centre(shape(focus), width, height);
            Rectangle2D all = toScreen().createTransformedShape(bounds()).getBounds2D();
            pan(slack(all.getMinX(), all.getMaxX(), width), slack(all.getMinY(), all.getMaxY(), height));
        }
    }

    /** The shift that centres a span that fits the room, and leaves no room empty beside one that does not. */
    private static double slack(double min, double max, double room) {
        return max - min <= room ? (room - min - max) / 2 : Math.min(0, -min) + Math.max(0, room - max);
    }

    /** Pans to a box unless it is in view. */
    public void reveal(Picture.Box box, double width, double height) {
        Rectangle2D onScreen = toScreen().createTransformedShape(shape(box)).getBounds2D();
        if (!new Rectangle2D.Double(0, 0, width, height).contains(onScreen)) {
            centre(shape(box), width, height);
        }
    }

    /** Zooms about a point of the screen, which stays where it is. */
    public void zoom(double factor, double x, double y) {
        double zoomed = Math.max(MIN_SCALE, Math.min(MAX_SCALE, scale * factor));
        offsetX = x - (x - offsetX) * zoomed / scale;
        offsetY = y - (y - offsetY) * zoomed / scale;
        scale = zoomed;
    }

    public void pan(double dx, double dy) {
        offsetX += dx;
        offsetY += dy;
    }

    /** Moves a box by a distance on the screen. Its arrows follow. */
    public void drag(Picture.Box box, double dx, double dy) {
        move(box, dx / scale, dy / scale);
        for (Picture.Arrow arrow : picture.arrows) {
            if (arrow.from == box.id && arrow.to == box.id) {
                move(arrow.label, dx / scale, dy / scale);
                for (double[] point : arrow.points) {
                    point[0] += dx / scale;
                    point[1] += dy / scale;
                }
            } else if (arrow.from == box.id || arrow.to == box.id) {
                reroute(arrow);
            }
        }
    }

    public static Rectangle2D shape(Picture.Rect rect) {
        return new Rectangle2D.Double(rect.x, rect.y, rect.width, rect.height);
    }

    private void centre(Rectangle2D part, double width, double height) {
        offsetX = width / 2 - part.getCenterX() * scale;
        offsetY = height / 2 - part.getCenterY() * scale;
    }

    private static void move(Picture.Rect rect, double dx, double dy) {
        rect.x += dx;
        rect.y += dy;
    }

    /** Makes an arrow straight, or bends it aside if another runs the opposite way. */
    private void reroute(Picture.Arrow arrow) {
        Rectangle2D from = shape(boxes.get(arrow.from));
        Rectangle2D to = shape(boxes.get(arrow.to));
        double[] start = border(from, to.getCenterX(), to.getCenterY());
        double[] end = border(to, from.getCenterX(), from.getCenterY());
        double x = (start[0] + end[0]) / 2;
        double y = (start[1] + end[1]) / 2;
        if (picture.arrows.stream().anyMatch(other -> other.from == arrow.to && other.to == arrow.from)) {
            double angle = Math.atan2(end[1] - start[1], end[0] - start[0]);
            x -= Math.sin(angle) * (arrow.label.width / 2 + MARGIN);
            y += Math.cos(angle) * (arrow.label.height / 2 + MARGIN);
        }
        arrow.points = new double[][] {border(from, x, y), {x, y}, border(to, x, y)};
        arrow.label.x = x - arrow.label.width / 2;
        arrow.label.y = y - arrow.label.height / 2;
    }

    /** Where the line from the centre of a box to a point leaves the box; the point itself if it is inside. */
    private static double[] border(Rectangle2D box, double x, double y) {
        double dx = x - box.getCenterX();
        double dy = y - box.getCenterY();
        double beyond = Math.max(1, 2 * Math.max(Math.abs(dx) / box.getWidth(), Math.abs(dy) / box.getHeight()));
        return new double[] {box.getCenterX() + dx / beyond, box.getCenterY() + dy / beyond};
    }
}
