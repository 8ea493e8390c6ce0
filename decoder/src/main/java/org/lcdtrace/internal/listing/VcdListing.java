package org.lcdtrace.internal.listing;

import com.google.common.base.CharMatcher;
import com.google.common.collect.EnumMultiset;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.RowQueue;
import org.lcdtrace.internal.traces.time.Times;

/**
 * The pins, the instructions and the faults as a dump for a waveform viewer. An instruction is known only after its
 * edges, so rows are held until all that begins before them is.
 */
final class VcdListing implements Listing {
    /** Whatever began before this many rows is put at the first of them. */
    private static final int MOST_HELD_ROWS = 1 << 17;

    // Pins have capital letters and the signs between those and the small ones.
    private static final char FIRST_PIN_CODE = 'A';
    private static final char FIRST_PAYLOAD_CODE = 'k';

    private static final String DECODED = """
      $scope module decoded $end
      $var string 1 i instruction $end
      $var wire 8 b payload [7:0] $end
      $var string 1 v last_violation $end
      $var wire 1 e error $end
      $var wire 1 w warning $end
      $upscope $end
      $enddefinitions $end
      """;

    /** sigrok reads only single wires, so it gets no texts, and the payload bit by bit. */
    private static final String DECODED_WIRES = "$scope module decoded $end\n"
            + IntStream.range(0, Byte.SIZE)
                    .mapToObj(bit -> "$var wire 1 " + (char) (FIRST_PAYLOAD_CODE + bit) + " payload" + bit + " $end\n")
                    .collect(Collectors.joining())
            + "$var wire 1 e error $end\n$var wire 1 w warning $end\n$upscope $end\n$enddefinitions $end\n";

    /** A change of the decoded signals. Those at one time keep their order. */
    private record Event(long time, long order, Runnable write) {}

    private final PrintWriter out;
    private final Session session;
    private final long from;
    private final int pins;
    private final boolean forSigrok;

    /** The timescale, in picoseconds. */
    private final long tick;

    private final RowQueue rows = new RowQueue();
    private final Queue<Event> events =
            new PriorityQueue<>(Comparator.comparingLong(Event::time).thenComparingLong(Event::order));

    /** The faults that are under way. */
    private final Multiset<String> rules = LinkedHashMultiset.create();

    private final Multiset<Severity> severities = EnumMultiset.create(Severity.class);
    private long order;
    private long settledUntil = Long.MIN_VALUE;
    private long zero;
    private long written = Long.MIN_VALUE;
    private long state = ChangeBatch.NO_STATE;

    VcdListing(PrintWriter out, Session session, long from, boolean forSigrok) {
        this.out = out;
        this.session = session;
        this.from = from;
        this.forSigrok = forSigrok;
        pins = session.setup().probed();
        tick = forSigrok ? coarsestTick(session.resolution()) : 1;
    }

    /** sigrok makes a sample of every tick, so picoseconds would take it hours. */
    private static long coarsestTick(Resolution resolution) {
        long period = Math.round(resolution.period());
        long tick = resolution.isExact() || period >= Times.NANO ? Times.NANO : 1;
        while (tick < Times.MICRO && period > 0 && period % (10 * tick) == 0) {
            tick *= 10;
        }
        return tick;
    }

    @Override
    public void add(Instruction instruction) {
        String change = payload(instruction.value, instruction.reset ? -1 : instruction.unknown);
        String name = forSigrok ? "" : "s" + word(instruction.describe()) + " i\n";
        at(instruction.start, () -> out.append(name).append(change));
        settledUntil = instruction.start;
    }

