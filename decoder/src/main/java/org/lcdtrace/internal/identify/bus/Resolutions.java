package org.lcdtrace.internal.identify.bus;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.RoundedTimes;
import org.lcdtrace.internal.traces.time.TimeGrid;
import org.lcdtrace.internal.traces.time.Times;

/** Decides how well a capture knows its edges: from the user, else from the file, else from its timestamps. */
public final class Resolutions {
    private static final double FASTEST_ANALYZER = 1e9;

    private Resolutions() {}

    public static Resolution of(Capture capture, ReadOptions options, Recording start) {
        Double given = options.sampleRate();
        OptionalDouble rate = given != null ? OptionalDouble.of(given) : capture.sampleRate();
        if (rate.isPresent() && rate.getAsDouble() == Capture.EXACT) {
            return new Resolution(0, 0, given != null ? "--samplerate" : "a simulator's dump");
        }
        Resolution resolution;
        if (given != null) {
            resolution = of(TimeGrid.stated(given, start), "--samplerate");
        } else if (rate.isPresent()) {
            resolution = stated(capture, rate.getAsDouble(), start);
        } else {
            // With under two edges there is no grid, and no interval to judge either.
            resolution = of(
                    TimeGrid.infer(start, capture.printedStep()).orElse(new TimeGrid((double) Times.SECOND, 0, true)),
                    "inferred from the timestamps");
        }
        long step = capture.mayBeRounded() ? RoundedTimes.step(start) : 0;
        if ((double) capture.visibleRounding() > resolution.period()) {
            step = Math.max(step, capture.visibleRounding());
        }
        if ((double) step < resolution.period() || step == 0) {
            return resolution;
        }
        capture.warn("The times are rounded to " + Times.duration((double) step) + ", probably by a spreadsheet, so the"
                + " resolution is lowered. Use the analyzer's own export for sharper verdicts.");
        return new Resolution(resolution.period() + (double) step, 0, "lowered for rounded times");
    }

    private static Resolution of(TimeGrid grid, String origin) {
        return new Resolution(grid.period(), grid.rounding(), grid.isSharp(), origin);
    }

    /** A timescale is a power of ten. Below 1 GHz it divides the true period, since sigrok picks one that does. */
    private static Resolution stated(Capture capture, double hertz, Recording start) {
        TimeGrid stated = TimeGrid.stated(hertz, start);
        Optional<TimeGrid> shown = Optional.empty();
        if (capture.mayStateTimescale() && hertz == Math.pow(10, (double) Math.round(Math.log10(hertz)))) {
            long step = Math.round(stated.period());
            shown = hertz > FASTEST_ANALYZER
                    ? TimeGrid.infer(start, step)
                    : TimeGrid.evident(start, step, hertz == FASTEST_ANALYZER);
        }
        return shown.filter(grid -> grid.period() > 1.5 * stated.period())
                .map(grid -> of(grid, "from the timestamps, although the file states " + Rates.format(hertz)))
                .orElseGet(() -> of(stated, "stated in the file"));
    }

    public static String describe(Resolution resolution) {
        return resolution.isExact()
                ? "exact (" + resolution.origin() + ")"
                : Times.duration(resolution.period()) + " (" + Rates.format(Times.SECOND / resolution.period()) + ", "
                        + resolution.origin() + ")";
    }
}
