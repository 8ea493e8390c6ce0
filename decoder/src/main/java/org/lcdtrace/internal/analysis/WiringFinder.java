package org.lcdtrace.internal.analysis;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lcdtrace.internal.detect.Detector;
import org.lcdtrace.internal.detect.Givens;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.BitShuffle;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.ChangeBatch;
import org.lcdtrace.internal.traces.ChangeStream;
import org.lcdtrace.internal.traces.Recording;
import org.lcdtrace.internal.wiring.Channels;

/** The start of a capture on up to 32 of its channels, and the module and wiring that it shows. */
public final class WiringFinder {
    /** A wiring by capture positions, and what the traffic could not settle about it. */
    public record Identified(Wiring wiring, boolean detected, List<String> assumptions) {}

    private final Channels channels;
    private final PinPlan plan;
    private final List<Integer> read;
    private final ChangeStream rest;
    private final Recording start;

    public WiringFinder(Capture capture, Channels channels, Settings settings) {
        this(capture, channels, new PinPlan(channels, settings));
    }

    WiringFinder(Capture capture, Channels channels, PinPlan plan) {
        this.channels = channels;
        this.plan = plan;
        read = channelsToRead();
        rest = capture.read(read.stream().mapToInt(Integer::intValue).toArray());
        start = Recording.of(rest, WiredCapture.MOST_START_ROWS);
    }

    /** The known pins' channels, and as many others as fit, in the capture's order. */
    private List<Integer> channelsToRead() {
        Set<Integer> positions = plan.known.positions();
        Set<Integer> wires = new HashSet<>();
        positions.forEach(position -> wires.add(channels.all().get(position).wire()));
        for (int position = 0;
                position < channels.all().size() && positions.size() < ChangeBatch.CHANNELS;
                position++) {
            if (wires.add(channels.all().get(position).wire())) {
                positions.add(position);
            }
        }
        return positions.stream().limit(ChangeBatch.CHANNELS).toList();
    }

    public Recording start() {
        return start;
    }

    public ChangeStream rest() {
        return rest;
    }

    /** Refuses a capture that fits no wiring, or two. */
    public Identified identify() {
        Identified identified = plan.complete.isEmpty() ? detect() : new Identified(byStrap(), false, List.of());
        plan.known.requireUnambiguous(identified.wiring.channels());
        return identified;
    }

    /** All rows, as a wiring's pins. */
    ChangeStream asPins(Wiring wiring) {
        return new BitShuffle(wiring.renumbered(read::indexOf).selection()).applyTo(start.followedBy(rest));
    }

    /** The first bus that the level of the bus strap allows. */
    private Wiring byStrap() {
        Wiring first = plan.complete.get(0);
        int bit = read.indexOf(first.channel(Pin.BUS_STRAP));
        boolean low =
                bit >= 0 && start.size() > 0 && (start.state(start.size() - 1) & ChangeBatch.bothHalves(1 << bit)) == 0;
        return plan.complete.stream()
                .filter(wiring -> wiring.setup().bus().suitsStrap(!low))
                .findFirst()
                .orElse(first);
    }

    private Identified detect() {
        Givens givens = plan.givens;

        Detector.Detection detection =
                new Detector(plan.deglitched(start), read.size(), givens.renumbered(read::indexOf)).detect();
        Wiring found = detection.wiring();
        if (found != null) {
            return new Identified(found.renumbered(read::get), true, detection.assumptions());
        }
        if (!detection.rivals().isEmpty()) {
            throw channels.problem(
                    "two readings fit the traffic about equally well. Choose one, and set the panel's size:\n  "
                            + detection.rivals().stream()
                                    .map(rival -> channels.options(rival.renumbered(read::get)))
                                    .collect(joining("\n  ")));
        }
        Panel panel = givens.panel();
        throw panel != null
                ? plan.known.missing(givens.buses(panel.family()).stream()
                        .map(bus -> givens.start(panel.family(), bus, true))
                        .toList())
                : channels.problem(
                        "the start of the capture does not look like the traffic of any LCD that lcdtrace knows."
                                + " If it is one, give --module and --pins.");
    }
}
