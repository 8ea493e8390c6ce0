package org.lcdtrace.internal.server;

import com.google.common.base.Ascii;
import com.google.common.io.CountingInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.text.PlainText;

/** A capture that can be read again with other options: the one that the command line named, or a stored upload. */
record CaptureFile(String name, Path path, boolean isUpload) {
    private static final int LONGEST_NAME = 200;

    /** An open capture, and the share of it that has been read, or NaN. */
    record Opened(Capture capture, DoubleSupplier share) {}

    static CaptureFile named(Path path) {
        return new CaptureFile(path.toString(), path, false);
    }

    /** The sender's name for the file is only ever a label. */
    static CaptureFile forUpload(String name, Path folder) throws IOException {
        String label = Ascii.truncate(PlainText.of(name), LONGEST_NAME, "...");
        return new CaptureFile(
                label.isBlank() ? "capture" : label, Files.createTempFile(folder, "lcdtrace", ".upload"), true);
    }

    Opened open(ReadOptions options) {
        if (!isUpload) {
            Capture capture = Captures.open(path, options);
            return new Opened(capture, capture::progress);
        }
        // As a stream, it goes by its label, and no reader looks at the files beside it.
        try {
            double size = (double) Files.size(path);
            CountingInputStream in = new CountingInputStream(new FileInputStream(path.toFile()));
            Capture capture = Captures.open(name, in, options);
            return new Opened(
                    capture, () -> Double.isNaN(capture.progress()) ? in.getCount() / size : capture.progress());
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    void discard() {
        if (isUpload && !path.toFile().delete()) {
            path.toFile().deleteOnExit();
        }
    }
}
