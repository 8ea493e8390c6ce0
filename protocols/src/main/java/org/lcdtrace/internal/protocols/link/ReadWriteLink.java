package org.lcdtrace.internal.protocols.link;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** The 8080-style bus. A strobe is the overlap of /CE with /WR or /RD. */
public final class ReadWriteLink extends ParallelLink {
    private static final int WR = Pin.WR.mask();
    private static final int RD = Pin.RD.mask();
    private static final int CE = Pin.CE.mask();
    private static final int CD = Pin.CD.mask();

    private final Gauge writeWidth;
    private final Gauge readWidth;
    private final PulseWatch pulses;
    private final SteadyWrites.Strobe write;
    private final boolean dataIsHigh;
    private final String selectName;
    // For a write, and for a read.
    private final Gauge[] cycles;
    private final Gauge[] idles;
    private final boolean judgesCycles;
    private int lastStrobe;
    private long lastStart;
    private long lastEnd;

    /** A chip that has C/D high for a command needs it only by the strobe's end. One that has D/C high for data needs it from the start. */
    public ReadWriteLink(LinkContext context, boolean dataIsHigh, TransferSink sink) {
        super(context, new Lines(WR | RD | CE, CD, Pin.DATA, true, Condition.ALWAYS), !dataIsHigh, sink);
        this.dataIsHigh = dataIsHigh;
        selectName = context.pinout().name(Pin.CE);
        Judge judge = context.judge();
        writeWidth = judge.gauge(Rule.STROBE_WIDTH, Condition.WRITE);
        readWidth = judge.gauge(Rule.STROBE_WIDTH, Condition.READ);
        cycles = new Gauge[] {
            judge.gauge(Rule.STROBE_CYCLE, Condition.WRITE), judge.gauge(Rule.STROBE_CYCLE, Condition.READ)
        };
        idles = new Gauge[] {
            judge.gauge(Rule.STROBE_IDLE, Condition.WRITE), judge.gauge(Rule.STROBE_IDLE, Condition.READ)
        };
        judgesCycles = cycles[0].limit().picos() + idles[0].limit().picos() != 0;
        pulses = new PulseWatch(writeWidth.limit().picos(), context);
        write = new SteadyWrites.Strobe(
                WR | CE,
                writeWidth,
                judgesCycles ? idles[0] : judge.unused(Rule.STROBE_IDLE),
                judgesCycles ? cycles[0] : judge.unused(Rule.STROBE_CYCLE),
                pulses);
    }

    @Override
    int strobe(long state) {
        int levels = ChangeBatch.levels(state);
        int strobes = ~levels & (WR | RD);
        if ((levels & CE) != 0 || strobes == 0) {
            return IDLE;
        }
        // Both low counts as one write, not as three strobes in a row.
        return (ChangeBatch.unknown(state) & (WR | RD | CE)) != 0 ? UNSEEN : (strobes & WR) != 0 ? WR : RD;
    }

    @Override
    int chips(long state) {
        return 1;
    }

    @Override
    void classify(int strobe, int levels) {
        transfer.data = ((levels & CD) != 0) == dataIsHigh;
        transfer.read = strobe == RD;
    }

    @Override
    long judgeStrobe(int strobe, long start, long end) {
        (strobe == RD ? readWidth : writeWidth).measure(start, end, strobe);
        pulses.check(start, end, strobe);
        if (judgesCycles) {
            if (strobe == lastStrobe) {
                cycles[strobe == RD ? 1 : 0].measure(lastStart, start, strobe);
                idles[strobe == RD ? 1 : 0].measure(lastEnd, start, strobe);
            }
            lastStrobe = strobe;
            lastStart = start;
            lastEnd = end;
        }
        return dataIsHigh ? start : end;
    }

    @Override
    void strobePinsMoved(long time, long before, long after) {
        int levels = ChangeBatch.levels(after);
        if ((levels & CE) != 0) {
            int rose = levels & ~ChangeBatch.levels(before) & ~ChangeBatch.unknown(before);
            unselected += (rose & (WR | RD)) != 0 && (rose & CE) == 0 ? 1 : 0;
        } else if (isContended(after) && !isContended(before)) {
            diagnostics.report(Findings.BUS_CONTENTION, time, time, WR | RD, () -> "/WR and /RD are both low");
        }
    }

    private static boolean isContended(long state) {
        return (state & ChangeBatch.bothHalves(WR | RD | CE)) == 0;
    }

    @Override
    SteadyWrites.@Nullable Strobe plainWrite(long state) {
        return (state & RD) != 0 ? write : null;
    }

    @Override
    void skippedTo(long start, long end) {
        lastStart = start;
        lastEnd = end;
    }

    @Override
    String whyUnselected() {
        return "/" + selectName + " is high";
    }
}