    private String payload(int value, int unknown) {
        StringBuilder change = new StringBuilder(forSigrok ? "" : "b");
        for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
            change.append(Hex.bit(unknown, bit) ? 'x' : Hex.bit(value, bit) ? '1' : '0');
            if (forSigrok) {
                change.append((char) (FIRST_PAYLOAD_CODE + bit)).append('\n');
            }
        }
        return change.append(forSigrok ? "" : " b\n").toString();
    }

    @Override
    public void fault(Occurrence fault) {
        long begin = Math.max(written, Math.min(fault.from(), fault.to()));
        if (fault.time() >= from || fault.isEverywhere()) {
            at(begin, () -> count(fault, 1));
            at(Math.max(Math.max(begin, from) + Math.max(Times.NANO, tick), fault.time()), () -> count(fault, -1));
        }
    }

    private void at(long time, Runnable write) {
        events.add(new Event(time, order++, write));
    }

    private void count(Occurrence fault, int change) {
        rules.setCount(fault.rule(), rules.count(fault.rule()) + change);
        severities.setCount(fault.severity(), severities.count(fault.severity()) + change);
        if (change > 0 && !forSigrok) {
            // The name stays, or a viewer could show it only at a scale of nanoseconds.
            out.append('s').append(String.join(",", rules.elementSet())).append(" v\n");
        }
        writeSeverities();
    }

    private void writeSeverities() {
        out.append(severities.contains(Severity.ERROR) ? "1e\n" : "0e\n")
                .append(severities.contains(Severity.WARNING) ? "1w\n" : "0w\n");
    }

    /** A viewer takes a text up to the first space, and may show only ASCII. */
    private static String word(String text) {
        return CharMatcher.inRange('!', '~')
                .and(CharMatcher.isNot('\\'))
                .negate()
                .replaceFrom(text.replace(' ', '_'), '?');
    }

    @Override
    public void passed(ChangeBatch batch) {
        rows.addAll(batch);
        writeBefore(
                rows.size > MOST_HELD_ROWS
                        ? Math.max(settledUntil, rows.times[rows.size - MOST_HELD_ROWS / 2])
                        : settledUntil);
    }

    private void writeBefore(long end) {
        int row = 0;
        for (; row < rows.size && rows.times[row] < end; row++) {
            if (row + 1 == rows.size && rows.times[row] < from && end != Long.MAX_VALUE) {
                break; // it may be the last one before the part that is wanted
            }
            if (row + 1 == rows.size || rows.times[row + 1] > from) {
                writeRow(Math.max(from, rows.times[row]), rows.states[row]);
            }
        }
        rows.removeFirst(row);
    }

    private void writeRow(long time, long next) {
        if (state == ChangeBatch.NO_STATE) {
            writeHeader(time);
        }
        writeEventsBefore(time);
        stamp(time);
        for (int rest = state == ChangeBatch.NO_STATE ? pins : pins & ChangeBatch.changed(state, next);
                rest != 0;
                rest &= rest - 1) {
            int pin = Integer.numberOfTrailingZeros(rest);
            out.append(
                            Hex.bit(ChangeBatch.unknown(next), pin)
                                    ? 'x'
                                    : Hex.bit(ChangeBatch.levels(next), pin) ? '1' : '0')
                    .append((char) (FIRST_PIN_CODE + pin))
                    .append('\n');
        }
        state = next;
    }

    private void writeEventsBefore(long time) {
        while (!events.isEmpty() && events.element().time < time) {
            Event event = events.remove();
            stamp(event.time);
            event.write.run();
        }
    }

    private void stamp(long time) {
        if (time > written) {
            if (written == Long.MIN_VALUE || ticks(time) > ticks(written)) {
                out.append('#').append(Long.toString(ticks(time))).append('\n');
            }
            written = time;
        }
    }

    private long ticks(long time) {
        return (time - zero + tick / 2) / tick;
    }

    /** A dump has no negative times, so it says where its zero lies. */
    private void writeHeader(long start) {
        zero = Math.min(start, 0);
        String timescale = tick == Times.MICRO ? "1 us" : tick >= Times.NANO ? tick / Times.NANO + " ns" : tick + " ps";
        out.append("$version lcdtrace $end\n$timescale " + timescale + " $end\n")
                .append(zero == 0 ? "" : "$timezero " + zero / tick + " $end\n");
        out.append("$scope module lcd $end\n");
        for (Pin pin : Pin.listOf(pins)) {
            out.append("$var wire 1 " + (char) (FIRST_PIN_CODE + pin.ordinal()) + " "
                    + session.setup().pinout().name(pin) + " $end\n");
        }
        out.append("$upscope $end\n").append(forSigrok ? DECODED_WIRES : DECODED);
        stamp(start);
        out.append(forSigrok ? payload(0, -1) : "s- i\nbx b\ns- v\n");
        writeSeverities();
    }

    @Override
    public void finish() {
        writeBefore(Long.MAX_VALUE);
        if (state == ChangeBatch.NO_STATE) {
            writeHeader(0);
        }
        writeEventsBefore(Long.MAX_VALUE);
        stamp(written + Times.MICRO); // so that a viewer shows the last change
    }
}
