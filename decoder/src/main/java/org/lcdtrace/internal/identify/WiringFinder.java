package org.lcdtrace.internal.identify;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Recording;

/** The module and the wiring that the start of a capture shows. */
public final class WiringFinder {
    /** A wiring by capture positions, and what the traffic could not settle about it. */
    public record Identified(Wiring wiring, boolean detected, List<String> assumptions) {}

    private final Channels channels;
    private final PinPlan plan;
    private final LookAhead ahead;
    /** A simulator has no probes to put on the wrong pin. */
    private final boolean namesAreSure;

    private final List<Integer> read;
    private final ChangeStream rest;
    private final Recording start;
    private final FewProbes fewProbes;
    private final NamedWirings named;
    private final ChannelActivity activity;

    public WiringFinder(Capture capture, Channels channels, Settings settings) {
        this(capture, channels, new PinPlan(channels, settings));
    }

    public WiringFinder(Capture capture, Channels channels, PinPlan plan) {
        this.channels = channels;
        this.plan = plan;
        ahead = new LookAhead(capture, channels, plan);
        read = ahead.read;
        rest = ahead.rest;
        start = ahead.start;
        namesAreSure = capture.sampleRate().orElse(0) == Capture.EXACT;
        fewProbes = new FewProbes(plan);
        activity = new ChannelActivity(plan.deglitched(start), read.size());
        named = new NamedWirings(plan, channels, this::firstPins);
    }

    public Recording start() {
        return start;
    }

    public ChangeStream rest() {
        return rest;
    }

    /** Refuses a capture that fits no wiring, or two. */
    public Identified identify() {
        List<Wiring> complete = plan.complete.stream().filter(this::isProven).toList();
        Identified identified = complete.isEmpty() || isMisnamed(complete.get(0))
                ? detect()
                : new Identified(byStrap(complete), false, List.of());
        Wiring wiring = identified.wiring;
        if (wiring.isComplete()
                && plan.known.positions().containsAll(wiring.channels().values())) {
            Recording pins = firstPins(wiring, LookAhead.START_ROWS / 4);
            identified =
                    new Identified(fewProbes.reconsidered(wiring, pins), identified.detected, identified.assumptions);
        }
        plan.known.requireUnambiguous(identified.wiring.channels(), ahead::differs);
        return identified;
    }

    /** Whether a wiring takes a parallel bus's control pins for a serial bus. */
    private boolean isMisnamed(Wiring wiring) {
        return !wiring.setup().has(Pin.BUS_STRAP) && fewProbes.borrowsStrobe(wiring) && !behavesLikeItsBus(wiring);
    }

    private boolean isProven(Wiring wiring) {
        return !wiring.setup().bus().needsProof() || behavesLikeItsBus(wiring);
    }

    private boolean behavesLikeItsBus(Wiring wiring) {
        return wiring.setup().bus().looksLike(activity, wiring.renumbered(read::indexOf));
    }

    /** All rows, as a wiring's pins. */
    public ChangeStream asPins(Wiring wiring) {
        return new BitShuffle(wiring.renumbered(read::indexOf).selection()).applyTo(start.followedBy(rest));
    }

    /** The first bus that the level of the bus strap allows, unless the traffic is plainly for another. */
    private Wiring byStrap(List<Wiring> complete) {
        Wiring first = complete.get(0);
        int bit = read.indexOf(first.channel(Pin.BUS_STRAP));
        boolean low =
                bit >= 0 && start.size() > 0 && (start.state(start.size() - 1) & ChangeBatch.bothHalves(1 << bit)) == 0;
        Wiring allowed = complete.stream()
                .filter(wiring -> wiring.setup().bus().suitsStrap(!low))
                .findFirst()
                .orElse(first);
        return bit < 0 || decodesWell(allowed)
                ? allowed
                : complete.stream().filter(this::decodesWell).findFirst().orElse(allowed);
    }

    private boolean decodesWell(Wiring wiring) {
        return Detector.decodesWell(wiring.setup(), firstPins(wiring, LookAhead.START_ROWS / 4));
    }

    private Recording firstPins(Wiring wiring, int rows) {
        return activity.asPins(wiring.renumbered(read::indexOf), Integer.MAX_VALUE, rows);
    }

    public Optional<Suspicion> overruledNames(Wiring found) {
        return named.overruledBy(found);
    }

    /** Whether two controllers fit the named pins equally well. */
    private boolean hasNamedRival(Detector.Detection detection) {
        return detection.rivals().stream()
                        .map(rival -> rival.setup().family())
                        .distinct()
                        .count()
                > 1;
    }

    private Identified detect() {
        Givens givens = plan.givens;

        Detector detector = new Detector(activity, givens.renumbered(read::indexOf));
        Detector.Detection first = detector.detect();
        Optional<Wiring> searched = Optional.ofNullable(first.wiring()).map(wiring -> wiring.renumbered(read::get));
        Optional<Wiring> byName = searched.isEmpty() || (namesAreSure && named.tradesNamedPin(searched.get()))
                ? named.faulty().or(() -> named.beyondDoubt().filter(wiring -> !hasNamedRival(first)))
                : named.mistakenFor(searched.get());
        Detector.Detection detection = byName.map(wiring -> detector.completing(wiring.renumbered(read::indexOf)))
                .orElse(first);
        Wiring found = detection.wiring();
        if (found != null && !isMisnamed(found.renumbered(read::get))) {
            return new Identified(found.renumbered(read::get), true, detection.assumptions());
        }
        if (!detection.rivals().isEmpty()) {
            throw channels.problem(
                    "two readings fit the traffic about equally well. Choose one, and set the panel's size:\n  "
                            + detection.rivals().stream()
                                    .map(rival -> channels.options(rival.renumbered(read::get)))
                                    .collect(joining("\n  "))
                            + "\nIt may also be no display at all, but another bus such as a CPU's.");
        }
        Optional<Wiring> partial = givens.families().size() > 1
                ? Optional.empty()
                : fewProbes
                        .choose(givens.families().get(0), this::behavesLikeItsBus)
                        .filter(wiring -> givens.panel() != null || !wiring.isComplete());
        if (partial.isPresent()) {
            return new Identified(partial.get(), false, List.of());
        }
        Panel panel = givens.panel();
        if (panel == null
                && fewProbes.lacksPins()
                && !fewProbes.modulesThatFit().isEmpty()) {
            throw channels.problem(
                    "too few pins were probed to tell which display this is, if it is one. The names fit "
                            + String.join(", ", fewProbes.modulesThatFit())
                            + ", in any size. Give yours with --module, to check the timing of these pins.");
        }
        throw panel != null
                ? plan.known.missing(givens.buses(panel.family()).stream()
                        .map(bus -> givens.start(panel.family(), bus, true))
                        .toList())
                : channels.problem(
                        "the start of the capture does not look like the traffic of any LCD that lcdtrace knows."
                                + " If it is one, give --module and --pins.");
    }
}
