package org.lcdtrace.internal.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lcdtrace.internal.analysis.Activity;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.explain.Explanation;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.Times;

/** The sentences that every report shares. */
public final class Wording {
    private Wording() {}

    public static String limit(Limit limit) {
        return (limit.rule().isMaximum() ? "≤ " : "≥ ") + Times.duration((double) limit.picos());
    }

    public static String slack(long slack) {
        return (slack > 0 ? "+" : "") + Times.duration((double) slack);
    }

    /** Where an occurrence is: its time, its pins and its instruction. */
    public static String place(Occurrence occurrence) {
        if (occurrence.isEverywhere()) {
            return "from the start";
        }
        Step instruction = occurrence.instruction();
        return "at " + Times.moment(occurrence.time())
                + occurrence.onPins()
                + (instruction == null ? "" : " in #" + instruction.number + " " + instruction.describe());
    }

    /** What to change, and by how much, for each of a rule's broken limits to pass in a capture like this one. */
    public static String fix(Result result, RuleResult rule) {
        Optional<Cause> cause =
                result.cause().filter(root -> root.explains(rule.rule().label()));
        if (cause.isPresent()) {
            return "mend the " + cause.get().name() + " first, which this is likely to follow from";
        }
        return result.brokenLimits(rule.rule()).stream()
                        .map(broken -> fixLimit(result, broken))
                        .collect(joining("; "))
                + (rule.limit().clocked()
                                && rule.rule() == Rule.BUSY
                                && result.setup().bus().protocol() != Protocol.SPI
                        ? ", or poll the busy flag"
                        : "")
                + (rule.rule() != Rule.POWER_ON_WAIT
                                && !rule.rule().isMaximum()
                                && rule.rule() != Rule.READ_HOLD
                                && result.faults().complaint().isEmpty()
                                && result.session().tolerates(rule.limit())
                        ? ". Working drivers get this warning too, so look at it last"
                        : "");
    }

