package org.lcdtrace.internal.protocols.link;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/**
 * What the parallel buses share: address and data pins around a strobe. A pin that changes in the same sample as the
 * latching edge is taken at its level before, and gets a hold time of zero.
 */
public abstract class ParallelLink implements Link {
    /** From {@link #strobe}. Any positive value is an active strobe. */
    static final int IDLE = 0;

    static final int UNSEEN = -1;

    /** A first strobe that has been active this long when the address moves is a pin that floated while the host booted. */
    private static final long START_UP = 10 * Times.MILLI;

    final Diagnostics diagnostics;
    final Transfer transfer = new Transfer();

    /** When the address pins last moved, and which did; none if they have not since the capture began. */
    private long addressAt;

    private int addressMoved;

    /** Pulses that reached no chip. */
    long unselected;

    final @Nullable SelectTimer select;
    private final TransferSink sink;
    private final ResetLine reset;
    private final Gauge addressSetup;
    private final Gauge addressHold;
    private final Gauge dataSetup;
    private final Gauge dataHold;
    private final Gauge readDelay;
    private final Gauge ramReadDelay;
    private final Gauge readHold;
    private final HoldTimer heldAddress = new HoldTimer(this::measure);
    private final HoldTimer heldData = new HoldTimer(this::measure);
    private final SteadyWrites steady;
    private final boolean direct;
    private final Resolution resolution;
    private final long fixedHigh;
    private final int controlPins;
    private final int addressPins;
    private final int wiredData;
    private final int missingData;

    /** The pins that can settle and be latched between two samples, at this sample rate. */
    private final int outrunPins;

    private long previous = ChangeBatch.NO_STATE;
    private int active = UNSEEN;
    private boolean whole;
    private boolean riseSeen;
    private boolean inReset;
    private long startedAt;
    private long startState;
    private int dataPins;
    private long dataAt;
    private int dataMoved;

    /** The transfers that were judged one by one. Those of a steady run are not among them. */
    private long delivered;

    private long duringReset;
    private boolean sawGap;

    /** The pins of one parallel bus. It is direct unless they are an expander's outputs, as far as the host's writes show them. */
    public record Lines(int strobes, int address, int data, boolean direct, Condition style) {}

    ParallelLink(LinkContext context, Lines lines, boolean addressRunsToEnd, TransferSink sink) {
        Judge judge = context.judge();
        diagnostics = context.diagnostics();
        this.sink = sink;
        addressPins = lines.address();
        controlPins = lines.strobes() | ResetLine.PINS;
        fixedHigh = Integer.toUnsignedLong(context.fixedHigh());
        missingData = lines.data() & context.missing();
        wiredData = lines.data() & ~missingData;
        transfer.partial = context.isPartial();
        transfer.registerUnknown = (context.missing() & Pin.maskOf(Pin.RS, Pin.CD)) != 0;
        transfer.directionUnknown = transfer.partial && Pin.RW.in(lines.address() & ~context.probed());
        dataPins = wiredData & sink.dataPins();
        resolution = judge.resolution();
        reset = new ResetLine(context, sink);
        boolean seesAddress = !transfer.partial || (addressPins & context.probed()) != 0;
        addressSetup = judge.gaugeIf(seesAddress, Rule.ADDRESS_SETUP, lines.style());
        addressHold = judge.gaugeIf(seesAddress, Rule.ADDRESS_HOLD, lines.style());
        boolean seesData = (wiredData & (context.probed() | (lines.direct() ? 0 : Pin.DATA))) != 0;
        dataSetup = judge.gaugeIf(seesData, Rule.DATA_SETUP, lines.style());
        dataHold = judge.gaugeIf(seesData, Rule.DATA_HOLD, lines.style());
        // Behind an expander the chip's own edges are out of sight.
        direct = lines.direct();
        readDelay = judge.gaugeIf(direct && seesData, Rule.READ_DELAY);
        ramReadDelay = judge.gaugeIf(direct && seesData, Rule.READ_DELAY, Condition.RAM_READ);
        readHold = judge.gaugeIf(direct && seesData, Rule.READ_HOLD, lines.style());
        select = lines.style() == Condition.ENABLE ? null : SelectTimer.of(context);
        steady = new SteadyWrites(
                new SteadyWrites.Around(addressSetup, addressHold, dataSetup, dataHold, select),
                fixedHigh,
                transfer,
                sink);
        outrunPins = (direct && seesData && outruns(dataSetup) ? Pin.DATA : 0)
                | (addressRunsToEnd && seesAddress && outruns(addressSetup) ? addressPins : 0);
    }

