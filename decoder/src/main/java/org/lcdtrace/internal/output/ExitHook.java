package org.lcdtrace.internal.output;

/** Runs a clean-up if the program is stopped, as by Ctrl-C, before the hook is closed. */
public final class ExitHook implements AutoCloseable {
    private final Thread thread;

    public ExitHook(Runnable cleanUp) {
        thread = new Thread(cleanUp);
        Runtime.getRuntime().addShutdownHook(thread);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException stopping) {
            // The clean-up is running already.
        }
    }
}
