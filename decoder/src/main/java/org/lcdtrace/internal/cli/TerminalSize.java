package org.lcdtrace.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps the size that the launcher passed on up to date, where the system signals a change. */
final class TerminalSize implements AutoCloseable {
    private static final String SIGNAL = "WINCH";
    private static final String ROWS = "lcdtrace.rows";
    private static final String COLUMNS = "lcdtrace.columns";
    private static final Pattern SIZE = Pattern.compile("(\\d+) (\\d+)");

    /** Set at first, since the terminal may have changed while the input was awaited. */
    private final AtomicBoolean signalled = new AtomicBoolean(true);

    private final boolean isKnown = Integer.getInteger(ROWS, 0) > 0;
    private final @Nullable Object formerHandler =
            isKnown ? org.jline.utils.Signals.register(SIGNAL, () -> signalled.set(true)) : null;

    /** Returns whether the terminal may have been resized since the last call. */
    boolean refresh() {
        if (!isKnown || !signalled.getAndSet(false)) {
            return false;
        }
        try (InputStream answer = new ProcessBuilder("stty", "size")
                .redirectInput(new File("/dev/tty"))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .getInputStream()) {
            Matcher size = SIZE.matcher(new String(answer.readAllBytes(), UTF_8));
            if (size.find()) {
                System.setProperty(ROWS, size.group(1));
                System.setProperty(COLUMNS, size.group(2));
            }
            return true;
        } catch (IOException e) {
            // The last known size stays.
            return false;
        }
    }

    @Override
    public void close() {
        if (formerHandler != null) {
            org.jline.utils.Signals.unregister(SIGNAL, formerHandler);
        }
    }
}
