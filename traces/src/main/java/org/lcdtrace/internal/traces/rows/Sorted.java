package org.lcdtrace.internal.traces.rows;

import java.util.function.IntToLongFunction;

/** Binary search over anything that is indexed and may hold equal keys. */
public final class Sorted {
    private Sorted() {}

    /** How many of the ascending keys are at most the limit. */
    public static int countAtMost(IntToLongFunction keys, int size, long limit) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (keys.applyAsLong(middle) <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