    private boolean outruns(Gauge setupTime) {
        return resolution.period() > (double) setupTime.limit().picos();
    }

    /** {@link #IDLE}, {@link #UNSEEN}, or a positive number that tells one kind of strobe from another. */
    abstract int strobe(long state);

    /** The chips that a strobe reaches in this state. */
    abstract int chips(long state);

    /** Sets the transfer's register and direction. */
    abstract void classify(int strobe, int levels);

    /** Judges the strobe's own shape, and returns the edge that the address must be set up before. */
    abstract long judgeStrobe(int strobe, long start, long end);

    /** Called for each row in which a strobe pin moves, after the strobe that it ends has been judged. */
    abstract void strobePinsMoved(long time, long before, long after);

    /** The strobe of the write that this state shows, unless something else is going on too. */
    abstract SteadyWrites.@Nullable Strobe plainWrite(long state);

    /** Takes note of the transfer's strobe, which was judged elsewhere. */
    abstract void skippedTo(long start, long end);

    abstract String whyUnselected();

    /** Takes a strobe that reached no chip. */
    void missed(long start, long end, int levels) {}

    /** Reports what the strobes that reached no chip have cost, where others did reach one. */
    void judgeMissed() {}

    /** Whether a read now may be of display memory, which some chips answer later. */
    boolean mayReadRam() {
        return false;
    }

    @Override
    public final void accept(ChangeBatch batch) {
        long[] times = batch.times;
        long[] states = batch.states;
        for (int i = 0, size = batch.size; i < size; i++) {
            long before = delivered;
            step(times[i], states[i]);
            if (delivered != before && transfer.isDataWrite() && i > 0) {
                i = skipSteadyWrites(batch, i);
            }
        }
    }

    /** Returns the last row that it has dealt with. */
    private int skipSteadyWrites(ChangeBatch batch, int latchRow) {
        long before = batch.states[latchRow - 1] | fixedHigh;
        SteadyWrites.Strobe strobe = plainWrite(before);
        if (strobe == null
                || !direct
                || ((before ^ previous) & ~Integer.toUnsignedLong(strobe.pins())) != 0
                || (ChangeBatch.unknown(previous) & (controlPins | addressPins | dataPins)) != 0
                || transfer.latch - addressAt < addressSetup.uneventful()) {
            return latchRow;
        }
        int last = steady.take(batch, latchRow, strobe, dataPins, dataAt);
        // A move of the data within the run needs no note: it is too long ago to matter to any later setup.
        previous = batch.states[last] | fixedHigh;
        heldAddress.restart(transfer.latch);
        heldData.restart(transfer.latch);
        skippedTo(transfer.start, transfer.latch);
        return last;
    }

    public final void step(long time, long row) {
        long state = row | fixedHigh;
        if (previous == ChangeBatch.NO_STATE) {
            begin(time, state);
            return;
        }
        int changed = ChangeBatch.changed(previous, state);
        if ((changed & controlPins) != 0) {
            control(time, state, changed);
        }
        if ((changed & addressPins) != 0) {
            heldAddress.moved(time, changed);
            addressAt = time;
            addressMoved = changed & addressPins;
        }
        heldData.moved(time, changed);
        if ((changed & dataPins) != 0) {
            dataAt = time;
            dataMoved = changed & dataPins;
        }
        previous = state;
    }

    private void begin(long time, long state) {
        previous = state;
        addressAt = time;
        dataAt = time;
        if (select != null) {
            select.selectedAt = time;
        }
        active = strobe(state);
        reset.update(time, state);
    }

    private void control(long time, long state, int changed) {
        if ((changed & ResetLine.PINS) != 0) {
            reset.update(time, state);
            inReset = true;
        }
        int now = strobe(state);
        if (now != active) {
            if (now == UNSEEN) {
                gap(time);
            } else if (active > IDLE && whole) {
                latch(time, changed);
            }
            // A strobe that the start of the capture or a gap cuts off is neither judged nor executed.
            // An expander's first write is no such cut: it sets every pin, though E may have been high before.
            riseSeen = active != UNSEEN;
            whole = riseSeen || (!direct && !Pin.RW.in(ChangeBatch.levels(state)));
            active = now;
            startedAt = time;
            startState = state;
            inReset = reset.isLow();
        }
        if (select != null && (changed & SelectTimer.PIN) != 0) {
            select.moved(time, state);
        }
        strobePinsMoved(time, previous, state);
    }