    private static String fixLimit(Result result, RuleResult rule) {
        int pins = result.faults()
                .worstViolation(rule.limit())
                .map(Occurrence::pins)
                .orElse(0);
        String by = Times.atLeast(
                rule.rule().isMaximum()
                        ? -rule.slack()
                        : result.session()
                                .resolution()
                                .extensionToPass(rule.worst(), rule.limit().picos()));
        String names = result.setup().pinout().names(pins);
        Protocol bus = result.setup().bus().protocol();
        String latch = bus == Protocol.SPI && result.setup().bus().derivedPins() == 0
                ? "SCLK rises"
                : bus == Protocol.READ_WRITE ? "the strobe ends" : "E falls";
        String fix =
                switch (rule.rule()) {
                    case ENABLE_CYCLE, CLOCK_CYCLE, STROBE_CYCLE, I2C_CYCLE ->
                        "make each cycle of " + names + " " + by + " longer";
                    case ENABLE_HIGH, CLOCK_HIGH, STROBE_IDLE, I2C_HIGH -> "keep " + names + " high " + by + " longer";
                    case ENABLE_LOW, CLOCK_LOW, STROBE_WIDTH, RESET_WIDTH, I2C_LOW ->
                        "keep " + names + " low " + by + " longer";
                    case ADDRESS_SETUP ->
                        "hold " + names + " " + by + " longer before "
                                + (bus == Protocol.ENABLE
                                                || result.setup().bus().derivedPins() != 0
                                        ? "E rises"
                                        : bus == Protocol.SPI
                                                ? "a byte's last clock"
                                                : result.setup().bus().dataIsHigh() ? "the strobe begins" : latch);
                    case DATA_SETUP ->
                        movesInStrobe(result, rule)
                                ? names + " changed during the strobe: hold the data until after " + latch
                                        + ", or else set it up " + by + " earlier"
                                : "hold " + names + " " + by + " longer before " + latch;
                    case ADDRESS_HOLD, DATA_HOLD -> "hold " + names + " " + by + " longer after " + latch;
                    case SELECT_SETUP ->
                        "select the chip " + by + " earlier before "
                                + (bus == Protocol.READ_WRITE ? latch : "the first clock");
                    case SELECT_HOLD ->
                        "keep the chip selected " + by + " longer after "
                                + (bus == Protocol.READ_WRITE ? latch : "the last clock");
                    case SELECT_IDLE -> "leave the chip deselected " + by + " longer between transfers";
                    case SELECT_AFTER_CLOCK -> "keep the chip selected " + by + " longer after the last clock falls";
                    case CLOCK_BEFORE_SELECT ->
                        "wait " + by + " longer after the clock last rose before selecting the chip";
                    case I2C_DATA_SETUP -> "set SDA " + by + " earlier before SCL rises";
                    case I2C_DATA_HOLD -> "hold SDA " + by + " longer after SCL falls";
                    case I2C_START_SETUP -> "keep SCL high " + by + " longer before a repeated START";
                    case I2C_START_HOLD -> "keep SCL high " + by + " longer after a START";
                    case I2C_STOP_SETUP -> "keep SCL high " + by + " longer before a STOP";
                    case I2C_BUS_FREE -> "wait " + by + " longer between a STOP and the next START";
                    case READ_DELAY -> "the chip answers " + by + " late; sample the bus later, and check its load";
                    case READ_HOLD ->
                        "the data goes " + by + " early; sample it before " + latch + ", and drive the bus later";
                    case RISE_TIME, FALL_TIME ->
                        "make " + names + (rule.rule() == Rule.RISE_TIME ? " rise " : " fall ") + by
                                + " faster: shorten the wire, or drop a series resistor or a capacitor. The probe and the scope slow an edge too";
                    case POWER_ON_WAIT ->
                        (rule.limit().when() == Condition.RESET
                                        ? "keep RST low " + by + " longer"
                                        : "wait " + by + " longer before the first transfer")
                                + " after the supply comes on";
                    case BUSY, INIT_WAIT ->
                        "wait " + by + " longer after " + busyWith(rule.limit().when());
                };
        return result.setup().bus().derivedPins() != 0 && rule.rule() == Rule.ADDRESS_SETUP
                ? fix + ", by writing it to the expander first"
                : fix;
    }

    /** Data that moves in the second half of a strobe is more likely the next byte coming early than this one coming late. */
    private static boolean movesInStrobe(Result result, RuleResult rule) {
        Occurrence worst = result.faults().worstViolation(rule.limit()).orElse(null);
        Step step = worst == null ? null : worst.instruction();
        return worst != null
                && step != null
                && result.setup().bus().isParallel()
                && worst.from() > step.start + (step.latch - step.start) / 2;
    }

    private static String busyWith(Condition when) {
        return switch (when) {
            case CLEAR -> "a clear";
            case HOME -> "a return home";
            case DATA -> "a data byte";
            case RESET -> "the reset pulse";
            case SOFT_RESET -> "a software reset";
            case SLEEP_OUT -> "sleep out";
            case SLEEP_IN -> "sleep in";
            case RESET_TO_SLEEP_OUT -> "the reset pulse before sleep out";
            case SOFT_RESET_TO_SLEEP_OUT_IF_ASLEEP, SOFT_RESET_TO_SLEEP_OUT_IF_AWAKE ->
                "a software reset before sleep out";
            case SLEEP_OUT_TO_SLEEP_IN -> "sleep out before sleep in";
            case SLEEP_IN_TO_SLEEP_OUT -> "sleep in before sleep out";
            case REFRESH_TO_STATUS -> "a refresh before reading the status";
            default -> "each byte";
        };
    }

    /** What would settle a rule that the capture leaves open. */
    public static String decider(Result result, RuleResult rule) {
        if (result.session().analogPins() != 0 && rule.decidingRate().isEmpty()) {
            return "none (the limit falls within a slow edge)";
        }
        if (needsMoreProbes(result, rule)) {
            return "none (it takes more probes)";
        }
        OptionalDouble rate = rule.decidingRate();
        return rate.isPresent()
                ? Rates.format(rate.getAsDouble())
                : rule.slack() == 0 ? "none (at the limit)" : "a faster capture";
    }

