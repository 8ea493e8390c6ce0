package org.lcdtrace.internal.cli;

import java.io.PrintWriter;
import org.lcdtrace.internal.output.ExitHook;
import org.lcdtrace.internal.traces.Capture;

/** Shows how far a long pass is, on a terminal. The line is erased at the end, also after Ctrl-C. */
final class Progress implements AutoCloseable {
    static final String ERASE = "\r\u001B[K";

    private static final long FIRST_MILLIS = 700;
    private static final long EVERY_MILLIS = 200;

    private final PrintWriter terminal;
    private final Thread ticker;
    private final ExitHook onExit = new ExitHook(this::erase);
    private boolean shown;
    private boolean erased;

    Progress(Capture capture, PrintWriter terminal) {
        this.terminal = terminal;
        ticker = new Thread(() -> tick(capture), "lcdtrace-progress");
        ticker.setDaemon(true);
        ticker.start();
    }

    private void tick(Capture capture) {
        try {
            Thread.sleep(FIRST_MILLIS);
            for (long millis = FIRST_MILLIS; true; millis += EVERY_MILLIS) {
                double share = capture.progress();
                show("Reading: " + (Double.isNaN(share) ? millis / 1000 + " s" : Math.round(100 * share) + "%"));
                Thread.sleep(EVERY_MILLIS);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void show(String text) {
        if (!erased) {
            shown = true;
            terminal.print(ERASE + text);
            terminal.flush();
        }
    }

    private synchronized void erase() {
        erased = true;
        if (shown) {
            terminal.print(ERASE);
            terminal.flush();
        }
    }

    @Override
    public void close() {
        ticker.interrupt();
        erase();
        onExit.close();
    }
}
