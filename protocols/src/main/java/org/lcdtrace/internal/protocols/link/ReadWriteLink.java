package org.lcdtrace.internal.protocols.link;

import java.util.function.Function;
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

    /** Memory read and its continuation, in the command set of the colour chips. No other chip has limits for them. */
    private static final int RAMRD = 0x2E;

    private static final int RAMRDC = 0x3E;
    private static final int NOT_SEEN = -1;

    /** The limits on one kind of strobe. */
    private record Shape(Gauge width, Gauge cycle, Gauge idle) {
        /** Each from the first of the two cases that the table has. */
        static Shape of(Judge judge, Condition when, Condition otherwise) {
            Function<Rule, Gauge> gauge = rule ->
                    judge.gauge(rule, judge.table().limitOnly(rule, when).isPresent() ? when : otherwise);
            return new Shape(
                    gauge.apply(Rule.STROBE_WIDTH), gauge.apply(Rule.STROBE_CYCLE), gauge.apply(Rule.STROBE_IDLE));
        }
    }

    private final Shape ofWrite;
    private final Shape ofRead;
    private final Shape ofRamRead;
    private final PulseWatch pulses;
    private final SteadyWrites.Strobe write;
    private final boolean dataIsHigh;
    private final int writePin;
    private final String selectName;
    private int lastCommand = NOT_SEEN;
    private int lastStrobe;
    private long lastStart;
    private long lastEnd;

    /** A chip that has C/D high for a command needs it only by the strobe's end. One that has D/C high for data needs it from the start. */
    public ReadWriteLink(LinkContext context, boolean dataIsHigh, TransferSink sink) {
        this(context, dataIsHigh, Pin.WR, sink);
    }

    /** Takes the pin whose pulses make the writes, and on which their faults are shown. */
    public ReadWriteLink(LinkContext context, boolean dataIsHigh, Pin writeStrobe, TransferSink sink) {
        super(
                context,
                new Lines(WR | RD | CE, CD, Pin.DATA | sink.dataPins(), true, Condition.ALWAYS),
                !dataIsHigh,
                sink);
        this.dataIsHigh = dataIsHigh;
        writePin = writeStrobe.mask();
        selectName = context.pinout().name(Pin.CE);
        Judge judge = context.judge();
        ofWrite = Shape.of(judge, Condition.WRITE, Condition.ALWAYS);
        ofRead = Shape.of(judge, Condition.READ, Condition.ALWAYS);
        ofRamRead = Shape.of(judge, Condition.RAM_READ, Condition.READ);
        pulses = new PulseWatch(ofWrite.width.limit().picos(), context);
        write = new SteadyWrites.Strobe(WR | CE, ofWrite.width, ofWrite.idle, ofWrite.cycle, pulses);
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
        Shape shape = strobe == WR ? ofWrite : readsRam() ? ofRamRead : ofRead;
        int pin = strobe == WR ? writePin : RD;
        shape.width.measure(start, end, pin);
        pulses.check(start, end, pin);
        if (strobe == lastStrobe) {
            shape.cycle.measure(lastStart, start, pin);
            shape.idle.measure(lastEnd, start, pin);
        }
        lastStrobe = strobe;
        lastStart = start;
        lastEnd = end;
        if (select != null && strobe == WR) {
            select.written(end);
        } else if (select != null) {
            select.read(end, readsRam());
        }
        if (transfer.isCommand()) {
            lastCommand = transfer.unknown == 0 ? transfer.value & Pin.DATA : NOT_SEEN;
        }
        return dataIsHigh ? start : end;
    }

    private boolean readsRam() {
        return lastCommand == RAMRD || lastCommand == RAMRDC;
    }

    @Override
    boolean mayReadRam() {
        return readsRam() || lastCommand == NOT_SEEN;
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
