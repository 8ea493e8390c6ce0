package org.lcdtrace.internal.protocols.link;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * The edges of a clocked serial bus. Data is taken as the clock rises, at its level after that sample. A clock counts if
 * the chip is selected on either side of it. Where times are exact, both count at their levels before the edge, as they
 * do for a flip-flop.
 */
public final class SpiLink implements Link {
    public static final String WRONG_MODE =
            "the host changes the data as the clock rises, which is SPI mode 1 or 2, and the chip samples on that edge";

    private static final int FEWEST_DATA_EDGES = 16;
    private static final int RS = Pin.RS.mask();
    private static final int OTHER = Pin.OTHER_CS.mask();
    private static final long NEVER = Long.MIN_VALUE;
    private static final int SCLK = Pin.SCLK.mask();
    private static final int SID = Pin.SID.mask();
    private static final int CS = Pin.CS.mask();

    private final Diagnostics diagnostics;
    private final BitSink frames;
    private final ResetLine reset;
    private final ClockGauges writes;
    private final Gauge dataSetup;
    private final Gauge dataHold;
    private final ClockGauges reads;
    private final boolean cycleRises;
    private final SerialSelect select;
    private final LinkContext context;
    private final Gauge registerSetup;
    private final Gauge registerHold;
    private final boolean hasRegisterSelect;
    private final HoldTimer heldRegister = new HoldTimer(Gauge::measure);

    /** Turns an active-low select round, so that high always means selected below. */
    private final long selectFlip;

    private final PulseWatch pulses;
    private final HoldTimer heldData = new HoldTimer(Gauge::measure);
    private final long fixedHigh;
    private final boolean exactTimes;

    /** The pins that can be latched and move on between two samples, at this sample rate. */
    private final int outrunPins;

    private long previous = ChangeBatch.NO_STATE;
    private long dataAt = NEVER;
    private long registerAt = NEVER;
    private long anyRiseAt = NEVER;

    /** The last rise if it reached the chip, and the last fall if it concerned the chip. */
    private long roseAt = NEVER;

    private long fellAt = NEVER;
    private @Nullable ReplyAhead ahead;
    private final ReplyClocks replyClocks = new ReplyClocks();
    private boolean roseForReply;
    private boolean everClocked;
    private boolean justRose;
    private long missed;
    private long dataEdges;
    private long dataEdgesWhileHigh;
    /** Whether the other device's select has fallen, and no clock has come since. */
    private boolean otherSelected;

    /** How a chip's serial port differs from another's. The condition picks the limits around its select. */
    public record Port(boolean selectIsLow, Condition selectLimits) {
        public static final Port SELECTED_HIGH = new Port(false, Condition.ALWAYS);
    }

    public SpiLink(LinkContext context, BitSink frames, TransferSink resets) {
        this(context, Port.SELECTED_HIGH, frames, resets);
    }

    public SpiLink(LinkContext context, Port port, BitSink frames, TransferSink resets) {
        selectFlip = port.selectIsLow() ? CS : 0;
        Judge judge = context.judge();
        diagnostics = context.diagnostics();
        boolean seesData = !Pin.SID.in(context.missing());
        this.frames = seesData ? frames : BitSink.NONE;
        reset = new ResetLine(context, resets);
        this.context = context;
        writes = ClockGauges.forWrites(judge);
        cycleRises = writes.cycle().limit().when() == Condition.RISING;
        dataSetup = judge.gaugeIf(seesData, Rule.DATA_SETUP, Condition.SERIAL);
        dataHold = judge.gaugeIf(seesData, Rule.DATA_HOLD, Condition.SERIAL);
        reads = writes.forReads(judge);
        select = new SerialSelect(judge, port.selectLimits());
        hasRegisterSelect = Pin.RS.in(context.declared());
        boolean seesRegister = Pin.RS.in(context.probed()) && seesData;
        registerSetup = hasRegisterSelect
                ? judge.gaugeIf(seesRegister, Rule.ADDRESS_SETUP, Condition.SERIAL)
                : judge.unused(Rule.ADDRESS_SETUP);
        registerHold = hasRegisterSelect
                ? judge.gaugeIf(seesRegister, Rule.ADDRESS_HOLD, Condition.SERIAL)
                : judge.unused(Rule.ADDRESS_HOLD);
        pulses = new PulseWatch(writes.high().limit().picos(), context);
        fixedHigh = Integer.toUnsignedLong(context.fixedHigh());
        exactTimes = context.exactTimes();
        outrunPins = seesData
                        && judge.resolution().period()
                                > (double) dataHold.limit().picos()
                ? SID
                : 0;
    }

    @Override
    public void accept(ChangeBatch batch) {
        long[] times = batch.times;
        long[] states = batch.states;
        for (int i = 0, size = batch.size; i < size; ) {
            step(times[i], states[i]);
            i = isSteady() ? steadyClocks(times, states, i + 1, size) : i + 1;
        }
    }

    private boolean isSteady() {
        return justRose
                && ahead == null
                && !roseForReply
                && select.isClocked()
                && fellAt != NEVER
                && dataAt != NEVER
                && (ChangeBatch.unknown(previous) & SID) == 0;
    }

