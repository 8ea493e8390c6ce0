package org.lcdtrace.internal.traces;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Reads a stream on a thread of its own, so that parsing and decoding each have a core. Order is kept. */
public final class Prefetcher implements AutoCloseable {
    private static final int BATCHES = 16;
    private static final ChangeBatch END = new ChangeBatch(0);

    private final BlockingQueue<ChangeBatch> free = new ArrayBlockingQueue<>(BATCHES);
    private final BlockingQueue<ChangeBatch> filled = new ArrayBlockingQueue<>(BATCHES + 1);
    private final Thread thread;
    private volatile @Nullable Throwable failure;
    private @Nullable ChangeBatch lent;

    public Prefetcher(ChangeStream source, int batchRows) {
        for (int i = 0; i < BATCHES; i++) {
            free.add(new ChangeBatch(batchRows));
        }
        thread = new Thread(() -> produce(source), "lcdtrace-reader");
        thread.setDaemon(true);
        thread.start();
    }

    private void produce(ChangeStream source) {
        try {
            for (ChangeBatch batch = free.take(); source.next(batch); batch = free.take()) {
                filled.add(batch);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        filled.add(END);
    }

    /** The next batch, valid until the next call, or null at the end. The reader's failure is thrown here. */
    public @Nullable ChangeBatch take() {
        if (lent != null) {
            free.add(lent);
            lent = null;
        }
        ChangeBatch batch;
        try {
            batch = filled.take();
        } catch (InterruptedException e) {
            throw new CancellationException("interrupted");
        }
        if (batch.size > 0) {
            lent = batch;
            return batch;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return null;
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
