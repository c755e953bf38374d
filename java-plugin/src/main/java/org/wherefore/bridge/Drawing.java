package org.wherefore.bridge;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws one counterexample in any number of ways. Every method but close blocks, so keep them off the UI thread. */
public final class Drawing implements AutoCloseable {
    private final long handle;

    /** A file format for a picture. */
    public enum Format { SVG, DOT }

    public Drawing(Counterexample counterexample) {
        NativeLibrary.load();
        handle = Native.keep(Native.json(counterexample));
    }

    public Picture layOut(Picture.Options options) {
        return Native.JSON.fromJson(Native.reader(draw(options, "json", List.of())), Picture.class);
    }

    /** The picture as a UTF-8 file, under the paragraphs of a caption. */
    public byte[] export(Picture.Options options, Format format, List<String> caption) {
        return draw(options, format.name().toLowerCase(Locale.ROOT), caption);
    }

    private byte[] draw(Picture.Options options, String format, List<String> caption) {
        return Native.draw(handle, Native.json(Map.of("options", options, "format", format, "caption", caption)));
    }

    @Override
    public void close() {
        Native.close(handle);
    }
}
