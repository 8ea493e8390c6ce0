package org.lcdtrace.internal.protocols.link;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Voltage;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Rating;
import org.lcdtrace.internal.timing.TimingTable;
import org.lcdtrace.internal.traces.VoltageTrace;

/** Judges the levels that analog pins rest at against the ratings: the supply's range, and the highest input. */
public final class RatingWatch {
    /** What an 8-bit scope with its probe may be off by, as a share of the reading. */
    static final double SCOPE_ERROR = 0.03;
    /** A supply that is given is a nominal one, and the real one may be higher by this share. */
    private static final double SUPPLY_TOLERANCE = 0.05;
    /** Just after a rise, a pin may still be above its resting level by this share. */
    private static final double OVERSHOOT = 0.3;
    /** In the last third of its trace, a supply that has come to rest moves by less than this share of its edge. */
    private static final double DRIFT = 0.15;

    private static final int SAMPLES_BEFORE_A_FALL = 3;

    private final AnalogPins analog;
    private final TimingTable table;
    private final FaultLog faults;
    private final @Nullable Rating input;
    private final Map<Pin, VoltageTrace> highs = new EnumMap<>(Pin.class);
    private double highestSupply;
    private boolean sags;
    /** The supply's latest trace, while it is at rest and no strobe has moved. */
    private @Nullable VoltageTrace unjudged;

    /** The inputs of an expander are not the chip's, so its rating says nothing of them. */
    public RatingWatch(AnalogPins analog, TimingTable table, boolean isDirect, FaultLog faults) {
        this.analog = analog;
        this.table = table;
        this.faults = faults;
        highestSupply = analog.probedSupply();
        input = isDirect ? table.rating(Rating.Kind.INPUT_MAX).orElse(null) : null;
    }

    static String cite(double volts, Rating rating) {
        return Voltage.format(volts) + (rating.source().isEmpty() ? "" : " (" + rating.source() + ")");
    }

    /** Whether the supply reads low only because it is cut at the middle of a small swing. */
    public boolean supplyOnlySags() {
        return sags;
    }

    void take(Pin pin, VoltageTrace trace) {
        if (pin == Pin.VDD) {
            takeSupply(trace);
            return;
        }
        VoltageTrace high = trace.level() == 1 ? highs.put(pin, trace) : highs.remove(pin);
        if (high != null && trace.level() == 0 && trace.isEdge() && trace.volts().length > SAMPLES_BEFORE_A_FALL) {
            // Overshoot has died away by the time the pin falls.
            float[] before = Arrays.copyOf(trace.volts(), SAMPLES_BEFORE_A_FALL);
            Arrays.sort(before);
            judgeInput(pin, Math.min(high.settled(), before[before.length / 2]), 0, trace);
        }
    }

    private void takeSupply(VoltageTrace trace) {
        highestSupply = trace.settled() > highestSupply ? trace.settled() : highestSupply;
        sags = trace.level() == 0 && trace.settled() > Math.max(AnalogPins.LEAST_SUPPLY, highestSupply / 2);
        unjudged = (trace.level() == 1 || sags) && comesToRest(trace) ? trace : null;
    }

    /** The capture may end on the supply's ramp. */
    private static boolean comesToRest(VoltageTrace trace) {
        float[] volts = trace.volts();
        return !trace.isEdge()
                || Math.abs(trace.settled() - volts[2 * volts.length / 3])
                        <= DRIFT * Math.abs(trace.settled() - volts[0]);
    }

    void strobeMoved() {
        VoltageTrace supply = unjudged;
        if (supply != null) {
            SupplyRange.ofProbed(table, supply.settled())
                    .ifPresent(breach ->
                            faults.reportApart(breach.finding(), supply.time(), Pin.VDD.mask(), breach::detail));
            unjudged = null;
        }
    }

    void finish() {
        highs.forEach((pin, trace) -> judgeInput(pin, trace.settled(), trace.isEdge() ? OVERSHOOT : 0, trace));
    }

    private void judgeInput(Pin pin, double volts, double overshoot, VoltageTrace trace) {
        Rating rating = input;
        AnalogPins.Levels levels = analog.levels.orElseThrow();
        boolean isProbed = highestSupply > AnalogPins.LEAST_SUPPLY;
        if (rating == null || pin == Pin.OTHER_CS || !(isProbed || levels.isKnown())) {
            return;
        }
        double supply = isProbed ? highestSupply : levels.supply();
        double most = rating.at(supply * (1 + (isProbed ? SCOPE_ERROR : SUPPLY_TOLERANCE)));
        if (volts * (1 - SCOPE_ERROR) > Math.max(most, supply * (1 + overshoot))) {
            faults.showing(
                    new Voltage(trace, levels.low(), levels.high()),
                    () -> faults.reportPins(
                            Findings.INPUT_ABOVE_SUPPLY.weighing(rating.severity()),
                            trace.time(),
                            trace.time(),
                            pin.mask(),
                            name -> name + " rests at " + Voltage.format(volts) + ", and on a supply of "
                                    + Voltage.format(supply) + " an input takes at most "
                                    + cite(rating.at(supply), rating)));
        }
    }
}
