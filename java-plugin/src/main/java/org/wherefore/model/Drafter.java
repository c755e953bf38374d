package org.wherefore.model;

import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.wherefore.bridge.Counterexample;
import org.wherefore.bridge.Drawing;
import org.wherefore.bridge.Picture;
import org.wherefore.bridge.Threads;
import org.wherefore.bridge.WhereforeException;

/**
 * Lays out and exports one counterexample in the background. It is used on the UI thread, and calls back on it. A
 * layout is dropped if a later one has been ordered.
 */
public final class Drafter implements AutoCloseable {
    /** The extensions of the files that it writes. */
    public static final List<String> FORMATS = List.of("svg", "png", "dot");

    private final ExecutorService thread = Threads.serial("drawing");
    private final Counterexample counterexample;
    private final Executor uiThread;
    private final AtomicInteger latest = new AtomicInteger();
    /** Used by the background thread alone. */
    private Drawing drawing;

    public Drafter(Counterexample counterexample, Executor uiThread) {
        this.counterexample = counterexample;
        this.uiThread = uiThread;
    }

    /** A file with the extension that the user typed, if it is one of ours, and else with the given one added. */
    public static Path withFormat(Path file, String format) {
        return FORMATS.contains(format(file)) ? file : file.resolveSibling(file.getFileName() + "." + format);
    }

    public void layOut(Picture.Options options, Consumer<Picture> done, Consumer<String> failed) {
        int order = latest.incrementAndGet();
        Executor ifLatest = callback -> uiThread.execute(() -> {
            if (latest.get() == order) {
                callback.run();
            }
        });
        thread.execute(() -> {
            try {
                if (latest.get() == order) {
                    Picture picture = drawing().layOut(options);
                    ifLatest.execute(() -> done.accept(picture));
                }
            } catch (WhereforeException | IllegalStateException | OutOfMemoryError e) {
                ifLatest.execute(() -> failed.accept(e.getMessage()));
            }
        });
    }

    /** Writes the format that the file's extension names. A PNG is the given image; the others are laid out afresh. */
    public void export(Path file, Picture.Options options, List<String> caption, Supplier<RenderedImage> image,
            Consumer<String> failed) {
        thread.execute(() -> {
            try {
                Files.write(file, format(file).equals("png") ? png(image.get())
                        : drawing().export(options, Drawing.Format.valueOf(format(file).toUpperCase(Locale.ROOT)),
                                caption));
            } catch (IOException | WhereforeException | IllegalStateException | OutOfMemoryError e) {
                uiThread.execute(() -> failed.accept("Writing " + file + " failed: " + e));
            }
        });
    }

    /** Drops all layouts. Exports still finish. */
    @Override
    public void close() {
        latest.incrementAndGet();
        thread.execute(() -> Optional.ofNullable(drawing).ifPresent(Drawing::close));
        thread.shutdown();
    }

    private Drawing drawing() {
        if (drawing == null) {
            drawing = new Drawing(counterexample);
        }
        return drawing;
    }

    private static byte[] png(RenderedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    private static String format(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
