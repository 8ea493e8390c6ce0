package org.lcdtrace.internal.traces.rows;

import java.util.function.Consumer;
import java.util.function.Function;

/** Changes rows on their way. It may hold some back, to see what follows them. */
public abstract class RowFilter implements Consumer<ChangeBatch> {
    private final ChangeBatch out = new ChangeBatch(2048);
    private final Consumer<ChangeBatch> next;
    private long last = ChangeBatch.NO_STATE;

    protected RowFilter(Consumer<ChangeBatch> next) {
        this.next = next;
    }

    /** What a filter makes of the first rows of a recording. */
    public static Recording apply(Recording rows, int most, Function<Consumer<ChangeBatch>, RowFilter> create) {
        Recording filtered = new Recording();
        RowFilter filter = create.apply(filtered::addAll);
        rows.replay(most).forEach(filter);
        filter.drain();
        return filtered;
    }

    @Override
    public final void accept(ChangeBatch batch) {
        take(batch);
        send();
    }

    /** Lets go of the rows that are held, since nothing follows for now. */
    public final void drain() {
        release();
        send();
    }

    protected abstract void take(ChangeBatch batch);

    protected abstract void release();

    /** Passes a row on, unless it no longer changes anything. */
    protected final void emit(long time, long state) {
        if (state != last) {
            last = state;
            out.add(time, state);
            if (out.isFull()) {
                send();
            }
        }
    }

    private void send() {
        if (out.size > 0) {
            next.accept(out);
            out.size = 0;
        }
    }
}
