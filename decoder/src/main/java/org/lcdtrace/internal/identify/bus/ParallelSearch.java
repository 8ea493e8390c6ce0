package org.lcdtrace.internal.identify.bus;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;

/**
 * Proposes parallel wirings. Any channel may be the strobe; the register select must be quiet during its pulses; the
 * data lines are adjacent. A gate, such as R/W or /CE, leaves out the pulses at which it is high. Every proposal gets
 * a short look, and the best a long one.
 */
final class ParallelSearch {
    private static final int FEWEST_EDGES = 12;
    private static final int SHORT_LOOK = 200;
    private static final int LONG_LOOK = 4000;
    private static final int FINALISTS = 80;
    private static final int LEAD_IN = 8;
    private static final double HOPELESS = -48;

    /** Leaving out pulses can only hide faults, so a reading with a gate has to score this much better than one without. */
    private static final double GATE_COST = 8;

    private static final int NONE = -1;

    private record Proposal(Wiring start, Pulses strobes, int select, int gate, ImmutableIntArray data, double score) {}

    private final ChannelActivity activity;
    private final List<Proposal> proposals = new ArrayList<>();
    private final Traffic traffic = new Traffic(LONG_LOOK);
    private final Transfer transfer = new Transfer();

    ParallelSearch(ChannelActivity activity) {
        this.activity = activity;
    }

    /** Adds the wirings that extend the settled pins. */
    void propose(Wiring start) {
        BusType bus = start.setup().bus();
        List<Integer> busiest = activity.busiest(FEWEST_EDGES);
        int free = activity.free(start);
        for (int channel : options(start, bus.strobe(), free)) {
            if (!busiest.contains(channel)) {
                continue;
            }
            Pulses strobes = activity.strobes(channel, bus);
            int others = free & ~(1 << channel);
            int calm = strobes.varying() & strobes.quiet & others;
            // On the likeliest strobes, a select that breaks its setup time is looked for too.
            int selects = busiest.indexOf(channel) < 2 ? strobes.varying() & others : calm;
            List<int[]> buses = dataLines(start, strobes, others);
            for (int select : options(start, selectPin(bus), selects)) {
                for (int gate : gates(start, strobes, select, calm & ~(1 << select))) {
                    tryBuses(start, strobes, select, gate, buses);
                }
            }
        }
    }

    private static int[] gates(Wiring start, Pulses strobes, int select, int open) {
        BusType bus = start.setup().bus();
        if (start.setup().has(gatePin(bus))) {
            return new int[] {start.channel(gatePin(bus))};
        }
        int[] channels = Pulses.channelsOf(open);
        // Status bytes look like commands, so where they are plain to see, a reading without them is not tried.
        int[] polling = Arrays.stream(channels)
                .filter(gate -> bus.isEnableStrobed() && marksPolls(strobes, select, gate))
                .toArray();
        return polling.length > 0
                ? polling
                : IntStream.concat(IntStream.of(NONE), Arrays.stream(channels)).toArray();
    }

    /** Whether nearly every data byte, of one pulse or two, follows a status read, if this channel is R/W. */
    private static boolean marksPolls(Pulses strobes, int select, int gate) {
        int sincePoll = Integer.MAX_VALUE / 2;
        int polled = 0;
        int unpolled = 0;
        int commands = 0;
        for (int i = 0; i < strobes.count; i++) {
            boolean data = (strobes.levels[i] >>> select & 1) != 0;
            boolean read = (strobes.levels[i] >>> gate & 1) != 0;
            sincePoll = read && !data ? 0 : sincePoll + 1;
            commands += !data && !read ? 1 : 0;
            polled += data && !read && sincePoll <= 2 ? 1 : 0;
            unpolled += data && !read && sincePoll > 2 ? 1 : 0;
        }
        return commands > 0 && polled >= FEWEST_EDGES / 2 && polled > 8 * unpolled;
    }

    private static int[] options(Wiring start, Pin pin, int otherwise) {
        return Pulses.channelsOf(start.channel(pin) == NONE ? otherwise : 1 << start.channel(pin));
    }

    private static Pin selectPin(BusType bus) {
        return bus.protocol().partner();
    }

    static Pin gatePin(BusType bus) {
        return bus.isEnableStrobed() ? Pin.RW : bus.strobe() == Pin.CE ? Pin.WR : Pin.CE;
    }

