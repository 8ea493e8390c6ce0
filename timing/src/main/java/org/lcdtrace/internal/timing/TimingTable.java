package org.lcdtrace.internal.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The limits of one controller.
 *
 * @param clock the oscillator frequency, in hertz, at which the execution times hold
 */
public record TimingTable(String name, String title, String controller, double clock, List<Limit> limits) {
    /** For decoding without judging. */
    public static final TimingTable NONE = new TimingTable("none", "", "", 1, List.of());

    public Optional<Limit> limit(Rule rule, Condition when) {
        Limit general = null;
        for (Limit limit : limits) {
            if (limit.rule() == rule && limit.when() == when) {
                return Optional.of(limit);
            }
            if (limit.rule() == rule && limit.when() == Condition.ALWAYS) {
                general = limit;
            }
        }
        return Optional.ofNullable(general);
    }

    /** The table at another clock, with the user's severities. */
    public TimingTable adjusted(double newClock, Map<String, Severity> severities) {
        List<Limit> adjusted = new ArrayList<>();
        for (Limit limit : limits) {
            adjusted.add(limit.adjusted(
                    clock / newClock, severities.getOrDefault(limit.rule().label(), limit.severity())));
        }
        return new TimingTable(name, title, controller, newClock, List.copyOf(adjusted));
    }

    public TimingTable withLimits(List<Limit> others) {
        return new TimingTable(name, title, controller, clock, others);
    }
}
