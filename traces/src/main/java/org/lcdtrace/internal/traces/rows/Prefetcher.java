package org.lcdtrace.internal.traces.rows;

import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fills reusable batches on a thread of its own, so that making and using them each have a core. Order is kept. */
public final class Prefetcher<T> implements AutoCloseable {
    private static final int ROW_BATCHES = 16;
    private static final long NAP_NANOS = 1_000_000;

    private final BlockingQueue<T> free;

    /** An empty one marks the end. */
    private final BlockingQueue<Optional<T>> filled;

    private final Thread thread;
    private volatile @Nullable Throwable failure;
    private @Nullable T lent;
    private boolean ended;

    /**
     * It runs ahead by at most so many batches, which are made only when they are needed.
     *
     * @param fill gives a batch its next content, or returns false at the end
     */
    public Prefetcher(Supplier<T> create, Predicate<T> fill, int batches) {
        free = new ArrayBlockingQueue<>(batches);
        filled = new ArrayBlockingQueue<>(batches + 1);
        thread = new Thread(() -> produce(create, fill, batches), "lcdtrace-reader");
        thread.setDaemon(true);
        thread.start();
    }

    public static Prefetcher<ChangeBatch> ofRows(ChangeStream source, int batchRows) {
        return new Prefetcher<>(() -> new ChangeBatch(batchRows), source::next, ROW_BATCHES);
    }

    private void produce(Supplier<T> create, Predicate<T> fill, int batches) {
        try {
            for (int made = 0; true; ) {
                boolean fresh = made < batches && free.isEmpty();
                made += fresh ? 1 : 0;
                T batch = fresh ? create.get() : afterNap(free).take();
                if (!fill.test(batch)) {
                    break;
                }
                filled.add(Optional.of(batch));
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        filled.add(Optional.empty());
    }

    /** The next batch, valid until the next call, or null at the end. The reader's failure is thrown here. */
    public @Nullable T take() {
        return poll(Long.MAX_VALUE);
    }

    /** The same, but null also if none comes within so long. */
    public @Nullable T poll(long millis) {
        if (lent != null) {
            free.add(lent);
            lent = null;
        }
        Optional<T> next;
        try {
            next = ended ? Optional.empty() : afterNap(filled).poll(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw new CancellationException("interrupted");
        }
        if (next == null) {
            return null;
        }
        lent = next.orElse(null);
        ended = lent == null;
        if (ended && failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (ended && failure instanceof Error error) {
            throw error;
        }
        return lent;
    }

    /** Waking a blocked thread costs the other one a tenth of a batch. One that naps first mostly finds work by itself. */
    private static <E> BlockingQueue<E> afterNap(BlockingQueue<E> queue) {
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