    /** Runs of adjacent channels in both orders, lowest data pin first. */
    private List<int[]> dataLines(Wiring start, Pulses strobes, int free) {
        List<Pin> pins = Pin.listOf(start.setup().bus().requiredPins() & Pin.DATA);
        int[] known = pins.stream().mapToInt(start::channel).toArray();
        if (Arrays.stream(known).allMatch(channel -> channel != NONE)) {
            return List.of(known);
        }
        int width = known.length;
        List<int[]> buses = new ArrayList<>();
        for (int first = 0; first + width <= activity.channels; first++) {
            for (boolean rising : new boolean[] {true, false}) {
                int[] lines = new int[width];
                boolean fits = true;
                for (int i = 0; i < width; i++) {
                    lines[i] = first + (rising ? i : width - 1 - i);
                    fits &= known[i] == NONE ? (free >>> lines[i] & 1) != 0 : known[i] == lines[i];
                    // Traffic moves every line, except that ASCII may leave the highest of eight low.
                    fits &= ((i == 7 ? strobes.everLow : strobes.varying()) >>> lines[i] & 1) != 0;
                }
                if (fits) {
                    buses.add(lines);
                }
            }
        }
        return buses;
    }

    private void tryBuses(Wiring start, Pulses strobes, int select, int gate, List<int[]> buses) {
        int[] pulses = pulses(strobes, select, gate, SHORT_LOOK);
        for (int[] data : buses) {
            boolean apart = pulses.length > 0;
            for (int line : data) {
                apart &= line != select && line != gate;
            }
            double score = apart ? score(start, strobes, select, gate, data, pulses) : HOPELESS;
            if (score > HOPELESS) {
                proposals.add(new Proposal(start, strobes, select, gate, ImmutableIntArray.copyOf(data), score));
            }
        }
    }

    /** The pulses that pass the gate. A short look starts just before the select first moves, so that it sees both commands and data. */
    private static int[] pulses(Pulses strobes, int select, int gate, int most) {
        int[] passed = new int[strobes.count];
        int count = 0;
        int firstMove = NONE;
        for (int i = 0; i < strobes.count && (firstMove == NONE || count < firstMove + most); i++) {
            if (gate == NONE || (strobes.levels[i] >>> gate & 1) == 0) {
                if (firstMove == NONE
                        && count > 0
                        && ((strobes.levels[i] ^ strobes.levels[passed[0]]) >>> select & 1) != 0) {
                    firstMove = count;
                }
                passed[count++] = i;
            }
        }
        int from = firstMove < most / 2 ? 0 : firstMove - LEAD_IN;
        return firstMove == NONE ? new int[0] : Arrays.copyOfRange(passed, from, Math.min(count, from + most));
    }

    private double score(Wiring start, Pulses strobes, int select, int gate, int[] data, int[] pulses) {
        Setup setup = start.setup();
        int dataLevel = setup.bus().dataIsHigh() ? 1 : 0;
        traffic.clear();
        for (int pulse : pulses) {
            int levels = strobes.levels[pulse];
            transfer.value = 0;
            for (int i = 0; i < data.length; i++) {
                transfer.value |= (levels >>> data[i] & 1) << (8 - data.length + i);
            }
            transfer.data = (levels >>> select & 1) == dataLevel;
            transfer.time = strobes.ends[pulse];
            traffic.accept(transfer);
        }
        Grammar grammar = setup.family().detection().grammar();
        TransferSink sink = setup.bus().assemble(traffic, grammar.faults(), grammar);
        for (int i = 0; i < traffic.size() && grammar.score() > HOPELESS; i++) {
            sink.accept(traffic.get(i, transfer));
        }
        return grammar.score() - (gate == start.channel(gatePin(setup.bus())) ? 0 : GATE_COST);
    }

    List<Candidate> finalists() {
        proposals.sort(Comparator.comparingDouble(proposal -> -proposal.score));
        List<Candidate> finalists = new ArrayList<>();
        for (Proposal proposal : proposals.subList(0, Math.min(FINALISTS, proposals.size()))) {
            BusType bus = proposal.start.setup().bus();
            Wiring wiring =
                    proposal.start.with(bus.strobe(), proposal.strobes.channel).with(selectPin(bus), proposal.select);
            wiring = proposal.gate == NONE ? wiring : wiring.with(gatePin(bus), proposal.gate);
            for (int i = 0; i < proposal.data.length(); i++) {
                wiring = wiring.with(Pin.data(8 - proposal.data.length() + i), proposal.data.get(i));
            }
            int[] pulses = pulses(proposal.strobes, proposal.select, proposal.gate, LONG_LOOK);
            double score = score(
                    proposal.start, proposal.strobes, proposal.select, proposal.gate, proposal.data.toArray(), pulses);
            finalists.add(new Candidate(wiring, score));
        }
        return finalists;
    }
}
