package org.lcdtrace.internal.protocols.link;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Voltage;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.VoltageTrace;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** Judges the slopes and the levels of analog pins, and passes their rows on to a link. */
public final class AnalogWatch implements Link {
    private static final int STROBES = Pin.STROBES | Pin.SCL.mask();

    private final AnalogPins analog;
    private final AnalogPins.Levels levels;
    private final FaultLog faults;
    private final RatingWatch ratings;
    private final Link link;
    private final Map<Pin, List<Gauge>> slopes = new EnumMap<>(Pin.class);
    private final ChangeBatch row = new ChangeBatch(1);
    private final long fixedHigh;
    private final double period;

    /** The pins that rest between the levels. That is no fault until a strobe moves: an idle bus may float. */
    private final Map<Pin, VoltageTrace> undecided = new EnumMap<>(Pin.class);

    private long next;
    private long previous = ChangeBatch.NO_STATE;

    /** The condition is the bus's, for the limits on edges. */
    public AnalogWatch(
            AnalogPins analog, LinkContext context, Condition bus, FaultLog faults, RatingWatch ratings, Link link) {
        this.ratings = ratings;
        this.analog = analog;
        this.faults = faults;
        this.link = link;
        period = context.judge().resolution().period();
        levels = analog.levels.orElseThrow();
        fixedHigh = Integer.toUnsignedLong(context.fixedHigh());
        for (Pin pin : Pin.listOf(analog.mask() & ~Pin.VDD.mask())) {
            Condition when = pin == Pin.E || pin == Pin.E2 ? Condition.ENABLE : pin == Pin.RST ? Condition.ALWAYS : bus;
            slopes.put(
                    pin,
                    List.of(
                            slope(context.judge(), Rule.FALL_TIME, pin, when),
                            slope(context.judge(), Rule.RISE_TIME, pin, when)));
        }
        if (!levels.isKnown()) {
            faults.assume("Voltages are judged for a supply of " + Voltage.format(levels.supply())
                    + ". If your module has another, give it with --vdd, or good levels may fail and bad ones pass.");
        }
    }

    private static Gauge slope(Judge judge, Rule rule, Pin pin, Condition when) {
        boolean hasOwnRow = pin == Pin.SCLK
                && judge.table().limitOnly(rule, Condition.CLOCK).isPresent();
        return judge.gauge(rule, hasOwnRow ? Condition.CLOCK : when);
    }

    @Override
    public void accept(ChangeBatch batch) {
        for (int i = 0; i < batch.size; i++) {
            long time = batch.times[i];
            boolean powered = !SupplyLine.isOff(batch.states[i] | fixedHigh);
            if (previous != ChangeBatch.NO_STATE && (ChangeBatch.changed(previous, batch.states[i]) & STROBES) != 0) {
                ratings.strobeMoved();
                if (powered) {
                    reportUndecided();
                }
            }
            previous = batch.states[i];
            row.size = 0;
            row.add(time, previous);
            link.accept(row);
            batch.states[i] = row.states[0];
            for (next = Math.max(next, analog.traces.oldest());
                    next < analog.traces.count() && analog.traces.trace(next).time() <= time;
                    next++) {
                Pin pin = analog.pin(next);
                if (pin != null) {
                    ratings.take(pin, analog.traces.trace(next));
                }
                if (pin != null && pin != Pin.VDD) {
                    judge(pin, analog.traces.trace(next), powered);
                }
            }
        }
    }

    private void judge(Pin pin, VoltageTrace trace, boolean powered) {
        undecided.remove(pin);
        if (powered && trace.settled() > levels.low() && trace.settled() < levels.high()) {
            undecided.put(pin, trace);
        }
        List<Gauge> gauges = slopes.get(pin);
        if (powered && gauges != null && trace.isEdge() && analog.crossesBoth(trace)) {
            // Noise lengthens an edge, so only the stretch between its last and its first crossing is sure.
            long from = trace.staysPast(analog.level(trace, false));
            long to = trace.firstPast(analog.level(trace, true));
            Gauge gauge = gauges.get(trace.level());
            // An edge inside one sample that is longer than the limit shows nothing.
            if (to > from || period <= (double) gauge.limit().picos()) {
                faults.showing(voltage(trace), () -> gauge.measure(Math.min(from + trace.blur(), to), to, pin.mask()));
            }
        }
    }

    private void reportUndecided() {
        undecided.forEach((pin, trace) -> faults.showing(
                voltage(trace),
                () -> faults.reportPins(
                        levels.isKnown() ? Findings.LOGIC_LEVEL : Findings.LOGIC_LEVEL.weighing(Severity.WARNING),
                        trace.time(),
                        trace.time(),
                        pin.mask(),
                        name -> name + " settles at " + Voltage.format(trace.settled()) + ", and "
                                + (trace.level() == 1
                                        ? "high needs " + Voltage.format(levels.high())
                                        : "low needs " + Voltage.format(levels.low()) + " or less")
                                + " on a supply of " + Voltage.format(levels.supply()))));
        undecided.clear();
    }

    private Voltage voltage(VoltageTrace trace) {
        return new Voltage(trace, levels.low(), levels.high());
    }

    @Override
    public void finish(long end) {
        link.finish(end);
        ratings.finish();
    }
}
