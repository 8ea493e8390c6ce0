package org.lcdtrace.internal.traces.rows;

import java.util.function.Consumer;

/** Rows in time order. The first gives the levels at the start; each later one differs from the one before it. */
@FunctionalInterface
public interface ChangeStream {
    /** Replaces the batch's rows with the next ones, and returns false when there are none. */
    boolean next(ChangeBatch batch);

    /** Passes all that is left to a consumer. */
    default void forEach(Consumer<ChangeBatch> consumer) {
        ChangeBatch batch = new ChangeBatch();
        while (next(batch)) {
            consumer.accept(batch);
        }
    }
}