    /**
     * A short cut for the bulk of the traffic: whole clocks in which only the data moves, and only while the clock is
     * low, and whose intervals need no more than counting. Returns the first row that it leaves to {@link #step}.
     */
    private int steadyClocks(long[] times, long[] states, int first, int size) {
        long leastHigh = Math.max(writes.high().uneventful(), pulses.uneventful());
        long leastLow = Math.max(writes.low().uneventful(), pulses.uneventful());
        long row = states[first - 1];
        int clocks = 0;
        int at = first;
        while (at + 2 < size && frames.awaited() == null) {
            long fallen = states[at];
            // The data may move as the clock falls, and in a row of its own.
            // Counts rather than flags spare the branches.
            int withFall = (int) ((row ^ fallen) >>> Pin.SID.ordinal() & 1);
            int alone = (states[at + 1] ^ fallen) == SID ? 1 : 0;
            long risen = states[at + 1 + alone];
            long fall = times[at];
            long rise = times[at + 1 + alone];
            long settled = withFall + alone == 0 ? dataAt : times[at + alone];
            long holdEnd = times[at + 1 - withFall];
            if (((row ^ fallen) & ~SID) != SCLK
                    || ((fallen ^ risen) ^ (long) alone * SID) != SCLK
                    || fall - roseAt < leastHigh
                    || rise - fall < leastLow
                    || (cycleRises ? rise - roseAt : fall - fellAt)
                            < writes.cycle().uneventful()
                    || rise - settled < dataSetup.uneventful()
                    || holdEnd - roseAt < dataHold.uneventful()) {
                break;
            }
            dataEdges += withFall + alone;
            dataAt = settled;
            fellAt = fall;
            roseAt = rise;
            row = risen;
            clocks++;
            at += 2 + alone;
            if (hasRegisterSelect && frames.takesRegisterSelect()) {
                takeRegisterSelect(rise);
            }
            frames.bit(rise, ((risen | fixedHigh) & SID) == 0 ? 0 : 1, 0);
        }
        previous ^= (row ^ states[first - 1]) & ~fixedHigh;
        heldData.restart(roseAt);
        anyRiseAt = roseAt;
        awaitReply(previous);
        writes.countUneventful(clocks);
        dataSetup.countUneventful(clocks);
        dataHold.countUneventful(clocks);
        return at;
    }

    public void step(long time, long row) {
        justRose = false;
        long state = (row | fixedHigh) ^ (selectFlip & ~ChangeBatch.unknown(row));
        if (ahead != null) {
            if (ahead.add(time, row, state)) {
                release(ahead);
            }
            return;
        }
        if (previous == ChangeBatch.NO_STATE) {
            reset.update(time, state);
        } else {
            move(time, state);
        }
        previous = state;
    }

    private void awaitReply(long state) {
        Reply reply = frames.awaited();
        if (reply != null) {
            ahead = new ReplyAhead(reply, hasRegisterSelect ? Byte.SIZE : Byte.SIZE + 1, context, state);
        }
    }

    private void release(ReplyAhead held) {
        ahead = null;
        replyClocks.begin(held, select.moves());
        for (int i = 0; i < held.rows.size(); i++) {
            step(held.rows.time(i), held.rows.state(i));
        }
    }

    private void move(long time, long state) {
        int changed = ChangeBatch.changed(previous, state);
        int levels = ChangeBatch.levels(state);
        boolean dataFollowsClock = exactTimes && (changed & SID) != 0 && (changed & levels & SCLK) != 0;
        if ((changed & SID) != 0 && !dataFollowsClock) {
            dataMoved(time);
            dataEdgesWhileHigh += (levels & SCLK) == 0 ? 0 : 1;
        }
        if ((changed & ~(SID | SCLK)) != 0) {
            control(time, state, changed);
        }
        if ((changed & SCLK) != 0) {
            if ((ChangeBatch.unknown(previous | state) & SCLK) != 0) {
                lostClock(time);
            } else if ((levels & SCLK) != 0) {
                rise(time, state, changed);
            } else {
                fall(time, levels);
            }
        }
        if (dataFollowsClock) {
            // This looks the same in SPI mode 1 or 2 as in a sound design, so only the bytes can tell the mode.
            dataMoved(time);
            justRose = false; // the short cut would count this hold again
        }
        if ((changed & (CS | RS)) != 0) {
            afterClock(time, state, changed);
        }
    }

    private void dataMoved(long time) {
        heldData.moved(time, SID);
        dataAt = time;
        dataEdges++;
    }

    private void control(long time, long state, int changed) {
        if ((changed & OTHER) != 0) {
            otherSelected = (state & ChangeBatch.bothHalves(OTHER)) == 0;
        }
        if ((changed & ResetLine.PINS) != 0) {
            reset.update(time, state);
            replyClocks.stop();
            frames.restart();
        }
        if ((changed & ChangeBatch.levels(state) & CS) != 0) {
            select.selected(time, anyRiseAt, (ChangeBatch.unknown(previous) & CS) == 0);
            frames.selected();
            if ((changed & ChangeBatch.levels(state) & SCLK) == 0) {
                awaitReply(state);
            }
        }
    }

