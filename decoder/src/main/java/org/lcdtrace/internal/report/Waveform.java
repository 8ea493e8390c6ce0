package org.lcdtrace.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.time.Times;

/** A stretch of the pins, as a lane for each control pin and one for the data bus. */
public record Waveform(Recording rows, Pinout pinout, List<Integer> lanes, long from, long to) {
    /** A lane's value while it is unknown, or before the rows begin. */
    public static final int UNKNOWN = -1;

    /** A lane keeps a value from one time to the next. */
    public record Segment(long from, long to, int value) {}

    /** All the pins that a setup has. */
    public static Waveform of(Setup setup, Recording rows, long from, long to) {
        int pins = setup.probed() | setup.bus().derivedPins();
        List<Integer> lanes = new ArrayList<>(
                Pin.listOf(pins & ~Pin.DATA).stream().map(Pin::mask).toList());
        int data = pins & Pin.DATA;
        if (data == Pin.DATA || data == Pin.HIGH_NIBBLE) {
            lanes.add(data);
        } else {
            Pin.listOf(data).forEach(pin -> lanes.add(pin.mask()));
        }
        return new Waveform(rows, setup.pinout(), lanes, from, to);
    }

    /** The stretch that shows an occurrence, as far as its rows reach. */
    public static Optional<Waveform> around(Setup setup, Occurrence occurrence) {
        if (occurrence.isEverywhere()) {
            return Optional.empty();
        }
        Recording rows = occurrence.waveform();
        if (rows == null) {
            return Optional.empty();
        }
        Limit limit = occurrence.limit();
        long first = Math.min(occurrence.from(), occurrence.to());
        long margin = Math.max(Math.max(occurrence.time() - first, limit == null ? 0 : limit.picos()), 10 * Times.NANO);
        margin = Math.min(margin, Limits.TIME / 16);
        margin = limit != null && limit.rule() == Rule.BUSY ? margin / 6 : limit == null ? margin / 2 : margin;
        return Optional.of(of(setup, rows, first - margin, occurrence.time() + margin));
    }

    /** Only the lanes that hold one of these pins. */
    public Waveform only(int pins) {
        return new Waveform(
                rows, pinout, lanes.stream().filter(lane -> (lane & pins) != 0).toList(), from, to);
    }

    public static boolean isBus(int lane) {
        return Integer.bitCount(lane) > 1;
    }

    public static String label(int lane, int value) {
        return value == UNKNOWN ? "?" : Hex.of(value, Integer.bitCount(lane) / 4);
    }

    /** Where a time lies across the stretch, from 0 to 1. */
    public double share(long time) {
        return Math.max(0, Math.min(1, (double) (time - from) / (double) (to - from)));
    }

    public List<Segment> segments(int lane) {
        List<Segment> segments = new ArrayList<>();
        int row = rows.rowAt(from);
        long start = from;
        int value = row < 0 ? UNKNOWN : value(lane, rows.state(row));
        for (row++; row < rows.size() && rows.time(row) <= to; row++) {
            int next = value(lane, rows.state(row));
            if (next != value) {
                segments.add(new Segment(start, rows.time(row), value));
                start = rows.time(row);
                value = next;
            }
        }
        segments.add(new Segment(start, to, value));
        return segments;
    }

    private static int value(int lane, long state) {
        return (ChangeBatch.unknown(state) & lane) != 0
                ? UNKNOWN
                : (ChangeBatch.levels(state) & lane) >>> Integer.numberOfTrailingZeros(lane);
    }
}
