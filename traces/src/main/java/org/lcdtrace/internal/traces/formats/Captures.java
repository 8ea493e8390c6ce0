package org.lcdtrace.internal.traces.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.csv.CsvCapture;
import org.lcdtrace.internal.traces.kingst.KingstCapture;
import org.lcdtrace.internal.traces.saleae.LogicDataCapture;
import org.lcdtrace.internal.traces.saleae.SaleaeCapture;
import org.lcdtrace.internal.traces.session.BinaryCapture;
import org.lcdtrace.internal.traces.session.SessionCapture;
import org.lcdtrace.internal.traces.text.ByteWindow;
import org.lcdtrace.internal.traces.text.Encodings;
import org.lcdtrace.internal.traces.text.LiveInput;
import org.lcdtrace.internal.traces.vcd.VcdCapture;

/** Opens a capture by its content, never by its extension. */
public final class Captures {
    private static final int MAGIC_BYTES = 8;
    private static final int SNIFFED_BYTES = 512;

    private Captures() {}

    public static Capture open(Path path, ReadOptions options) {
        String name = path.toString();
        try {
            if (Files.isDirectory(path)) {
                Path csv = path.resolve("digital.csv"); // Logic 2 exports CSV into a folder too
                return Files.isRegularFile(csv) && SaleaeCapture.filesIn(path).isEmpty()
                        ? open(csv, options)
                        : SaleaeCapture.open(name, path);
            }
            path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
            Path seekable = Files.isRegularFile(path) ? path : null;
            return open(name, new FileInputStream(path.toFile()), seekable, options);
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    /** Whether a file is of a kind that can be read while it is written: any but an archive, a folder or a packed file. */
    public static boolean canGrow(Path path) {
        try (InputStream in = new FileInputStream(path.toFile())) {
            byte[] magic = in.readNBytes(MAGIC_BYTES);
            return !isArchive(magic)
                    && !isPacked(magic)
                    && !SaleaeCapture.recognises(magic)
                    && !KingstCapture.recognises(magic)
                    && !LogicDataCapture.recognises(magic);
        } catch (IOException leftToOpen) {
            return false;
        }
    }

    private static boolean isArchive(byte[] magic) {
        return startsWith(magic, 'P', 'K', 3, 4);
    }

    /** An FST dump starts with its header block, of type 0 and 329 bytes, or with the block of type 254 that packs it whole. */
    private static boolean isFst(byte[] magic) {
        return startsWith(magic, 0, 0, 0, 0, 0, 0, 0, 1) || startsWith(magic, 0xFE, 0, 0, 0);
    }

    private static boolean isPacked(byte[] magic) {
        return startsWith(magic, 0x1F, 0x8B);
    }

    /** Opens a stream, such as standard input. The capture closes it. From a {@link LiveInput}, rows are given as they come. */
    public static Capture open(String name, InputStream in, ReadOptions options) {
        try {
            return open(name, in, null, options);
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    private static Capture open(String name, InputStream source, @Nullable Path file, ReadOptions options)
            throws IOException {
        try {
            Metered metered = new Metered(source, file == null ? Double.NaN : (double) Files.size(file));
            Integer bits = options.binary();
            if (bits != null) {
                // Samples can look like anything, so only the name can say that they are packed.
                return new BinaryCapture(
                        name, name.endsWith(".gz") ? new GzipMembers(metered) : metered, bits, options, metered::share);
            }
            PushbackInputStream in = new PushbackInputStream(metered, MAGIC_BYTES);
            byte[] magic = in.readNBytes(MAGIC_BYTES);
            in.unread(magic);
            if (isArchive(magic)) {
                try (source) {
                    return openArchive(name, in, file, options);
                }
            }
            if (LogicDataCapture.recognises(magic)) {
                try (source) {
                    return LogicDataCapture.open(name, seekable(in, file));
                }
            }
            if (file != null && SaleaeCapture.recognises(magic)) {
                source.close();
                return SaleaeCapture.open(name, file);
            }
            if (KingstCapture.recognises(magic)) {
                try (source) {
                    return KingstCapture.open(name, seekable(in, file));
                }
            }
            if (isFst(magic)) {
                throw InputException.in(
                        name,
                        "an FST dump, which lcdtrace does not read. Convert it with GTKWave's fst2vcd, or have the simulator write VCD.");
            }
            InputStream text = isPacked(magic) ? new GzipMembers(in) : in;
            LiveInput live = source instanceof LiveInput input && !isPacked(magic) ? input : null;
            return openText(new ByteWindow(name, Encodings.asciiCompatible(text), live), options, metered::share);
        } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
        }
    }

    private static Capture openArchive(String name, InputStream in, @Nullable Path file, ReadOptions options)
            throws IOException {
        ZipFile zip;
        if (file != null) {
            zip = zipOf(file);
        } else {
            // An archive's directory is at its end, so a stream has to be stored first.
            zip = withReadableEntries(
                    new ZipFile(stored(in).toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, ISO_8859_1));
        }
        try {

            return SessionCapture.open(name, zip, options);
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    /** All who open one file share the JDK's decoder of its names, and only that for UTF-8 is safe on several threads. */
    private static ZipFile zipOf(Path file) throws IOException {
        try {
            return withReadableEntries(new ZipFile(file.toFile()));
        } catch (ZipException maybeOtherNames) {
            return withReadableEntries(new ZipFile(file.toFile(), ISO_8859_1));
        }
    }

    /** The JDK decodes an entry's comment only when the entry is asked for, and then fails unchecked. */
    private static ZipFile withReadableEntries(ZipFile zip) throws IOException {
        try {
            zip.stream().forEach(entry -> {});
            return zip;
        } catch (IllegalArgumentException e) {
            zip.close();
            throw new ZipException(e.getMessage());
        }
    }

    private static Capture openText(ByteWindow window, ReadOptions options, DoubleSupplier progress) {
        window.fill();
        String start = new String(window.bytes, 0, Math.min(window.limit, SNIFFED_BYTES), ISO_8859_1);
        if (start.isBlank() && window.limit <= SNIFFED_BYTES) {
            throw InputException.in(window.name(), "the file is empty. Export the capture again.");
        }
        if (start.indexOf(0) >= 0) {
            throw InputException.in(
                    window.name(),
                    "a binary file in no format that lcdtrace reads. For raw samples give --binary and --samplerate, and for Saleae's binary export its folder. Otherwise export CSV or VCD.");
        }
        return VcdCapture.recognises(window)
                ? new VcdCapture(window, options, progress)
                : new CsvCapture(window, options, progress);
    }

    private static boolean startsWith(byte[] bytes, int... magic) {
        for (int i = 0; i < magic.length; i++) {
            if (i == bytes.length || (bytes[i] & 0xFF) != magic[i]) {
                return false;
            }
        }
        return true;
    }

    /** Counts the bytes read, for progress. */
    private static final class Metered extends FilterInputStream {
        private final double size;
        private final AtomicLong count = new AtomicLong();

        Metered(InputStream in, double size) {
            super(in);
            this.size = size;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            count.addAndGet(Math.max(read, 0));
            return read;
        }

        /** Always positive, since gzip would take a slow pipe's 0 to mean that no further member follows. */
        @Override
        public int available() {
            return 1;
        }

        double share() {
            return (double) count.get() / size;
        }
    }

    /** Copies a stream to a temporary file, for a format that cannot be read from front to back. */
    private static Path stored(InputStream in) throws IOException {
        Path copy = Files.createTempFile("lcdtrace", ".capture");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }

    /** The file itself, or a copy of the stream that is deleted when it is closed. */
    private static FileChannel seekable(InputStream in, @Nullable Path file) throws IOException {
        return file == null
                ? FileChannel.open(stored(in), StandardOpenOption.READ, StandardOpenOption.DELETE_ON_CLOSE)
                : FileChannel.open(file);
    }
}
