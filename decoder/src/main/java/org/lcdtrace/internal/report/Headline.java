package org.lcdtrace.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.explain.Outlook;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Severity;

/**
 * The outlook and the verdict in plain words. PASS stands only for a display that should work.
 *
 * @param word for a badge or a column
 */
public record Headline(Outlook outlook, String word, String sentence) {
    private static final int NAMED = 2;

    public static Headline of(Result result) {
        Outlook outlook = result.outlook();
        Outcome verdict = result.verdict();
        return switch (outlook) {
            case HEALTHY ->
                new Headline(
                        outlook,
                        "PASS",
                        result.explanation().unexplained() == null
                                ? "The display should work."
                                : "The traffic is right, so the fault lies off the bus.");
            case MARGINAL ->
                new Headline(
                        outlook,
                        "MARGINAL",
                        "The display should work, but it is driven outside its datasheet: " + broken(result) + ".");
            case UNKNOWN -> new Headline(outlook, "UNKNOWN", whyUnknown(result));
            case FAULTY ->
                verdict == Outcome.FAIL
                        ? new Headline(outlook, "FAIL", whatFails(result))
                        : new Headline(
                                outlook,
                                "FAULTY",
                                (timingIsMet(result) ? "Timing is met" : "No error is proven")
                                        + ", but the display will not work as meant.");
        };
    }

    private static String broken(Result result) {
        List<String> names = Stream.concat(
                        result.findings().stream()
                                .filter(found -> !found.is(Findings.UNDERSAMPLED))
                                .map(FindingResult::name),
                        result.timing().stream()
                                .filter(rule -> rule.fail() > 0)
                                .map(rule -> rule.rule().label()))
                .toList();
        return String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
                + (names.size() > NAMED ? " and more" : "");
    }

    private static boolean timingIsMet(Result result) {
        return result.timing().stream().allMatch(rule -> rule.outcome() == Outcome.PASS)
                && result.timing().stream().anyMatch(rule -> rule.pass() > 0);
    }

    private static String whatFails(Result result) {
        return result.cause()
                        .filter(cause -> cause.name().equals(Findings.SCREEN_MISMATCH.name()))
                        .isPresent()
                ? "The screen is not the expected one."
                : "An error is proven, so the display cannot be relied on.";
    }

    private static String whyUnknown(Result result) {
        if (result.cause().filter(Cause::isOfTheCapture).isPresent()) {
            return "The capture is too coarse to tell whether the display works.";
        }
        if (result.setup().missingPins() != 0) {
            return "Too few pins were probed to tell whether the display works.";
        }
        if (result.instructions() == 0) {
            return "The capture has no traffic to judge the display by.";
        }
        if (!result.setup().family().isKnown()) {
            return "The chip is not one that lcdtrace knows, so "
                    + (result.session().table().judges()
                            ? "only its timing is judged."
                            : "nothing is judged. Give its limits with --timing.");
        }
        if (result.findings().stream().anyMatch(found -> found.is(Findings.SCREEN_UNPROVEN))) {
            return "No fault is proven, but the capture does not show all of the expected screen.";
        }
        return "No fault is proven, but the capture is too coarse to rule one out.";
    }

    /** The word, in the outlook's colour. */
    public String painted(Style style) {
        return painted(style, word);
    }

    public String painted(Style style, String text) {
        return switch (outlook) {
            case HEALTHY -> style.of(Outcome.PASS, Severity.ERROR, text);
            case MARGINAL -> style.of(Outcome.FAIL, Severity.WARNING, text);
            case UNKNOWN -> style.of(Outcome.INCONCLUSIVE, Severity.ERROR, text);
            case FAULTY -> style.of(Outcome.FAIL, Severity.ERROR, text);
        };
    }

    /** For one line of a message or a summary, with the name of the cause. */
    public static String line(Result result, Style style) {
        Headline headline = of(result);
        return headline.painted(style) + ": " + headline.sentence
                + result.cause()
                        .map(cause -> " " + CauseText.of(result, cause).label() + ": " + cause.name() + ".")
                        .orElse("");
    }
}
