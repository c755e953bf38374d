package org.wherefore.bridge;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Extracts the native library from the jar and loads it, on first use. */
final class NativeLibrary {
    /** The system property that names a library file to load in place of the jar's. */
    private static final String OVERRIDE = "wherefore.library";

    private static boolean loaded;

    private NativeLibrary() {
    }

    /** Loads the library, or says why not. A failure is not remembered, since the user may mend its cause. */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        String override = System.getProperty(OVERRIDE);
        try {
            if (override == null) {
                loadFromJar();
            } else {
                System.load(new File(override).getAbsolutePath());
            }
            loaded = true;
        } catch (IOException | LinkageError | SecurityException e) {
            throw new WhereforeException("Wherefore's reasoner could not be loaded: " + e.getMessage(), e);
        }
    }

    private static void loadFromJar() throws IOException {
        String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"));
        String name = System.mapLibraryName("wherefore_jni");
        try (InputStream library = NativeLibrary.class.getResourceAsStream("/native/" + platform + "/" + name)) {
            if (library == null) {
                throw new IOException("this jar has no library for " + platform + ". Build the plugin on this system.");
            }
            // Only this user can write to the folder, so nobody can swap the file before it is loaded.
            Path folder = Files.createTempDirectory("wherefore");
            Path file = folder.resolve(name);
            try {
                Files.copy(library, file);
                System.load(file.toString());
            } finally {
                // Windows refuses to delete a library that is in use.
                if (!file.toFile().delete() || !folder.toFile().delete()) {
                    folder.toFile().deleteOnExit();
                    file.toFile().deleteOnExit();
                }
            }
        }
    }

    /** The jar's folder for a system, as gradle/plugin.gradle names it. */
    static String platform(String osName, String osArch) {
        String os = osName.toLowerCase(Locale.ROOT).split(" ")[0];
        return (os.equals("mac") ? "macos" : os) + "-" + (osArch.equals("amd64") ? "x86_64" : osArch);
    }
}
