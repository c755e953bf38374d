package org.wherefore.views;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.JPanel;
import org.wherefore.bridge.Picture;
import org.wherefore.model.Scene;
import org.wherefore.ui.Look;

/** Shows a {@link Scene}, and lets mouse and keyboard zoom, pan, drag, select and unfold. */
@SuppressWarnings("serial")
final class PictureCanvas extends JPanel {
    static final double ZOOM_STEP = 1.25;
    private static final double MAX_IMAGE_SIDE = 8000;

    private final Runnable selectionChanged;
    private Scene scene = new Scene(new Picture());
    private Picture.Box selected;
    /** The pixels of the last painting, while it is on the screen. */
    private BufferedImage buffer;
    /** Places the picture whenever the window's size changes, until the user zooms, pans or drags. */
    private Runnable placement = () -> { };

    PictureCanvas(Font font, Runnable selectionChanged, Runnable unfold) {
        this.selectionChanged = selectionChanged;
        setFont(font);
        setBackground(Look.PAPER);
        setFocusable(true);
        getAccessibleContext().setAccessibleName("Counterexample");
        MouseAdapter mouse = new Mouse(unfold);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        List.of("RIGHT", "DOWN").forEach(key -> Look.bind(this, key, () -> step(1)));
        List.of("LEFT", "UP").forEach(key -> Look.bind(this, key, () -> step(-1)));
        Look.bind(this, "typed +", () -> zoom(ZOOM_STEP));
        Look.bind(this, "typed -", () -> zoom(1 / ZOOM_STEP));
        Look.bind(this, "typed 0", this::fit);
        Look.bind(this, "ENTER", unfold);
    }

    /** Shows a picture with an element selected; if that has no box, the first one. */
    void show(Picture picture, int element) {
        scene = new Scene(picture);
        select(scene.box(element) != null ? scene.box(element) : picture.boxes.stream().findFirst().orElse(null));
        Picture.Box focus = selected;
        place(() -> scene.open(focus, getWidth(), getHeight()));
    }

    /** Null if the picture is empty. */
    Picture.Box selected() {
        return selected;
    }

    void fit() {
        place(() -> scene.fit(getWidth(), getHeight()));
    }

    void zoom(double factor) {
        adjust(() -> scene.zoom(factor, getWidth() / 2.0, getHeight() / 2.0));
    }

    /** The whole picture as the user has arranged it, at twice its size. */
    BufferedImage image() {
        Rectangle2D all = scene.bounds();
        double scale = Math.min(2, MAX_IMAGE_SIDE / Math.max(all.getWidth(), all.getHeight()));
        BufferedImage image = new BufferedImage((int) Math.ceil(all.getWidth() * scale),
                (int) Math.ceil(all.getHeight() * scale), BufferedImage.TYPE_INT_RGB);
        AffineTransform place = AffineTransform.getScaleInstance(scale, scale);
        place.translate(-all.getX(), -all.getY());
        paintInto(image, place, null);
        return image;
    }

    @Override
    public void doLayout() {
        placement.run();
    }

    @Override
    public void removeNotify() {
        super.removeNotify();
        buffer = null;
    }

    /** It paints in memory first: a window system takes smooth shapes in many small pieces, which is slower. */
    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics;
        double density = g.getTransform().getScaleX();
        int width = Math.max(1, (int) Math.ceil(getWidth() * density));
        int height = Math.max(1, (int) Math.ceil(getHeight() * density));
        if (buffer == null || buffer.getWidth() != width || buffer.getHeight() != height) {
            buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        }
        AffineTransform place = AffineTransform.getScaleInstance(density, density);
        place.concatenate(scene.toScreen());
        paintInto(buffer, place, selected);
        g.drawImage(buffer, AffineTransform.getScaleInstance(1 / density, 1 / density), null);
    }

    private void paintInto(BufferedImage image, AffineTransform place, Picture.Box withHalo) {
        Graphics2D g = image.createGraphics();
        g.setClip(0, 0, image.getWidth(), image.getHeight());
        g.setColor(Look.PAPER);
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.transform(place);
        new PicturePainter(g, scene.picture(), getFont()).paint(withHalo);
        g.dispose();
    }

    private void place(Runnable rule) {
        placement = rule;
        doLayout();
        repaint();
    }

    private void adjust(Runnable change) {
        change.run();
        place(() -> { });
    }

    private void select(Picture.Box box) {
        selected = box;
        selectionChanged.run();
        repaint();
    }

    private void step(int by) {
        List<Picture.Box> boxes = scene.picture().boxes;
        if (selected != null) {
            select(boxes.get(Math.floorMod(boxes.indexOf(selected) + by, boxes.size())));
            scene.reveal(selected, getWidth(), getHeight());
        }
    }

    private final class Mouse extends MouseAdapter {
        private final Runnable unfold;
        private Point last;
        private Picture.Box held;

        Mouse(Runnable unfold) {
            this.unfold = unfold;
        }

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            last = event.getPoint();
            held = scene.boxAt(last.x, last.y);
            if (held != null && held != selected) {
                select(held);
            }
            if (held != null && event.getClickCount() == 2) {
                unfold.run();
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            int dx = event.getX() - last.x;
            int dy = event.getY() - last.y;
            last = event.getPoint();
            // A new layout may have replaced the box since it was pressed.
            adjust(held != null && held == selected ? () -> scene.drag(held, dx, dy) : () -> scene.pan(dx, dy));
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            adjust(() -> scene.zoom(Math.pow(ZOOM_STEP, -event.getPreciseWheelRotation() / 2), event.getX(),
                    event.getY()));
        }
    }
}
