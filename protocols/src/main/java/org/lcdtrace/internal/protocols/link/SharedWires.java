package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** Two chips with a strobe each on the same wires. They take turns row by row, so that transfers stay in time order. */
public record SharedWires(ParallelLink first, ParallelLink second) implements Link {
    @Override
    public void accept(ChangeBatch batch) {
        for (int i = 0; i < batch.size; i++) {
            first.step(batch.times[i], batch.states[i]);
            second.step(batch.times[i], batch.states[i]);
        }
    }

    @Override
    public void finish(long end) {
        first.finish(end);
        second.finish(end);
    }
}