    private void gap(long time) {
        heldAddress.end(time);
        heldData.end(time);
        if (delivered > 0 && !sawGap) {
            diagnostics.assume("Nothing is decoded while the strobe's level is unknown, first at " + Times.moment(time)
                    + ". If bytes are missing here, drive that pin from the start.");
            sawGap = true;
        }
    }

    private void latch(long time, int changed) {
        if (inReset) {
            duringReset++;
            return;
        }
        transfer.chips = chips(previous);
        if (transfer.chips == 0 && chips(startState) == 0) {
            unselected++;
            missed(startedAt, time, ChangeBatch.levels(previous));
            return;
        }
        transfer.start = startedAt;
        transfer.latch = time;
        transfer.time = time;
        transfer.value = ChangeBatch.levels(previous) & dataPins;
        transfer.unknown = missingData;
        classify(active, ChangeBatch.levels(previous));
        long setupEdge = judgeStrobe(active, startedAt, time);
        if (!riseSeen) {
            addressSetup.atLeast(addressAt, setupEdge);
        } else if (delivered > 0 || addressAt - setupEdge < START_UP) {
            setUp(addressSetup, addressAt, setupEdge, addressMoved);
        } else {
            diagnostics.assume(
                    "The strobe is taken to be active from " + Times.moment(startedAt)
                            + " only because the host has not set up its"
                            + " pins yet, so the first address setup is not judged. To have it judged, hold the strobe idle from power-on.");
        }
        heldAddress.start(addressHold, time, addressPins);
        heldData.start(transfer.read ? readHold : dataHold, time, dataPins);
        if (transfer.read) {
            judgeRead(time);
        } else if (transfer.directionUnknown && dataAt > startedAt) {
            dataSetup.measureInDoubt(dataAt, time); // it may be the chip that answers a read
        } else {
            setUp(dataSetup, dataAt, time, dataMoved);
        }
        if ((changed & outrunPins & (transfer.read ? addressPins : addressPins | dataPins)) != 0) {
            diagnostics.doubt(time);
        }
        if ((ChangeBatch.unknown(previous) & (dataPins | addressPins)) != 0) {
            unknownLevels(time);
        }
        if (transfer.chips != 0) {
            delivered++;
            reset.transferred(startedAt);
            sink.accept(transfer);
            dataPins = wiredData & sink.dataPins();
        }
    }

    /** Pins that an expander moves in one write move together, at any sample rate. */
    private void measure(Gauge gauge, long from, long to, int pins) {
        if (direct || from != to) {
            gauge.measure(from, to, pins);
        } else if (diagnostics.isInDoubt()) {
            gauge.measureInDoubt(from, to);
        } else {
            gauge.measureNone(to, pins);
        }
    }

    private void setUp(Gauge gauge, long settled, long edge, int moved) {
        if (moved == 0) {
            gauge.atLeast(settled, edge);
        } else {
            measure(gauge, settled, edge, moved);
        }
    }

    private void judgeRead(long time) {
        boolean moved = dataAt > startedAt;
        Gauge delay = mayReadRam() ? ramReadDelay : readDelay;
        delay.measure(startedAt, moved ? dataAt : startedAt, moved ? dataMoved : 0);
        // Unless the data was seen to settle, the pulse's last sample may have come before the chip drove the bus.
        boolean early = (double) (time - startedAt) - resolution.period()
                < (double) delay.limit().picos();
        if (early && !resolution.isExact() && (!moved || outruns(dataSetup))) {
            transfer.unknown |= dataPins;
        }
    }

    private void unknownLevels(long time) {
        int address = ChangeBatch.unknown(previous) & addressPins;
        int data = ChangeBatch.unknown(previous) & dataPins;
        transfer.unknown |= data;
        // A simulation with no model of the chip leaves the bus undriven in a read, which is no fault.
        int faulty = address | (transfer.read ? 0 : data);
        if (faulty != 0) {
            diagnostics.reportPins(
                    Findings.UNKNOWN_LEVEL, startedAt, time, faulty, names -> "x or z latched on " + names);
        }
        if (address != 0) {
            transfer.data = false;
            transfer.read = false;
            transfer.unknown |= dataPins;
        }
    }

    @Override
    public final void finish(long end) {
        heldAddress.end(end);
        heldData.end(end);
        if (select != null) {
            select.finish(end);
        }
        long missed = unselected + duringReset;
        if (delivered == 0 && missed > 0) {
            String why = unselected >= duringReset ? whyUnselected() : "RST or the supply is low";
            diagnostics.report(
                    Findings.NO_CHIP_SELECTED, end, end, 0, () -> why + " at all " + PlainText.count(missed, "strobe"));
        } else if (missed > 0) {
            judgeMissed();
        }
    }
}
