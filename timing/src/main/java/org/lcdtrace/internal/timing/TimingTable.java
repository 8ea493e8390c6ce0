package org.lcdtrace.internal.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The limits of one controller.
 *
 * @param clock the oscillator frequency, in hertz, at which the execution  times hold; 0 if they depend on none
 * @param supply the voltage that the table is for, or 0 if it does not say
 */
public record TimingTable(
        String name,
        String title,
        String controller,
        double clock,
        List<Limit> limits,
        double supply,
        List<InputLevel> levels,
        List<Rating> ratings) {
    /** For decoding without judging. */
    public static final TimingTable NONE = new TimingTable("none", "", "", 1, List.of(), 0, List.of(), List.of());

    /** The table for an unknown chip only measures, until the user gives it a value. */
    public boolean judges() {
        return !controller.equals("unknown") || limits.stream().anyMatch(limit -> limit.picos() != 0);
    }

    /** The row for this case, or else the general one. A clock cycle that is drawn between rises is a general one. */
    public Optional<Limit> limit(Rule rule, Condition when) {
        return limitOnly(rule, when)
                .or(() -> limitOnly(rule, Condition.RISING))
                .or(() -> limitOnly(rule, Condition.ALWAYS));
    }

    /** The row with just this condition. */
    public Optional<Limit> limitOnly(Rule rule, Condition when) {
        for (Limit limit : limits) {
            if (limit.rule() == rule && limit.when() == when) {
                return Optional.of(limit);
            }
        }
        return Optional.empty();
    }

    /** An input level for just this case. */
    public Optional<InputLevel> level(boolean high, Condition when) {
        return levels.stream()
                .filter(level -> level.high() == high && level.when() == when)
                .findFirst();
    }

    /** The module's own rating wins over the chip's. */
    public Optional<Rating> rating(Rating.Kind kind) {
        Rating found = null;
        for (Rating rating : ratings) {
            if (rating.kind() == kind && (found == null || rating.ofModule())) {
                found = rating;
            }
        }
        return Optional.ofNullable(found);
    }

    /** The table without the ratings that hold for one module only. */
    public TimingTable forAnyModule() {
        List<Rating> general = new ArrayList<>();
        for (Rating rating : ratings) {
            if (!rating.ofModule()) {
                general.add(rating);
            }
        }
        return new TimingTable(name, title, controller, clock, limits, supply, levels, List.copyOf(general));
    }

    public TimingTable withLevelsOf(TimingTable other) {
        return new TimingTable(name, title, controller, clock, limits, other.supply, other.levels, ratings);
    }

    /** The table at another clock, with the user's severities. */
    public TimingTable adjusted(double newClock, Map<String, Severity> severities) {
        List<Limit> adjusted = new ArrayList<>();
        for (Limit limit : limits) {
            adjusted.add(limit.adjusted(
                    clock / newClock, severities.getOrDefault(limit.rule().label(), limit.severity())));
        }
        return new TimingTable(
                name, title, controller, clock == 0 ? 0 : newClock, List.copyOf(adjusted), supply, levels, ratings);
    }

    public TimingTable withLimits(List<Limit> others) {
        return new TimingTable(name, title, controller, clock, others, supply, levels, ratings);
    }
}
