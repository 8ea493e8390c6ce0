package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** The supply. While it is off the chip hears nothing, and after it comes on the chip needs time to reset itself. */
final class SupplyLine {
    static final int PIN = Pin.VDD.mask();

    private static final long NEVER = Long.MIN_VALUE;

    private final Gauge untilStrobe;
    private final Gauge untilResetEnds;
    private final TransferSink sink;
    private final Transfer powerOff = new Transfer();
    private boolean off;
    private boolean wasOn;
    private long onSince = NEVER;

    SupplyLine(LinkContext context, TransferSink sink) {
        Judge judge = context.judge();
        boolean probed = Pin.VDD.in(context.probed());
        boolean endsWithReset = judge.table()
                .limit(Rule.POWER_ON_WAIT, Condition.RESET)
                .filter(limit -> limit.when() == Condition.RESET)
                .isPresent();
        untilStrobe = probed && !endsWithReset ? judge.gauge(Rule.POWER_ON_WAIT) : judge.unused(Rule.POWER_ON_WAIT);
        untilResetEnds = probed && endsWithReset && Pin.RST.in(context.probed())
                ? judge.gauge(Rule.POWER_ON_WAIT, Condition.RESET)
                : judge.unused(Rule.POWER_ON_WAIT);
        this.sink = sink;
        powerOff.reset = true;
        powerOff.powerOff = true;
        powerOff.chips = (1 << context.chips()) - 1;
    }

    static boolean isOff(long state) {
        return (state & ChangeBatch.bothHalves(PIN)) == 0;
    }

    boolean isOff() {
        return off;
    }

    void update(long time, long state) {
        boolean wasOff = off;
        off = isOff(state);
        if (off && !wasOff && wasOn) {
            powerOff.start = time;
            powerOff.latch = time;
            powerOff.time = time;
            sink.accept(powerOff);
        }
        onSince = wasOff && !off ? time : off ? NEVER : onSince;
        wasOn |= !off;
    }

    void resetEnded(long time) {
        if (onSince != NEVER && untilResetEnds.limit().picos() > 0) {
            untilResetEnds.measure(onSince, time, PIN);
            onSince = NEVER;
        }
    }

    void strobed(long time) {
        if (onSince != NEVER) {
            untilStrobe.measure(onSince, time, PIN);
            onSince = NEVER;
        }
    }
}
