package org.wherefore.views;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.wherefore.bridge.Picture;
import org.wherefore.bridge.Threads;
import org.wherefore.ui.Look;

/**
 * Paints pictures in the background, one at a time, so that the UI thread has only pixels to copy. It is used on the UI
 * thread, and calls back on it.
 */
final class Easel {
    private final ExecutorService thread = Threads.serial("painting");
    /** The pixels that were handed out last, and those before them, which the next painting may take. */
    private BufferedImage front;
    private BufferedImage back;
    private boolean busy;

    /** What to paint. Nothing may change the picture afterwards. */
    static final class Order {
        final AffineTransform place;
        private final int width;
        private final int height;
        private final Picture picture;
        private final Font font;
        private final int selected;

        /** The box of the selected element, if there is one, gets a halo. */
        Order(Picture picture, Font font, int selected, AffineTransform place, double width, double height) {
            this.picture = picture;
            this.font = font;
            this.selected = selected;
            this.place = place;
            this.width = pixels(width);
            this.height = pixels(height);
        }

        private static int pixels(double length) {
            return Math.max(1, (int) Math.ceil(length));
        }

        /** Paints on the calling thread, into a spare image if there is one and it fits. */
        BufferedImage paint(BufferedImage spare) {
            BufferedImage image = spare != null && spare.getWidth() == width && spare.getHeight() == height
                    ? spare : new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            Graphics2D g = image.createGraphics();
            g.setClip(0, 0, width, height);
            g.setColor(Look.PAPER);
            g.fillRect(0, 0, width, height);
            g.transform(place);
            new PicturePainter(g, picture, font).paint(selected);
            g.dispose();
            return image;
        }
    }

    /** While it is, it takes no order. */
    boolean isBusy() {
        return busy;
    }

    /** The pixels stay as they are until those of the next order have been handed out. */
    void paint(Order order, Consumer<BufferedImage> done) {
        BufferedImage spare = back;
        busy = true;
        thread.execute(() -> {
            BufferedImage image = null;
            try {
                image = order.paint(spare);
            } finally {
                finish(image, done);
            }
        });
    }

    /** A painting that is under way is dropped. */
    void close() {
        thread.shutdown();
    }

    /** The image is null if painting has failed. */
    private void finish(BufferedImage image, Consumer<BufferedImage> done) {
        SwingUtilities.invokeLater(() -> {
            busy = false;
            if (image != null && !thread.isShutdown()) {
                back = front;
                front = image;
                done.accept(image);
            }
        });
    }
}
