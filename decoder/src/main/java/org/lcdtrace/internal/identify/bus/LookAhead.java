package org.lcdtrace.internal.identify.bus;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.identify.names.KnownPins;
import org.lcdtrace.internal.identify.names.PinPlan;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.VoltageTraces;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Recording;

/** The start of a capture on up to 32 of its channels, without those that would only use it up. */
public final class LookAhead {
    /** Enough to tell a clock from a display's pins, and quick to look through. */
    public static final int FIRST_ROWS = 1 << 17;

    /** How far a pass looks ahead: a frame of the largest panel. */
    public static final int START_ROWS = 1 << 18;

    /** How far detection looks, in 16 MB. It is also the most rows that a spreadsheet holds, and so can have rounded. */
    public static final int MOST_START_ROWS = 1 << 20;

    /** Each edge of an analog channel is held with its samples, so fewer of them are. */
    public static final int ANALOG_START_ROWS = VoltageTraces.CAPACITY / 8;

    private static final int WIDEST_BUS = 16;

    /** The position of the channel in each bit. */
    public final List<Integer> read;

    public Recording start;
    public ChangeStream rest;
    private final Set<Integer> rivalsThatDiffer = new HashSet<>();

    public LookAhead(Capture capture, Channels channels, PinPlan plan) {
        read = channelsToRead(capture, channels, plan.known);
        rest = capture.read(read.stream().mapToInt(Integer::intValue).toArray());
        int most = capture.voltages().isPresent() ? ANALOG_START_ROWS : LookAhead.MOST_START_ROWS;
        start = Recording.of(rest, capture.voltages().isPresent() ? most : FIRST_ROWS);
        List<Channel> bits = read.stream().map(channels.all()::get).toList();

        for (int dropped = 0; ; ) {
            Bystanders bystanders = new Bystanders(start, bits);
            plan.known.rivals().forEach((rival, chosen) -> {
                if (!read.contains(rival) || !bystanders.areCopies(read.indexOf(rival), read.indexOf(chosen))) {
                    rivalsThatDiffer.add(rival);
                }
            });
            int found = toLeaveOut(bystanders, read, plan.known) & ~dropped;
            int held = start.size();
            // The data that shows a clock to be the display's may be yet to come.
            boolean waits = found == 0 || (!plan.known.hasSureStrobe() && dropped == 0);
            if (waits && start.extend(rest, most).size() > held) {
                continue;
            }
            if (found == 0) {
                break;
            }
            dropped |= found;
            drop(found);
        }
    }

    private void drop(int bits) {
        rest = without(bits).applyTo(start.followedBy(rest));
        start = Recording.of(rest, FIRST_ROWS);
    }

    /** The bits of the bystanders. A known pin is none, and nor is a channel with as good a name. */
    public static int toLeaveOut(Bystanders bystanders, List<Integer> read, KnownPins known) {
        int kept = Stream.concat(known.surePositions().stream(), known.rivals().keySet().stream())
                .filter(read::contains)
                .mapToInt(position -> 1 << read.indexOf(position))
                .reduce(0, (some, more) -> some | more);
        return bystanders.find(
                kept, known.sureParallelStrobe().map(read::indexOf).orElse(-1), !known.hasSureStrobe());
    }

    /** Holds those bits low, and leaves the others where they are. */
    public static BitShuffle without(int bits) {
        return new BitShuffle(IntStream.range(0, ChangeBatch.CHANNELS)
                .map(bit -> Hex.bit(bits, bit) ? -1 : bit)
                .toArray());
    }

    /** Whether a channel with as good a name as a pin's is another signal. */
    public boolean differs(int rival) {
        return rivalsThatDiffer.contains(rival);
    }

    /** The known pins' channels, and as many others as fit: those beside them first, and wide vectors last. */
    public static List<Integer> channelsToRead(Capture capture, Channels channels, KnownPins known) {
        List<Channel> all = channels.all();
        Set<Integer> positions = known.positions();
        Set<Optional<Channel.Scope>> scopes = new HashSet<>();
        positions.forEach(
                position -> scopes.add(Optional.ofNullable(all.get(position).scope())));
        known.rivals().keySet().stream()
                .limit(Math.max(0, ChangeBatch.CHANNELS - positions.size()))
                .forEach(positions::add);
        Set<Integer> wires = new HashSet<>();
        positions.forEach(position -> wires.add(all.get(position).wire()));
        for (int round = 0; round < 3; round++) {
            for (int position = 0; position < all.size() && positions.size() < ChangeBatch.CHANNELS; position++) {
                int due = channels.width(position) > WIDEST_BUS
                        ? 2
                        : scopes.isEmpty()
                                        || scopes.contains(Optional.ofNullable(
                                                all.get(position).scope()))
                                ? 0
                                : 1;
                if (due == round
                        && !capture.isExtra(position)
                        && wires.add(all.get(position).wire())) {
                    positions.add(position);
                }
            }
        }
        return positions.stream().limit(ChangeBatch.CHANNELS).toList();
    }
}
