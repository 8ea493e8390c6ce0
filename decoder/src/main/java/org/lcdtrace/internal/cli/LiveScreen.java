package org.lcdtrace.internal.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.live.LiveAnalysis;
import org.lcdtrace.internal.picture.Art;
import org.lcdtrace.internal.picture.ScreenFormat;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.report.Wording;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** Redraws the glass in place on a terminal, over the frame rate and the latest faults. */
final class LiveScreen implements LiveAnalysis.Viewer, AutoCloseable {
    // The terminal's second screen, with no cursor and no wrapping; and back.
    private static final String ENTER = "\u001B[?1049h\u001B[?25l\u001B[?7l";
    private static final String LEAVE = "\u001B[?7h\u001B[?25h\u001B[?1049l";
    private static final String HOME = "\u001B[H";
    private static final String ERASE_LINE = "\u001B[2K";
    private static final String ERASE_BELOW = "\u001B[J";

    private static final long FRAME_NANOS = 40_000_000;

    /** With no new frame for this long, the glass is shown as it stands. */
    private static final long STALE_NANOS = 500_000_000;

    private static final int FAULTS = 3;

    /** The title, the frame's edges, the status and the faults. */
    private static final int OTHER_ROWS = 4 + FAULTS;

    private final PrintWriter out;
    private final Streams streams;
    private final TerminalSize size = new TerminalSize();
    private Style style;
    private int rows;
    private boolean resized;
    private final ScreenFormat format;
    private String title;
    private @Nullable Picture fresh;
    private long drawnAt = System.nanoTime() - STALE_NANOS;
    private List<String> drawn = List.of();

    LiveScreen(Streams streams, ScreenFormat format, String source) {
        this.streams = streams;
        out = streams.out();
        style = streams.style();
        rows = streams.rows();
        this.format = format;
        title = style.bold(PlainText.of(source));
    }

    @Override
    public void waiting(String reason) {
        followSize();
        List<String> lines =
                new ArrayList<>(List.of(title, "Waiting for traffic that shows the wiring. Ctrl-C stops.", ""));
        reason.lines()
                .forEach(line -> style.wrap("", PlainText.of(line)).forEach(part -> lines.add(style.faint(part))));
        draw(lines);
    }

    @Override
    public void wired(Session session) {
        title = style.bold(session.setup().panel().name()) + ", "
                + session.setup().busTitle() + ", from "
                + PlainText.of(session.capture().name());
    }

    @Override
    public void show(Frames.Frame frame) {
        fresh = frame.picture();
    }

    @Override
    public void tick(Result soFar, Supplier<List<Occurrence>> latestFaults, boolean last) {
        followSize();
        if (!last && !resized && System.nanoTime() - drawnAt < (fresh == null ? STALE_NANOS : FRAME_NANOS)) {
            return;
        }
        List<String> lines = new ArrayList<>(List.of(title));
        lines.addAll(picture(fresh == null ? soFar.picture() : fresh));
        lines.add(status(soFar));
        latestFaults.get().stream().limit(FAULTS).map(this::line).forEach(lines::add);
        fresh = null;
        drawnAt = System.nanoTime();
        draw(lines);
    }

    private void followSize() {
        if (size.refresh()) {
            style = streams.style();
            rows = streams.rows();
            resized = true;
        }
    }

    private List<String> picture(Picture picture) {
        List<String> lines = format.lines(picture, style.columns(), rows - OTHER_ROWS, style.palette());
        return format == ScreenFormat.TEXT ? Art.framed(lines) : lines;
    }

    private static String status(Result soFar) {
        OptionalDouble rate = soFar.activity().recentFrameRate();
        return Times.duration((double) (soFar.end() - soFar.start())) + "   "
                + PlainText.count(soFar.activity().frames(), "frame")
                + (rate.isEmpty() ? "" : "   " + Wording.frameRate(rate.getAsDouble())) + "   "
                + PlainText.count(soFar.instructions(), "instruction");
    }

    private String line(Occurrence fault) {
        String rest = (fault.isEverywhere() ? "" : " at " + Times.moment(fault.time())) + ": " + fault.detail();
        int room = Math.max(1, style.columns() - fault.rule().length() - 1);
        return style.of(Outcome.FAIL, fault.severity(), fault.rule()) + Ascii.truncate(rest, room, "…");
    }

    private void draw(List<String> lines) {
        if (resized || !lines.equals(drawn)) {
            resized = false;
            out.print(drawn.isEmpty() ? ENTER : "");
            drawn = lines;
            out.print(lines.stream()
                    .limit(rows)
                    .map(line -> ERASE_LINE + line)
                    .collect(joining("\r\n", HOME, lines.size() < rows ? "\r\n" + ERASE_BELOW : "")));
            out.flush();
        }
    }

    @Override
    public void close() {
        size.close();
        out.print(drawn.isEmpty() ? "" : LEAVE);
        out.flush();
    }
}
