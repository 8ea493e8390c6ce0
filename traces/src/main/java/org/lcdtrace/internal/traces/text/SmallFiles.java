package org.lcdtrace.internal.traces.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcdtrace.internal.traces.InputException;

/** Reads whole files: those that users keep beside their captures, and the built-in data. */
public final class SmallFiles {
    private static final int MOST_BYTES = 8 << 20;

    private SmallFiles() {}

    public static byte[] read(Path file, String kind) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw InputException.in(file.toString(), "over 8 MB, too large for " + kind + ". Check the path.");
            }
            return bytes;
        } catch (IOException e) {
            throw InputException.of(file.toString(), e);
        }
    }

    /** A data file that ships beside a class. Asking its module spares a search through all of the JDK first. */
    public static byte[] resource(Class<?> owner, String name) {
        String path = owner.getPackageName().replace('.', '/') + "/" + name;
        try (InputStream in = requireNonNull(owner.getModule().getResourceAsStream(path), path)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
