package org.lcdtrace.internal.protocols.link;

import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/**
 * Finds a host that drives the bus while the supply is off, and passes the rows on. Pins chatter as a supply comes and
 * goes, so it takes pulses of one width, as only a driver makes them.
 */
public final class UnpoweredStrobes implements Link {
    private static final long NEVER = Long.MIN_VALUE;
    private static final int ACTIVE_LOW = Pin.maskOf(Pin.WR, Pin.RD);
    private static final int FEWEST_STROBES = 3;
    /** Two clocks of a byte may be unlike the one before them, since they adjoin its pauses. */
    private static final int FEWEST_CLOCKS = 6;
    /** A host on the same supply stops about this long after VDD reads low. */
    private static final long TAIL = Times.MILLI;

    private final Link link;
    private final FaultLog faults;
    private final Pinout pinout;
    private final ChangeBatch row = new ChangeBatch(1);
    private final BooleanSupplier onlySags;
    private final LongConsumer poweredLate;
    private final int strobes;
    private final int partner;
    private final boolean isParallel;
    private final double period;
    private final long longestSpike;
    private long previous = ChangeBatch.NO_STATE;
    private boolean wasOn;
    private long quietUntil = NEVER;
    // The pulse under way: its start, and whether the partner moved with it.
    private long beganAt = NEVER;
    private boolean beganWithPartner;
    // The pulses since the supply went off, and how many of them were as wide as the one before.
    private long pulses;
    private long alike;
    private long lastWidth;
    private long firstAt;
    private long lastAt;
    private int pulsedPins;

    /**
     * Watches the strobes that are probed.
     *
     * @param partner the register select or the serial data
     * @param onlySags whether a VDD that reads low is not off
     * @param poweredLate told when the supply comes on after such traffic
     */
    public UnpoweredStrobes(
            Link link,
            LinkContext context,
            FaultLog faults,
            int partner,
            BooleanSupplier onlySags,
            LongConsumer poweredLate) {
        this.poweredLate = poweredLate;
        this.link = link;
        this.partner = partner;
        this.onlySags = onlySags;
        this.faults = faults;
        pinout = context.pinout();
        strobes = context.probed() & (Pin.STROBES | Pin.SCL.mask());
        isParallel = (strobes & Pin.maskOf(Pin.SCLK, Pin.SCL)) == 0;
        period = context.judge().resolution().period();
        Rule width = !isParallel
                ? Pin.SCL.in(strobes) ? Rule.I2C_HIGH : Rule.CLOCK_HIGH
                : (strobes & ACTIVE_LOW) != 0 ? Rule.STROBE_WIDTH : Rule.ENABLE_HIGH;
        long shortestLegal = context.judge()
                .table()
                .limit(width, Condition.WRITE)
                .map(Limit::picos)
                .orElse(0L);
        longestSpike = Math.max((long) (1.5 * period), shortestLegal / 4);
    }

    @Override
    public void accept(ChangeBatch batch) {
        long always = previous == ChangeBatch.NO_STATE ? 0 : previous;
        for (int i = 0; i < batch.size; i++) {
            always &= batch.states[i];
        }
        if ((always & SupplyLine.PIN) != 0) {
            link.accept(batch);
            return;
        }
        // Row by row, so that the faults come in the order of their times.
        for (int i = 0; i < batch.size; i++) {
            step(batch.times[i], batch.states[i]);
            row.size = 0;
            row.add(batch.times[i], batch.states[i]);
            link.accept(row);
            batch.states[i] = row.states[0];
        }
    }

    private void step(long time, long state) {
        boolean off = SupplyLine.isOff(state);
        boolean wasOff = previous == ChangeBatch.NO_STATE || SupplyLine.isOff(previous);
        if (!off && wasOff) {
            wasOn = true;
            if (report()) {
                poweredLate.accept(time);
            }
        } else if (off && !wasOff) {
            quietUntil = time + TAIL;
        } else if (off && previous != ChangeBatch.NO_STATE && time >= quietUntil && !onlySags.getAsBoolean()) {
            follow(time, state);
        }
        previous = state;
    }

    private void follow(long time, long state) {
        int changed = ChangeBatch.changed(previous, state);
        int moved = changed & strobes & ~ChangeBatch.unknown(previous | state);
        if (moved == 0) {
            return;
        }
        int levels = ChangeBatch.levels(state);
        boolean withPartner = (changed & partner) != 0 && ((levels & partner) != 0) == ((levels & moved) != 0);
        if (((levels ^ ACTIVE_LOW) & moved) != 0) {
            beganAt = time;
            beganWithPartner = withPartner;
        } else if (beganAt != NEVER) {
            count(time, moved, beganWithPartner && withPartner);
            beganAt = NEVER;
        }
    }

    /** Lines that move as one are following the supply. */
    private void count(long time, int pins, boolean movedAsOne) {
        long width = time - beganAt;
        boolean isPlausible = width > longestSpike && !movedAsOne;
        if (isPlausible && (double) Math.abs(width - lastWidth) <= (double) lastWidth / 4 + period) {
            alike++;
        }
        lastWidth = isPlausible ? width : 0;
        firstAt = pulses++ == 0 ? beganAt : firstAt;
        lastAt = time;
        pulsedPins |= pins;
    }

    /** Returns whether the pulses since the supply went off were traffic. */
    private boolean report() {
        long count = pulses;
        long span = lastAt - firstAt;
        String names = pinout.names(pulsedPins);
        boolean isTraffic = alike + 1 >= (isParallel ? FEWEST_STROBES : FEWEST_CLOCKS) && 2 * alike >= count;
        if (isTraffic) {
            faults.reportApart(
                    wasOn ? Findings.DRIVEN_UNPOWERED : Findings.NEVER_POWERED,
                    firstAt,
                    pulsedPins,
                    () -> "the supply is off during " + PlainText.count(count, "pulse") + " on " + names + ", over "
                            + Times.duration((double) span));
        }
        beganAt = NEVER;
        pulses = 0;
        alike = 0;
        lastWidth = 0;
        pulsedPins = 0;
        return isTraffic;
    }

    @Override
    public void finish(long end) {
        report();
        link.finish(end);
    }
}
