package org.lcdtrace.internal.identify.bus;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.lcdtrace.internal.identify.fit.TrialRun;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;

/** Adds to a wiring the pins that its bytes do not depend on, each only where a trial run bears it out. */
public final class OptionalPinSearch {
    private static final int MOST_TRIED = 4;

    private final ChannelActivity activity;
    private final boolean panelGiven;

    public OptionalPinSearch(ChannelActivity activity, boolean panelGiven) {
        this.activity = activity;
        this.panelGiven = panelGiven;
    }

    /** Adds only what the panel cannot do without. */
    public Optional<Wiring> withSelects(Wiring wiring) {
        return wiring.setup().family().detection().withSelects(activity, wiring, panelGiven);
    }

    public Optional<Wiring> withEverything(Wiring core) {
        return withReads(core).map(this::withEnable).map(this::withReset);
    }

    /** Puts back the optional pins that have their names, unless that loses transfers or adds errors. */
    public Wiring withNamed(Wiring found, Wiring named) {
        Wiring whole = found;
        for (Map.Entry<Pin, Integer> pin : named.channels().entrySet()) {
            if (wants(whole, pin.getKey()) && Hex.bit(activity.free(whole), pin.getValue())) {
                Wiring more = whole.with(pin.getKey(), pin.getValue());
                whole = new TrialRun(activity, more).isAsGoodAs(new TrialRun(activity, whole)) ? more : whole;
            }
        }
        return whole;
    }

    private boolean wants(Wiring wiring, Pin pin) {
        Setup setup = wiring.setup();
        return pin.in(setup.bus().optionalPins()) && !setup.has(pin);
    }

    private int[] candidates(Wiring wiring, int shape, IntPredicate test) {
        return Arrays.stream(Pulses.channelsOf(shape & activity.free(wiring)))
                .filter(channel -> activity.edges[channel] > 0 && test.test(channel))
                .limit(MOST_TRIED)
                .toArray();
    }

    /** R/W or /RD: the reads that it reveals must agree with what was written, or show a chip that is ready. */
    private Optional<Wiring> withReads(Wiring core) {
        Pulses strobes = activity.strobes(core);
        Pin pin = wants(core, Pin.RD) ? Pin.RD : Pin.RW;
        Optional<Wiring> best = withSelects(core);
        int shape = pin == Pin.RD ? ~strobes.everLow : strobes.varying() & strobes.quiet;
        int[] channels = wants(core, pin)
                ? candidates(
                        core,
                        shape,
                        channel -> pin == Pin.RD ? activity.edges[channel] > 8 : !hidesCommands(core, channel))
                : new int[0];
        long bestFitness = 0;
        for (int channel : channels) {
            Optional<Wiring> wiring = withSelects(core.with(pin, channel));
            if (wiring.isPresent()) {
                TrialRun trial = new TrialRun(activity, wiring.get());
                long fitness = trial.fitness() + (pin == Pin.RD ? trial.readyPolls : 0);
                best = fitness > bestFitness ? wiring : best;
                bestFitness = Math.max(bestFitness, fitness);
            }
        }
        return best;
    }

    /** A channel that is high at many commands is not R/W: those would be polls, which the main search finds. */
    private boolean hidesCommands(Wiring wiring, int channel) {
        Pulses strobes = activity.strobes(wiring);
        int commands = 0;
        int hidden = 0;
        for (int i = 0; i < strobes.count; i++) {
            if ((strobes.levels[i] >>> wiring.channel(Pin.RS) & 1) == 0) {
                commands++;
                hidden += strobes.levels[i] >>> channel & 1;
            }
        }
        return 20 * hidden > commands;
    }

    /** A chip select is active at every strobe, and moves between them. */
    private Wiring withEnable(Wiring wiring) {
        Pulses strobes = activity.strobes(wiring);
        Pin pin = wants(wiring, Pin.CE) ? Pin.CE : Pin.CS;
        int shape = (wiring.setup().bus().selectsLow() ? ~strobes.everHigh : ~strobes.everLow) & calm(wiring, strobes);
        return firstThatDoesNoHarm(wiring, pin, shape, channel -> activity.lastEdge[channel] > strobes.ends[0]);
    }

    /** A reset line is high at every strobe, and does not move once the traffic has begun. */
    private Wiring withReset(Wiring wiring) {
        Pulses strobes = activity.strobes(wiring);
        long trafficStart = strobes.ends[Math.min(1, strobes.count - 1)];
        return firstThatDoesNoHarm(
                wiring, Pin.RST, ~strobes.everLow, channel -> activity.lastEdge[channel] < trafficStart);
    }

    private Wiring firstThatDoesNoHarm(Wiring wiring, Pin pin, int shape, IntPredicate test) {
        for (int channel : wants(wiring, pin) ? candidates(wiring, shape, test) : new int[0]) {
            TrialRun trial = new TrialRun(activity, wiring.with(pin, channel));
            if (!trial.staysDark && (trial.errors == 0 || trial.errors <= new TrialRun(activity, wiring).errors)) {
                return wiring.with(pin, channel);
            }
        }
        return wiring;
    }

    /** The channels that keep out of a strobe's pulses. A serial clock may idle inside one. */
    static int calm(Wiring wiring, Pulses strobes) {
        return wiring.setup().bus().selectsLow() && !wiring.setup().bus().isParallel() ? -1 : strobes.quiet;
    }
}
