package org.lcdtrace.internal.protocols.link;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** The 6800-style bus: RS, R/W and the selects are set up before E rises, and data is latched as it falls. */
public final class EnableLink extends ParallelLink {
    private static final long NEVER = Long.MIN_VALUE;
    private static final int RS = Pin.RS.mask();
    private static final int RW = Pin.RW.mask();
    /** Where a chip has this select, active low, the strobe is its overlap with E. */
    private static final int GATE = Pin.CE.mask();

    private static final int FIRST_SELECT = Pin.CS1.ordinal();

    /** A pulse that is well under the limit and is this many times shorter than the usual one is not the firmware's. */
    private static final int STRAY_SHARE_OF_PULSE = 8;

    private static final Finding STRAY = Findings.GLITCH.leadingTo(Finding.Topic.FRAMING);
    private static final int NO_COMMAND = -1;

    private final int enable;
    private final long strayUpTo;
    private final int[] chipsBySelect;
    private final boolean cycleRunsFromFall;
    private final String whyUnselected;
    private final Gauge cycle;
    private final Gauge highInWrite;
    private final Gauge highInRead;
    private final Gauge low;
    private final Gauge cycleInReads;
    private final Gauge lowInReads;
    private final PulseWatch pulses;
    private final SteadyWrites.Strobe write;

    private long cycleStart = NEVER;
    private long fellAt = NEVER;
    private boolean lastWasRead;

    /** The command that lights the display, until a chip has had it; and the strobe in which it went to none. */
    private int displayOn = NO_COMMAND;

    private long lostFrom = NEVER;
    private long lostTo;

    /**
     * How one chip, or several behind select lines, hang on the bus.
     *
     * @param data the data lines that are wired
     * @param cycleRunsFromFall whether the datasheet draws E's cycle between falling edges
     * @param direct false behind a port expander
     */
    public record Port(Pin enable, int data, Selects selects, boolean cycleRunsFromFall, boolean direct) {}

    public EnableLink(LinkContext context, Port port, TransferSink sink) {
        super(
                context,
                new Lines(
                        port.enable().mask() | (context.declared() & GATE),
                        RS | RW | port.selects().pins(),
                        port.data(),
                        port.direct(),
                        Condition.ENABLE),
                false,
                sink);
        Judge judge = context.judge();
        enable = port.enable().mask();
        chipsBySelect = IntStream.range(0, 8)
                .map(levels -> possibleChips(port.selects(), levels, context.missing() >> FIRST_SELECT & 7))
                .toArray();
        cycleRunsFromFall = port.cycleRunsFromFall();
        whyUnselected = port.selects().whyNone();
        cycle = judge.gauge(Rule.ENABLE_CYCLE, Condition.WRITE);
        cycleInReads = judge.gauge(Rule.ENABLE_CYCLE, Condition.READ);
        highInWrite = judge.gauge(Rule.ENABLE_HIGH, Condition.WRITE);
        highInRead = judge.gauge(Rule.ENABLE_HIGH, Condition.READ);
        low = judge.gauge(Rule.ENABLE_LOW, Condition.WRITE);
        lowInReads = judge.gauge(Rule.ENABLE_LOW, Condition.READ);
        pulses = new PulseWatch(highInWrite.limit().picos(), context);
        write = new SteadyWrites.Strobe(enable | GATE, highInWrite, low, cycle, pulses);
        strayUpTo = Math.min(
                judge.resolution().failsUpTo(highInWrite.limit().picos() * 9 / 10),
                context.usualPulse() / STRAY_SHARE_OF_PULSE);
    }

    /** Has it reported if this command is sent only while no chip is selected. */
    public EnableLink needingDisplayOn(int command) {
        displayOn = command;
        return this;
    }

    @Override
    void missed(long start, long end, int levels) {
        if (lostFrom == NEVER && (levels & (RS | RW | Pin.DATA)) == displayOn) {
            lostFrom = start;
            lostTo = end;
        }
    }

    @Override
    void judgeMissed() {
        if (lostFrom != NEVER && displayOn != NO_COMMAND) {
            diagnostics.report(
                    Findings.NO_CHIP_SELECTED.advising(
                            "Select each chip for the init. If the firmware means to select all at once, it has the selects' polarity inverted."),
                    lostFrom,
                    lostTo,
                    0,
                    () -> "the init's display on (" + Hex.of(displayOn, 2) + ") reaches no chip: " + whyUnselected);
        }
    }

    /** The chips that are selected at some level of the lines that were not probed. */
    private static int possibleChips(Selects selects, int levels, int missing) {
        return IntStream.range(0, 8)
                .map(others -> selects.chips().applyAsInt((levels & ~missing) | (others & missing)))
                .reduce(0, (a, b) -> a | b);
    }

    @Override
    int strobe(long state) {
        if ((state & GATE) != 0) {
            return IDLE;
        }
        return (ChangeBatch.unknown(state) & (enable | GATE)) != 0 ? UNSEEN : ChangeBatch.levels(state) & enable;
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
        boolean betweenReads = lastWasRead && transfer.read;
        lastWasRead = transfer.read;
        if (fellAt != NEVER) {
            (betweenReads ? lowInReads : low).measure(fellAt, start, enable);
            pulses.check(fellAt, start, enable);
        }
        (transfer.read ? highInRead : highInWrite).measure(start, end, enable);
        pulses.check(start, end, enable);
        if (end - start <= strayUpTo && end - start >= pulses.uneventful() && !transfer.read) {
            diagnostics.reportPins(
                    STRAY,
                    start,
                    end,
                    enable,
                    name -> "a stray spike, far shorter than the other strobes: "
                            + Diagnostics.pulse(start, end, name));
        }
        if (transfer.value == displayOn && transfer.isCommand()) {
            displayOn = NO_COMMAND;
        }
        long edge = cycleRunsFromFall ? end : start;
        if (cycleStart != NEVER) {
            (betweenReads ? cycleInReads : cycle).measure(cycleStart, edge, enable);
        }
        cycleStart = edge;
        return start;
    }

    @Override
    void strobePinsMoved(long time, long before, long after) {
        if (strobe(before) > IDLE && strobe(after) == IDLE) {
            fellAt = time;
        } else if ((before & after & GATE) != 0 && (before & ~after & enable) != 0) {
            unselected++;
        }
    }

    @Override
    SteadyWrites.@Nullable Strobe plainWrite(long state) {
        return (state & RW) == 0 ? write : null;
    }

    @Override
    void skippedTo(long start, long end) {
        cycleStart = cycleRunsFromFall ? end : start;
        fellAt = end;
    }

    @Override
    String whyUnselected() {
        return whyUnselected;
    }
}
