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
import java.awt.image.RenderedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JPanel;
import org.wherefore.bridge.Picture;
import org.wherefore.model.Scene;
import org.wherefore.ui.Look;

/** Shows a {@link Scene}, and lets mouse and keyboard zoom, pan, drag, select and unfold. */
@SuppressWarnings("serial")
final class PictureCanvas extends JPanel {
    static final double ZOOM_STEP = 1.25;
    static final String DRAWING = "Drawing…";
    private static final double MAX_IMAGE_SIDE = 8000;
    private static final int NO_ELEMENT = -1;

    private final Runnable selectionChanged;
    private Scene scene = new Scene(new Picture());
    private Picture.Box selected;
    /** Null while it is not on the screen. */
    private Easel easel;
    /** Counts the changes to what is drawn. */
    private int edition;
    /** Null if nothing has been painted. */
    private Frame frame;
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

    /** The whole picture as the user has now arranged it, at twice its size. Any thread may paint it. */
    Supplier<RenderedImage> image() {
        Rectangle2D all = scene.bounds();
        double scale = Math.min(2, MAX_IMAGE_SIDE / Math.max(all.getWidth(), all.getHeight()));
        AffineTransform place = AffineTransform.getScaleInstance(scale, scale);
        place.translate(-all.getX(), -all.getY());
        Easel.Order order = new Easel.Order(scene.snapshot(), getFont(), NO_ELEMENT, place, all.getWidth() * scale,
                all.getHeight() * scale);
        return () -> order.paint(null);
    }

    @Override
    public void doLayout() {
        placement.run();
        redraw();
    }

    @Override
    public void addNotify() {
        super.addNotify();
        easel = new Easel();
    }

    @Override
    public void removeNotify() {
        super.removeNotify();
        Optional.ofNullable(easel).ifPresent(Easel::close);
        easel = null;
        frame = null;
    }

    /** Until the next painting is ready, the last one stands in for it, moved and scaled. */
    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (easel == null || scene.picture().boxes.isEmpty()) {
            frame = null;
            return;
        }
        if (frame != null) {
            ((Graphics2D) graphics).drawImage(frame.pixels, frame.toScreen(), null);
        }
        if (!easel.isBusy() && (frame == null || frame.edition != edition || frame.density != density())) {
            Frame next = new Frame();
            easel.paint(next.order, pixels -> {
                next.pixels = pixels;
                frame = next;
                getAccessibleContext().setAccessibleDescription(next.edition == edition ? null : DRAWING);
                repaint();
            });
        }
    }

    /** The pixels of the screen for each of Swing's. */
    private double density() {
        return getGraphicsConfiguration().getDefaultTransform().getScaleX();
    }

    private void redraw() {
        edition++;
        getAccessibleContext().setAccessibleDescription(scene.picture().boxes.isEmpty() ? null : DRAWING);
        repaint();
    }

    private void place(Runnable rule) {
        placement = rule;
        doLayout();
    }

    private void adjust(Runnable change) {
        change.run();
        place(() -> { });
    }

    private void select(Picture.Box box) {
        selected = box;
        selectionChanged.run();
        redraw();
    }

    private void step(int by) {
        List<Picture.Box> boxes = scene.picture().boxes;
        if (selected != null) {
            select(boxes.get(Math.floorMod(boxes.indexOf(selected) + by, boxes.size())));
            scene.reveal(selected, getWidth(), getHeight());
        }
    }

    /** A painting of the canvas as it was when this was made. */
    private final class Frame {
        private final Scene scene = PictureCanvas.this.scene;
        private final int edition = PictureCanvas.this.edition;
        private final double density = density();
        private final Easel.Order order;
        private BufferedImage pixels;

        Frame() {
            AffineTransform place = AffineTransform.getScaleInstance(density, density);
            place.concatenate(scene.toScreen());
            order = new Easel.Order(scene.snapshot(), getFont(), selected == null ? NO_ELEMENT : selected.id, place,
                    getWidth() * density, getHeight() * density);
        }

        /** Where its pixels belong on the canvas now. */
        AffineTransform toScreen() {
            AffineTransform then = order.place;
            AffineTransform now = scene.toScreen();
            double scale = now.getScaleX() / then.getScaleX();
            return new AffineTransform(scale, 0, 0, scale, now.getTranslateX() - scale * then.getTranslateX(),
                    now.getTranslateY() - scale * then.getTranslateY());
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
