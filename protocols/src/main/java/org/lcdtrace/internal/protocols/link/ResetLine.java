package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** The reset pin. It resets the emulator, and times the wait after that. {@link ResetWidths} judges its pulses. */
public final class ResetLine {
    /** The pins that can keep the chip from listening. */
    public static final int PINS = Pin.RST.mask() | SupplyLine.PIN;

    private static final int PIN = Pin.RST.mask();

    private final Gauge recovery;
    private final SupplyLine supply;
    private final TransferSink sink;
    private final Transfer reset = new Transfer();

    private boolean low;
    private boolean recovering;
    private long roseAt;

    /** Whether the emulator has been reset since the last transfer. */
    private boolean announced;

    public ResetLine(LinkContext context, TransferSink sink) {
        Judge judge = context.judge();
        recovery = Pin.RST.in(context.probed()) ? judge.gaugeOnly(Rule.BUSY, Condition.RESET) : judge.unused(Rule.BUSY);
        this.sink = sink;
        supply = new SupplyLine(context, sink);
        reset.reset = true;
        reset.partial = context.isPartial();
        reset.chips = (1 << context.chips()) - 1;
    }

    /** Whether the chip is in reset, or has no supply. */
    public boolean isLow() {
        return low || supply.isOff();
    }

    public void transferred(long start) {
        if (recovering) {
            recovery.measure(roseAt, start, PIN);
            recovering = false;
        }

        supply.strobed(start);
        announced = false;
    }

    public void update(long time, long state) {
        supply.update(time, state);
        if (supply.isOff()) {
            low = false;
            announced = false;
            return;
        }
        boolean wasLow = low;
        low = (state & ChangeBatch.bothHalves(PIN)) == 0;
        if (low && !wasLow) {
            if (!announced) {
                reset.start = time;
                reset.latch = time;
                reset.time = time;
                sink.accept(reset);
                announced = true;
            }
        } else if (wasLow && !low) {
            released(time);
        }
    }

    private void released(long time) {
        roseAt = time;
        recovering = true;
        supply.resetEnded(time);
        sink.resetEnded(time);
    }
}
