package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.controllers.ks0108.ChipSelect;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.ChangeBatch;

/** The 6800-style bus: RS, R/W and the selects are set up before E rises, and data is latched as it falls. */
public final class EnableBus extends ParallelBus {
    private static final long NEVER = Long.MIN_VALUE;
    private static final int RS = Pin.RS.mask();
    private static final int RW = Pin.RW.mask();
    private static final int FIRST_SELECT = Pin.CS1.ordinal();

    private final int enable;
    private final int[] chipsBySelect;
    private final boolean cycleRunsFromFall;
    private final String selectScheme;
    private final Gauge cycle;
    private final Gauge highInWrite;
    private final Gauge highInRead;
    private final Gauge low;
    private final PulseWatch pulses;

    private long cycleStart = NEVER;
    private long fellAt = NEVER;

    public EnableBus(
            Setup setup, Pin enable, int[] chipsBySelect, Judge judge, Diagnostics diagnostics, TransferSink sink) {
        super(setup, enable.mask(), RS | RW | ChipSelect.PINS, judge, diagnostics, sink);
        this.enable = enable.mask();
        this.chipsBySelect = chipsBySelect;
        cycleRunsFromFall = setup.family().cycleRunsFromFall();
        selectScheme = Labels.of(setup.select());
        cycle = judge.gauge(Rule.ENABLE_CYCLE);
        highInWrite = judge.gauge(Rule.ENABLE_HIGH, Condition.WRITE);
        highInRead = judge.gauge(Rule.ENABLE_HIGH, Condition.READ);
        low = judge.gauge(Rule.ENABLE_LOW);
        pulses = new PulseWatch(highInWrite, judge.resolution(), diagnostics);
    }

    @Override
    int strobe(long state) {
        return (ChangeBatch.unknown(state) & enable) != 0 ? UNSEEN : ChangeBatch.levels(state) & enable;
    }

    @Override
    int chips(long state) {
        int levels = ChangeBatch.levels(state);
        int unknown = ChangeBatch.unknown(state);
        return chipsBySelect[levels >> FIRST_SELECT & 7] | chipsBySelect[(levels | unknown) >> FIRST_SELECT & 7];
    }

    @Override
    void classify(int strobe, int levels) {
        transfer.data = (levels & RS) != 0;
        transfer.read = (levels & RW) != 0;
    }

    @Override
    long judgeStrobe(int strobe, long start, long end) {
        if (fellAt != NEVER) {
            low.measure(fellAt, start, enable);
            pulses.check(fellAt, start, enable);
        }
        (transfer.read ? highInRead : highInWrite).measure(start, end, enable);
        pulses.check(start, end, enable);
        long edge = cycleRunsFromFall ? end : start;
        if (cycleStart != NEVER) {
            cycle.measure(cycleStart, edge, enable);
        }
        cycleStart = edge;
        return start;
    }

    @Override
    void strobePinsMoved(long time, long before, long after) {
        if ((ChangeBatch.levels(before) & enable) != 0 && strobe(after) == IDLE) {
            fellAt = time;
        }
    }

    @Override
    String whyUnselected() {
        return "with --cs " + selectScheme + ", no chip is selected";
    }
}
