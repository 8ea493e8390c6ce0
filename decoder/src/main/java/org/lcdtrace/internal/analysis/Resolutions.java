package org.lcdtrace.internal.analysis;

import java.util.OptionalDouble;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Rates;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.Recording;
import org.lcdtrace.internal.traces.RoundedTimes;
import org.lcdtrace.internal.traces.TimeGrid;
import org.lcdtrace.internal.traces.Times;

/** Decides how well a capture knows its edges: from the user, else from the file, else from its timestamps. */
public final class Resolutions {
    private Resolutions() {}

    public static Resolution of(Capture capture, ReadOptions options, Recording start) {
        Double given = options.sampleRate();
        OptionalDouble rate = given != null ? OptionalDouble.of(given) : capture.sampleRate();
        if (rate.isPresent() && rate.getAsDouble() == Capture.EXACT) {
            return new Resolution(0, 0, given != null ? "--samplerate" : "a simulator's dump");
        }
        Resolution resolution;
        if (rate.isPresent()) {
            TimeGrid grid = TimeGrid.stated(rate.getAsDouble(), start);
            resolution = new Resolution(
                    grid.period(), grid.rounding(), given != null ? "--samplerate" : "stated in the file");
        } else {
            // With under two edges there is no grid, and no interval to judge either.
            TimeGrid grid = TimeGrid.infer(start).orElse(new TimeGrid((double) Times.SECOND, 0));
            resolution = new Resolution(grid.period(), grid.rounding(), "inferred from the timestamps");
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

    public static String describe(Resolution resolution) {
        return resolution.isExact()
                ? "exact (" + resolution.origin() + ")"
                : Times.duration(resolution.period()) + " (" + Rates.format(Times.SECOND / resolution.period()) + ", "
                        + resolution.origin() + ")";
    }
}
