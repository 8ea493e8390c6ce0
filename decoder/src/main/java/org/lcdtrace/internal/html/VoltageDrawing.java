package org.lcdtrace.internal.html;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Voltage;
import org.lcdtrace.internal.traces.VoltageTrace;
import org.lcdtrace.internal.traces.time.Times;

/** A pin's voltage around a fault as SVG geometry, with a line at each input level. */
final class VoltageDrawing {
    private static final int LEFT = 76;
    private static final int WIDTH = 560;
    private static final int TOP = 22;
    private static final int HEIGHT = 130;

    private final VoltageTrace trace;
    private final double least;
    private final double most;

    private VoltageDrawing(Voltage voltage) {
        trace = voltage.trace();
        double[] volts = IntStream.range(0, trace.volts().length)
                .mapToDouble(i -> trace.volts()[i])
                .sorted()
                .toArray();
        least = Math.min(0, volts[0]);
        most = Math.max(voltage.high() * 1.1, volts[volts.length - 1]);
    }

    static Map<String, Object> of(Voltage voltage, Occurrence occurrence) {
        VoltageDrawing drawing = new VoltageDrawing(voltage);
        long[] times = voltage.trace().times();
        String path = IntStream.range(0, times.length)
                .mapToObj(i ->
                        drawing.x(times[i]) + " " + drawing.y(voltage.trace().volts()[i]))
                .collect(joining("L", "M", ""));
        return Map.of(
                "path",
                path,
                "levels",
                List.of(drawing.level("high", voltage.high()), drawing.level("low", voltage.low())),
                "markX",
                drawing.x(occurrence.from()),
                "markWidth",
                Math.max(1, drawing.x(occurrence.to()) - drawing.x(occurrence.from())),
                "caption",
                occurrence.pinNames() + " over " + Times.duration((double) (times[times.length - 1] - times[0])));
    }

    private Map<String, Object> level(String name, double volts) {
        return Map.of("y", y(volts), "text", name + " " + Voltage.format(volts));
    }

    private int x(long time) {
        long[] times = trace.times();
        return LEFT
                + (int) Math.round(
                        (double) (time - times[0]) / (double) Math.max(1, times[times.length - 1] - times[0]) * WIDTH);
    }

    private int y(double volts) {
        return TOP + (int) Math.round((most - volts) / (most - least) * HEIGHT);
    }
}
