package org.lcdtrace.internal.protocols.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.rows.Sorted;

/** Cuts the rows around an occurrence out of the passing stream, wherever the batches happen to end. */
final class WaveformCutter {
    private static final int ROWS_BEFORE = 200;
    private static final int ROWS_AFTER = 24;
    private static final int HISTORY = 1024;

    private final ChangeBatch history = new ChangeBatch(HISTORY);
    private final List<Occurrence> waiting = new ArrayList<>();

    void request(Occurrence occurrence) {
        waiting.add(occurrence);
    }

    void passed(ChangeBatch batch) {
        if (!waiting.isEmpty()) {
            waiting.removeIf(occurrence -> cut(occurrence, batch, false));
        }
        int added = Math.min(batch.size, HISTORY);
        int kept = Math.min(history.size, HISTORY - added);
        System.arraycopy(history.times, history.size - kept, history.times, 0, kept);
        System.arraycopy(history.states, history.size - kept, history.states, 0, kept);
        System.arraycopy(batch.times, batch.size - added, history.times, kept, added);
        System.arraycopy(batch.states, batch.size - added, history.states, kept, added);
        history.size = kept + added;
    }

    void finish() {
        waiting.removeIf(occurrence -> cut(occurrence, new ChangeBatch(0), true));
    }

    private boolean cut(Occurrence occurrence, ChangeBatch batch, boolean lastChance) {
        int old = history.size;
        int rows = old + batch.size;
        IntToLongFunction times = row -> row < old ? history.times[row] : batch.times[row - old];
        int after = Sorted.countAtMost(times, rows, occurrence.time());
        if (after + ROWS_AFTER > rows && !lastChance) {
            return false;
        }
        if (after > 0) {
            Recording waveform = new Recording();
            for (int row = Math.max(0, after - ROWS_BEFORE); row < Math.min(rows, after + ROWS_AFTER); row++) {
                waveform.add(times.applyAsLong(row), row < old ? history.states[row] : batch.states[row - old]);
            }
            occurrence.waveform = waveform;
        }
        return true;
    }
}
