package org.lcdtrace.internal.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.explain.repair.RepairSearch;
import org.lcdtrace.internal.identify.Identified;
import org.lcdtrace.internal.identify.Identifier;
import org.lcdtrace.internal.identify.bus.LookAhead;
import org.lcdtrace.internal.identify.bus.Resolutions;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** What a capture holds, whether or not an LCD is on it. */
final class CaptureSummary {
    private static final int LISTED_CHANNELS = 200;

    private final Capture capture;
    private final Settings settings;
    private final Channels channels;
    private final Recording start;
    private long rows;
    private final String mapping;
    private final List<String> assumptions = new ArrayList<>();
    private final List<String> runnersUp = new ArrayList<>();

    CaptureSummary(Capture capture, Settings settings) {
        this.capture = capture;
        this.settings = settings;
        channels = new Channels(capture);
        /* Detection leaves out what looks like a free clock, which may be all that the capture has. */
        Recording unfiltered = new Recording();
        capture.tap(batch -> {
            if (rows < LookAhead.FIRST_ROWS) {
                unfiltered.addAll(batch);
            }
            rows += batch.size;
        });
        Identifier finder = new Identifier(capture, channels, settings, RepairSearch.SIMPLE);
        start = finder.start().size() > 1 ? finder.start() : unfiltered;
        mapping = capture.hasTimeBase() ? describe(finder) : "not looked for without a sample rate";
        finder.rest().forEach(batch -> {});
    }

    private String describe(Identifier finder) {
        try {
            Identified found = finder.identify();
            assumptions.addAll(found.assumptions());
            runnersUp.addAll(found.runnersUp());
            return found.wiring().setup().panel().name() + ", "
                    + found.wiring().setup().busTitle() + "\n"
                    + channels.options(found.wiring());
        } catch (InputException e) {
            String reason =
                    String.valueOf(e.getMessage()).substring(capture.name().length() + 2);
            return "none: "
                    + reason.lines()
                            .filter(line -> !line.startsWith("The channels are"))
                            .collect(joining("\n"));
        }
    }

    List<String> lines(Style style) {
        long first = start.size() == 0 ? capture.end() : start.time(0);
        long length = capture.end() - first;
        long changes = Math.max(0, rows - 1);
        List<String> lines = new ArrayList<>(
                List.of("File        " + PlainText.of(capture.name()), "Format      " + capture.format()));
        lines.addAll(style.wrap(
                "Channels    ", PlainText.number(channels.all().size()) + ": " + channels.describe(LISTED_CHANNELS)));
        String activity = ", " + PlainText.count(changes, "change")
                + (channels.all().size() > ChangeBatch.CHANNELS ? " on 32 of the channels" : "");
        if (capture.hasTimeBase()) {
            lines.add("Length      " + Times.duration((double) length) + ", from " + Times.moment(first) + " to "
                    + Times.moment(capture.end()) + activity);
            boolean known = changes > 1 || capture.sampleRate().isPresent() || settings.get(Setting.SAMPLERATE) != null;
            lines.add("Resolution  "
                    + (known
                            ? Resolutions.describe(Resolutions.of(capture, settings.readOptions(), start))
                            : "unknown: too few edges"));
        } else {
            lines.add("Length      " + PlainText.count(length + 1, "sample") + activity);
            lines.add("Resolution  unknown: the file gives no sample rate. Give it, as in --samplerate 24M.");
        }
        List<String> parts = mapping.lines().toList();
        lines.addAll(style.wrap("Module      ", parts.get(0)));
        for (String part : parts.subList(1, parts.size())) {
            lines.addAll(
                    part.strip().startsWith("--")
                            ? List.of("Options     " + part.strip())
                            : style.wrap(" ".repeat(12), part));
        }
        runnersUp.forEach(reading -> lines.addAll(style.wrap("Runner-up   ", reading + ".")));
        assumptions.addAll(capture.assumptions());
        lines.addAll(style.wrap("Assumed     ", String.join(" ", assumptions)));
        return lines;
    }
}