    static boolean needsMoreProbes(Result result, RuleResult rule) {
        return result.setup().isPartial()
                && (rule.rule() == Rule.BUSY || result.session().resolution().isExact());
    }

    /** Nothing for a capture that has less than two frames, unless it is of a colour panel, whose one frame takes long. */
    public static Optional<String> activity(Result result) {
        Picture picture = result.picture();
        if (picture.isPaper()) {
            return Optional.of(PlainText.count(picture.refreshes(), "frame") + ", one for each refresh");
        }
        Activity activity = result.activity();
        OptionalDouble rate = activity.frameRate();
        if (rate.isEmpty() && (activity.frames() == 0 || !picture.isColour())) {
            return Optional.empty();
        }
        return Optional.of(PlainText.count(activity.frames(), "frame")
                + (rate.isEmpty() ? "" : ", frame rate " + frameRate(rate.getAsDouble())) + "; the bus is busy "
                + Math.round(100 * result.busyShare()) + "% of the time");
    }

    public static String frameRate(double perSecond) {
        return BigDecimal.valueOf(perSecond)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString() + " fps";
    }

    public static Optional<String> clockMargin(Result result) {
        OptionalDouble slowest = result.slowestClock();
        if (slowest.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The waits suit a controller clock of " + Rates.format(slowest.getAsDouble())
                + " or faster; they were judged at "
                + Rates.format(result.session().table().clock()) + " (--fosc).");
    }

    /** As in "1 kind of error, 2 kinds of warning; 372 intervals passed, 14 inconclusive". */
    public static String tally(Result result) {
        List<Severity> broken = Stream.concat(
                        result.timing().stream().filter(rule -> rule.fail() > 0).map(RuleResult::severity),
                        result.findings().stream().map(FindingResult::severity))
                .toList();
        long reads = result.faults().confirmedReads();
        return kinds(broken, Severity.ERROR) + ", " + kinds(broken, Severity.WARNING) + "; "
                + PlainText.count(
                        result.timing().stream().mapToLong(RuleResult::pass).sum(), "interval") + " passed, "
                + PlainText.number(result.timing().stream()
                        .mapToLong(RuleResult::inconclusive)
                        .sum()) + " inconclusive"
                + (reads == 0 ? "" : "; " + PlainText.count(reads, "read-back") + " agreed");
    }

    private static String kinds(List<Severity> broken, Severity severity) {
        int count = Collections.frequency(broken, severity);
        return count == 0 ? "no " + Labels.of(severity) : PlainText.count(count, "kind") + " of " + Labels.of(severity);
    }

    static boolean isClockCycle(Rule rule) {
        return rule == Rule.CLOCK_CYCLE || rule == Rule.I2C_CYCLE;
    }

    /** How a rule is broken, as a clause. A clock is known by its frequency. */
    static String breach(RuleResult rule) {
        if (isClockCycle(rule.rule()) && rule.worst() > 0) {
            return "the clock reaches " + Rates.format((double) Times.SECOND / (double) rule.worst())
                    + "; the limit is "
                    + Rates.format((double) Times.SECOND / (double) rule.limit().picos());
        }
        return "at worst " + Times.duration((double) rule.worst())
                + (rule.rule().isMaximum() ? ", at most " : ", needs ")
                + Times.duration((double) rule.limit().picos());
    }

    /** What to check where the traffic does not explain the user's complaint. */
    public static Optional<String> offTheBus(Explanation explanation) {
        return Optional.ofNullable(explanation.unexplained())
                .map(symptom -> "Nothing on the bus explains the symptom '" + Labels.of(symptom) + "'. Check "
                        + symptom.offTheBus() + ".");
    }
}
