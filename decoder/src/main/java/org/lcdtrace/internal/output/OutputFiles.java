package org.lcdtrace.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.lcdtrace.internal.traces.InputException;

/** Replaces a file whole or not at all, and never one that the command reads. */
public final class OutputFiles {
    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a file's content as UTF-8 text. */
    @FunctionalInterface
    public interface TextContent {
        void writeTo(PrintWriter out) throws IOException;
    }

    /** As many as Linux follows, before it takes them for a loop. */
    private static final int MOST_LINKS = 40;

    private final List<String> inputs;

    /** Takes the names of the files and folders that are read; those that do not exist are passed over. */
    public OutputFiles(List<String> inputs) {
        this.inputs = List.copyOf(inputs);
    }

    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** A writer that does not swallow failures, as a plain PrintWriter does. */
    public static PrintWriter text(OutputStream out) {
        OutputStream loud = new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                try {
                    out.write(bytes, offset, length);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(loud, UTF_8), 1 << 16));
    }

    /** Refuses a command's two outputs if they are one file, or either is an input. Call it before writing either. */
    public void requireApart(Path first, Path second, String names) {
        if (checkedDestination(first).equals(checkedDestination(second)) || isSameFile(first, second)) {
            throw bothInOne(first, names);
        }
    }

    /** Refuses the file that the shell sends standard output to, on systems that tell which it is. */
    public static void requireApartFromStandardOutput(Path file, String name) {
        if (isSameFile(file, Path.of("/dev/stdout"))) {
            throw bothInOne(file, name + " and standard output");
        }
    }

    private static boolean isSameFile(Path file, Path other) {
        try {
            return Files.isRegularFile(file) && Files.isRegularFile(other) && Files.isSameFile(file, other);
        } catch (IOException e) {
            throw InputException.of(file.toString(), e);
        }
    }

    private static InputException bothInOne(Path file, String names) {
        return InputException.in(
                file.toString(), names + " both go to this file, so one would be lost. Give them different names.");
    }

    private Path checkedDestination(Path file) {
        try {
            return isDeviceOrPipe(file) ? file : destination(file);
        } catch (IOException e) {
            throw InputException.of(file.toString(), e);
        }
    }

    public void writeText(Path file, TextContent content) {
        write(file, out -> {
            PrintWriter writer = text(out);
            content.writeTo(writer);
            writer.flush();
        });
    }

    public void write(Path file, Content content) {
        try {
            if (isDeviceOrPipe(file)) {
                // A device or a pipe has nothing to lose.
                writeAndClose(new BufferedOutputStream(Files.newOutputStream(file)), content);
            } else {
                replace(destination(file), content);
            }
        } catch (IOException e) {
            throw InputException.of(file.toString(), e);
        } catch (UncheckedIOException e) {
            throw InputException.of(file.toString(), requireNonNull(e.getCause()));
        }
    }

    private static boolean isDeviceOrPipe(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    /** The one true name of a file that may be replaced. A link counts even if its target is not there yet. */
    private Path destination(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw InputException.in(file.toString(), "this is a folder. Give the name of a file to write.");
        }
        if (Files.exists(file)) {
            return refuseInput(file);
        }
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw InputException.in(
                        file.toString(), "this link leads back to itself. Give another name to write to.");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return requireNonNull(target.getParent()).toRealPath().resolve(target.getFileName());
    }

    private Path refuseInput(Path file) throws IOException {
        Path real = file.toRealPath();
        for (String name : inputs) {
            Path input = Path.of(name.equals("-") ? "/dev/stdin" : name);
            boolean channelOfFolder = Files.isDirectory(input)
                    && Files.isSameFile(input, requireNonNull(real.getParent()))
                    && String.valueOf(real.getFileName()).startsWith("digital");
            if (channelOfFolder || (Files.exists(input) && Files.isSameFile(input, real))) {
                throw InputException.in(
                        file.toString(), "this is an input, and would be lost. Give another name to write to.");
            }
        }
        return real;
    }

    private static void replace(Path target, Content content) throws IOException {
        // Not Files.createTempFile, whose owner-only rights the result would keep.
        Path partial = target.resolveSibling(".lcdtrace-" + Long.toHexString(new Random().nextLong()) + ".part");
        ExitHook onInterrupt = new ExitHook(() -> partial.toFile().delete());
        try (onInterrupt) {
            writeAndClose(new BackgroundStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW)), content);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void writeAndClose(OutputStream out, Content content) throws IOException {
        try (out) {
            content.writeTo(out);
        }
    }
}
