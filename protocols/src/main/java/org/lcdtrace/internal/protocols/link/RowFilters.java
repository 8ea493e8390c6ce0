package org.lcdtrace.internal.protocols.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.rows.RowFilter;
import org.lcdtrace.internal.traces.rows.SpikeFilter;

/** The filters that rows pass before a link reads them. They are chosen once, from the start of the capture. */
public final class RowFilters {
    private final long deglitch;
    private final @Nullable I2cClock clock;
    private final @Nullable PowerUp powerUp;

    /** Pulses up to the width to deglitch are dropped on every pin. */
    public RowFilters(Recording start, boolean isI2c, long deglitch, @Nullable PowerUp powerUp) {
        this.powerUp = powerUp;
        this.deglitch = deglitch;
        clock = isI2c ? I2cClock.of(start) : null;
    }

    public Recording apply(Recording rows) {
        Recording filtered = new Recording();
        Chain chain = chain(Diagnostics.NONE, filtered::addAll);
        if (chain.isEmpty()) {
            return rows;
        }
        rows.replay(rows.size()).forEach(chain);
        chain.drain();
        return filtered;
    }

    public Chain chain(Diagnostics diagnostics, Consumer<ChangeBatch> link) {
        Chain chain = new Chain(link);
        I2cClock i2c = clock;
        if (i2c != null && i2c.isCoarse()) {
            chain.prepend(next -> new I2cStartFinder(i2c, diagnostics, next));
        }
        if (i2c != null && i2c.widestSpike() > 0) {
            chain.prepend(next -> I2cClock.spikeFilter(i2c.widestSpike(), diagnostics, next));
        }
        if (deglitch > 0) {
            SpikeFilter.Policy all = (from, to, pin, state) -> {
                diagnostics.dropped(from, to, pin);
                return true;
            };
            chain.prepend(next -> new SpikeFilter(deglitch, all, next));
        }
        PowerUp start = powerUp;
        if (start != null) {
            diagnostics.assume(start.assumption());
            Consumer<ChangeBatch> settle = start::settle;
            chain.first = settle.andThen(chain.first);
        }
        return chain;
    }

    /** The filters of one pass. */
    public static final class Chain implements Consumer<ChangeBatch> {
        private final List<RowFilter> stages = new ArrayList<>();
        private final Consumer<ChangeBatch> last;
        private Consumer<ChangeBatch> first;

        private Chain(Consumer<ChangeBatch> last) {
            this.last = last;
            first = last;
        }

        private void prepend(Function<Consumer<ChangeBatch>, RowFilter> stage) {
            stages.add(0, stage.apply(first));
            first = stages.get(0);
        }

        public boolean isEmpty() {
            return first.equals(last);
        }

        @Override
        public void accept(ChangeBatch batch) {
            first.accept(batch);
        }

        public void drain() {
            stages.forEach(RowFilter::drain);
        }
    }
}
