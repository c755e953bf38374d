package org.wherefore.bridge;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/**
 * The methods of native/jni. Call {@link NativeLibrary#load} first. Each throws {@link WhereforeException} for input
 * that it cannot take, and {@link IllegalStateException} after a panic or for a handle that is not open.
 */
final class Native {
    static final Gson JSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES).disableHtmlEscaping().create();

    private Native() {
    }

    /** Opens a session on an imports closure from {@link EditEncoder}. */
    static native long open(byte[] closure);

    /** Applies all of the edits or none, once earlier requests have ended. */
    static native void update(long session, byte[] edits);

    /** Queues a request and returns its handle. */
    static native long start(long session, byte[] request);

    /** Waits for the next event of a request. The last is the answer. */
    static native byte[] next(long request);

    static native void cancel(long request);

    /** Keeps a counterexample, so that it crosses once however often it is drawn. */
    static native long keep(byte[] counterexample);

    /** Lays a counterexample out, as JSON, SVG or DOT. */
    static native byte[] draw(long counterexample, byte[] order);

    /** Writes the JSON of an answer as Markdown. */
    static native byte[] markdown(byte[] answer);

    /** Frees any handle; does nothing for one that is not open. */
    static native void close(long handle);

    static byte[] json(Object value) {
        return JSON.toJson(value).getBytes(StandardCharsets.UTF_8);
    }

    static Reader reader(byte[] utf8) {
        return new InputStreamReader(new ByteArrayInputStream(utf8), StandardCharsets.UTF_8);
    }
}
