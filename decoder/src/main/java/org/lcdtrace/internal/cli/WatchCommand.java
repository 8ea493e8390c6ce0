package org.lcdtrace.internal.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.lcdtrace.internal.analysis.FailOn;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.live.LiveAnalysis;
import org.lcdtrace.internal.live.Rehearsal;
import org.lcdtrace.internal.output.ExitHook;
import org.lcdtrace.internal.picture.ScreenFormat;
import org.lcdtrace.internal.report.BriefReport;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.text.LiveInput;

/** lcdtrace watch. */
final class WatchCommand extends Subcommand {
    /** A file that has not changed for this long is taken to be finished. */
    private static final Duration ABANDONED = Duration.ofMinutes(1);

    /** How long Ctrl-C waits for the summary. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final Argument<String> source =
            parameter("SOURCE", String.class, "1", "A pipe or a growing file; - is standard input.");
    private final Argument<ScreenFormat> format = format(ScreenFormat.class, "art, text, dots or rgb.");
    private final Supplier<FailOn> failOn = failOn();
    private final CountDownLatch done = new CountDownLatch(1);

    WatchCommand() {
        super(
                "Shows the screen live, while the analyzer runs.",
                "sigrok-cli -d fx2lafw -c samplerate=4M -C D0,D1,D2,D3,D4,D5,D6,D7 --continuous -O binary |",
                "    lcdtrace watch - --binary 8 --samplerate 4M",
                "lcdtrace watch simulation.vcd --format text > screens.log");
        readsCaptures();
    }

    @Override
    int run(Invocation invocation) throws IOException {
        try (Capture capture = open(invocation)) {
            Streams streams = invocation.streams();
            ScreenFormat form = format.value().orElse(ScreenFormat.ART);
            LiveScreen screen = streams.canRedraw() ? new LiveScreen(streams, form, capture.name()) : null;
            LiveAnalysis analysis = new LiveAnalysis(
                    capture, invocation.settings(), screen != null ? screen : new FramePrinter(streams, form));
            ExitHook onInterrupt = new ExitHook(() -> {
                analysis.stop();
                if (!Uninterruptibles.awaitUninterruptibly(done, GRACE)) {
                    streams.complain("stopped before the summary was ready.");
                }
            });
            try (onInterrupt) {
                Result result;
                try (screen) {
                    result = analysis.run();
                }
                // A pipe gets frames alone.
                PrintWriter out = screen != null ? streams.out() : streams.err();
                BriefReport.lines(result, streams.style()).forEach(out::println);
                out.flush();
                streams.warn(result.name(), result.warnings());
                return failOn.get().fails(result) ? ERROR_PROVEN : NO_ERROR;
            } finally {
                done.countDown();
            }
        }
    }

    private Capture open(Invocation invocation) throws IOException {
        String name = source.required();
        Settings settings = invocation.settings();
        if (name.equals(Invocation.STANDARD_INPUT)) {
            return open("standard input", LiveInput.of(invocation.streams().in()), settings);
        }
        Path path = Path.of(name);
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            if (file.isOther()) {
                return open(name, LiveInput.of(new FileInputStream(name)), settings);
            }
            if (file.lastModifiedTime().toInstant().isBefore(Instant.now().minus(ABANDONED))
                    || !Captures.canGrow(path)) {
                return invocation.open(name);
            }
            invocation.streams().say("following " + name + " as it grows; Ctrl-C stops.");
            return open(name, LiveInput.following(new FileInputStream(name)), settings);
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    private static Capture open(String name, LiveInput input, Settings settings) throws IOException {
        for (Runnable step : Rehearsal.steps(settings)) {
            if (!input.arrivesWithin(0)) {
                step.run();
            }
        }
        return Captures.open(name, input, settings.readOptions());
    }
}
