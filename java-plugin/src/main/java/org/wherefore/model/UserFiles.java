package org.wherefore.model;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Reads and writes the small files that a user picks. */
final class UserFiles {
    private static final long MAX_MEGABYTES = 256;

    private UserFiles() {
    }

    static byte[] read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("There is no file " + file + ".");
        } else if (Files.size(file) > MAX_MEGABYTES << 20) {
            throw new IOException(file + " is larger than " + MAX_MEGABYTES + " MB.");
        }
        return Files.readAllBytes(file);
    }

    /** UTF-8, UTF-16 with its byte-order mark, or else Windows' Latin-1, in which EVEE writes there. */
    static String text(Path file) throws IOException {
        byte[] bytes = read(file);
        if (bytes.length > 1 && (bytes[0] == -1 && bytes[1] == -2 || bytes[0] == -2 && bytes[1] == -1)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().replace("\ufeff", "");
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** Replaces a file in one step, so that a failure leaves the old one. */
    static void write(Path file, byte[] content) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path draft = target.resolveSibling(target.getFileName() + "." + UUID.randomUUID());
        try {
            Files.write(draft, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            throw new IOException("Writing " + file + " failed: " + e, e);
        }
    }
}
