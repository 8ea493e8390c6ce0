package org.lcdtrace.internal.traces.rows;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Reads a stream on a thread of its own, so that parsing and decoding each have a core. Order is kept. */
public final class Prefetcher implements AutoCloseable {
    private static final int BATCHES = 16;
    private static final long NAP_NANOS = 1_000_000;
    private static final ChangeBatch END = new ChangeBatch(0);

    private final BlockingQueue<ChangeBatch> free;
    private final BlockingQueue<ChangeBatch> filled;
    private final Thread thread;
    private volatile @Nullable Throwable failure;
    private @Nullable ChangeBatch lent;
    private boolean ended;

    public Prefetcher(ChangeStream source, int batchRows) {
        this(source, batchRows, BATCHES);
    }

    /** It runs ahead by at most so many batches, which are made only when they are needed. */
    public Prefetcher(ChangeStream source, int batchRows, int batches) {
        free = new ArrayBlockingQueue<>(batches);
        filled = new ArrayBlockingQueue<>(batches + 1);
        thread = new Thread(() -> produce(source, batchRows, batches), "lcdtrace-reader");
        thread.setDaemon(true);
        thread.start();
    }

    private void produce(ChangeStream source, int batchRows, int batches) {
        try {
            for (int made = 0; true; ) {
                boolean fresh = made < batches && free.isEmpty();
                made += fresh ? 1 : 0;
                ChangeBatch batch =
                        fresh ? new ChangeBatch(batchRows) : afterNap(free).take();
                if (!source.next(batch)) {
                    break;
                }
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
        return poll(Long.MAX_VALUE);
    }

    /** The same, but null also if none comes within so long. */
    public @Nullable ChangeBatch poll(long millis) {
        if (lent != null) {
            free.add(lent);
            lent = null;
        }
        ChangeBatch batch;
        try {
            batch = ended ? END : afterNap(filled).poll(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw new CancellationException("interrupted");
        }
        if (batch == null || batch.size > 0) {
            lent = batch;
            return batch;
        }
        ended = true;
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return null;
    }

    /** Waking a blocked thread costs the other one a tenth of a batch. One that naps first mostly finds work by itself. */
    private static BlockingQueue<ChangeBatch> afterNap(BlockingQueue<ChangeBatch> queue) {
        if (queue.isEmpty()) {
            LockSupport.parkNanos(NAP_NANOS);
        }
        return queue;
    }

    public boolean hasEnded() {
        return ended;
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
