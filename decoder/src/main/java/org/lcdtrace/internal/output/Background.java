package org.lcdtrace.internal.output;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Does the steps of writing a file on another thread, in order, while the pass goes on. */
final class Background implements AutoCloseable {
    /** One step. */
    interface Step {
        void run() throws IOException;
    }

    /** Each waiting step holds a frame, or a chunk of a file. */
    private static final int MOST_WAITING = 16;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("lcdtrace-writer")
            .build());
    private final Queue<Future<Boolean>> waiting = new ArrayDeque<>();

    /** An earlier step's failure is thrown here, as it is from {@link #finish}. */
    void add(Step step) {
        if (waiting.size() == MOST_WAITING) {
            awaitOldest();
        }
        waiting.add(thread.submit(() -> {
            step.run();
            return true;
        }));
    }

    void finish() {
        while (!waiting.isEmpty()) {
            awaitOldest();
        }
    }

    private void awaitOldest() {
        try {
            waiting.remove().get();
        } catch (InterruptedException e) {
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            Throwable cause = requireNonNull(e.getCause());
            Throwables.throwIfUnchecked(cause);
            throw new UncheckedIOException((IOException) cause);
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