    /** D/C that moves with a byte's last clock is the next byte's. */
    private void afterClock(long time, long state, int changed) {
        if ((changed & RS) != 0) {
            heldRegister.moved(time, changed);
            registerAt = time;
            if ((state & RS) == 0) {
                replyClocks.registerSelectFell();
            }
        }
        if ((changed & ~ChangeBatch.levels(state) & CS) != 0) {
            deselect(time, state);
        }
    }

    private void takeRegisterSelect(long time) {
        if (registerAt != NEVER) {
            registerSetup.measure(registerAt, time, RS);
        }
        heldRegister.start(registerHold, time, RS);
        frames.registerSelect((previous & RS) != 0, (ChangeBatch.unknown(previous) & RS) != 0);
    }

    private void rise(long time, long state, int changed) {
        long latched = exactTimes ? previous : state;
        anyRiseAt = time;
        if ((ChangeBatch.levels(previous | latched) & CS) == 0 || reset.isLow()) {
            missed++;
            roseAt = NEVER;
            return;
        }
        if (otherSelected) {
            otherSelected = false;
            diagnostics.report(
                    Findings.FOREIGN_TRAFFIC,
                    time,
                    time,
                    CS | OTHER,
                    () -> "another device is clocked while the display is selected too");
        }
        timeRise(time, replyClocks.goOn());
        if (roseForReply) {
            /* The chip drives the data and ignores D/C, so neither has a setup or a hold. */
            heldData.end(time);
            select.answered();
            replyClocks.take(time, latched, frames);
            if (!replyClocks.goOn()) {
                awaitReply(state);
            }
            return;
        }
        if (dataAt != NEVER) {
            dataSetup.measure(dataAt, time, SID);
        }
        heldData.start(dataHold, time, SID);
        if ((changed & outrunPins) != 0) {
            diagnostics.doubt(time);
        }
        int unknown = (ChangeBatch.unknown(latched) & SID) == 0 ? 0 : 1;
        if (unknown != 0) {
            diagnostics.reportPins(Findings.UNKNOWN_LEVEL, time, time, SID, name -> "x or z latched on " + name);
        }
        if (hasRegisterSelect && frames.takesRegisterSelect()) {
            takeRegisterSelect(time);
        }
        frames.bit(time, (ChangeBatch.levels(latched) & SID) == 0 ? 0 : 1, unknown);
        awaitReply(state);
    }

    /** The cycle from a command's last clock to the answer's first is half a write's, and is judged as one. */
    private void timeRise(long time, boolean forReply) {
        if (fellAt != NEVER) {
            (forReply ? reads : writes).low().measure(fellAt, time, SCLK);
            pulses.check(fellAt, time, SCLK);
        }
        if (cycleRises && roseAt != NEVER) {
            (forReply && roseForReply ? reads : writes).cycle().measure(roseAt, time, SCLK);
        }
        select.clocked(time);
        roseAt = time;
        roseForReply = forReply;
        everClocked = true;
        justRose = true;
        reset.transferred(time);
    }

    private void fall(long time, int levels) {
        if (roseAt != NEVER) {
            (roseForReply ? reads : writes).high().measure(roseAt, time, SCLK);
            pulses.check(roseAt, time, SCLK);
            if (!cycleRises && fellAt != NEVER) {
                (roseForReply ? reads : writes).cycle().measure(fellAt, time, SCLK);
            }
        }
        fellAt = roseAt != NEVER || (levels & CS) != 0 ? time : NEVER;
    }

    private void deselect(long time, long state) {
        select.deselected(time, roseAt, fellAt, (ChangeBatch.unknown(state) & CS) == 0);
        ahead = null;
        replyClocks.stop();
        frames.deselected(time);
    }

    private void lostClock(long time) {
        if (everClocked && roseAt != NEVER) {
            diagnostics.assume(
                    "Nothing is decoded while the clock's level is unknown. If bytes are missing here, drive that pin from the start.");
        }
        heldData.end(time);
        roseAt = NEVER;
        fellAt = NEVER;
        anyRiseAt = NEVER;
        replyClocks.stop();
        frames.restart();
    }

    @Override
    public void finish(long end) {
        while (ahead != null) {
            release(ahead);
        }
        heldData.end(end);
        heldRegister.end(end);
        frames.finish();
        if (dataEdges >= FEWEST_DATA_EDGES
                && 10 * dataEdgesWhileHigh >= 9 * dataEdges
                && 2 * dataHold.failures() > dataEdges) {
            diagnostics.report(Findings.SERIAL_FORMAT, dataAt, dataAt, SID | SCLK, () -> WRONG_MODE);
        }
        if (!everClocked && missed >= frames.shortestTransfer()) {
            diagnostics.report(
                    Findings.NO_CHIP_SELECTED,
                    end,
                    end,
                    0,
                    () -> "the chip is deselected, in reset or without supply at all "
                            + PlainText.count(missed, "clock"));
        }
    }
}
