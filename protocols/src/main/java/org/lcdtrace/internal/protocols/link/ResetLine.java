package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** The reset pin. A short pulse straight after a full reset is chatter as the supply rises, and only a glitch. */
public final class ResetLine {
    /** The pins that can keep the chip from listening. */
    public static final int PINS = Pin.RST.mask() | SupplyLine.PIN;

    private static final int PIN = Pin.RST.mask();

    private static final int CHATTER_SHARE_OF_LIMIT = 10;

    private final Gauge width;
    private final Gauge recovery;
    private final SupplyLine supply;
    private final Diagnostics diagnostics;
    private final TransferSink sink;
    private final Transfer reset = new Transfer();

    private boolean low;
    private boolean seenHigh;
    private boolean recovering;
    private long fellAt;
    private long roseAt;

    /** Whether the emulator has been reset since the last transfer. */
    private boolean announced;

    /** Whether a long enough reset has ended since the last transfer. */
    private boolean complete;

    public ResetLine(LinkContext context, TransferSink sink) {
        Judge judge = context.judge();
        width = judge.gaugeIf(Pin.RST.in(context.declared()), Rule.RESET_WIDTH);
        diagnostics = context.diagnostics();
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
        complete = false;
    }

    public void update(long time, long state) {
        supply.update(time, state);
        if (supply.isOff()) {
            low = false;
            seenHigh = false;
            announced = false;
            complete = false;
            return;
        }
        boolean wasLow = low;
        low = (state & ChangeBatch.bothHalves(PIN)) == 0;
        if (low && !wasLow) {
            fellAt = time;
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
        seenHigh |= !low && Pin.RST.in(ChangeBatch.levels(state));
    }

    private void released(long time) {
        long from = fellAt;
        long limit = width.limit().picos();
        long chatter = limit / CHATTER_SHARE_OF_LIMIT;
        if (!seenHigh) {
            width.atLeast(from, time);
        } else if (complete && time - from < limit && Math.min(time - from, from - roseAt) < chatter) {
            diagnostics.reportPins(Findings.GLITCH, from, time, PIN, name -> Diagnostics.pulse(from, time, name));
        } else {
            width.measure(from, time, PIN);
        }
        complete |= time - from >= limit;
        roseAt = time;
        recovering = true;
        supply.resetEnded(time);
        sink.resetEnded(time);
    }
}
