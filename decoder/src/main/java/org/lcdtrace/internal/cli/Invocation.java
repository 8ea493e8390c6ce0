package org.lcdtrace.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.output.OutputFiles;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.report.CauseText;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.time.Times;

/** One run of a command: its streams and settings, and the steps that commands share. */
record Invocation(Streams streams, Settings settings, List<String> optionFiles) {
    static final String STANDARD_INPUT = "-";

    /** Writes a command's results as text. */
    @FunctionalInterface
    interface Text {
        void writeTo(PrintWriter out, Style style) throws IOException;
    }

    Capture open(String capture) {
        return capture.equals(STANDARD_INPUT)
                ? Captures.open("standard input", streams.in(), settings.readOptions())
                : Captures.open(Path.of(capture), settings.readOptions());
    }

    /** Runs a pass. A command whose results say what was detected and assumed is quiet about that here. */
    Result analyse(String name, Observer observer, boolean quiet) {
        Result result;
        try (Session session = Session.open(open(name), settings)) {
            if (!quiet) {
                streams.sayDetected(session);
            }
            // A progress line would tear the rows of a listing on the same terminal.
            boolean listing = observer.printsAsItGoes() && streams.terminals().contains("o");
            Progress progress =
                    streams.showsProgress() && !listing ? new Progress(session.capture(), streams.err()) : null;
            try (progress) {
                result = session.run(observer);
            }
        }
        if (!quiet) {
            result.missingProbes().ifPresent(streams::say);
            result.cause()
                    .filter(cause ->
                            cause.finding() != null && cause.finding().finding().topic() == Finding.Topic.WIRING)
                    .ifPresent(cause -> streams.say(
                            cause.name() + ": " + CauseText.of(result, cause).lead()));
        }
        streams.warn(result.name(), result.warnings());
        return result;
    }

    OutputFiles files(List<String> inputs) {
        List<String> all = new ArrayList<>(inputs);
        all.addAll(optionFiles);
        Optional.ofNullable(settings.get(Setting.TIMING)).ifPresent(all::add);
        return new OutputFiles(all);
    }

    static boolean isStandardOutput(Path file) {
        return file.toString().equals("-");
    }

    /** To the file if there is one, else to standard output. */
    void write(@Nullable Path file, List<String> inputs, Text text) throws IOException {
        if (file == null || isStandardOutput(file)) {
            text.writeTo(streams.out(), streams.style());
            return;
        }
        files(inputs).writeText(file, out -> text.writeTo(out, Style.PLAIN));
    }

    /** Takes the value of --at. */
    void warnIfOutside(long moment, Result result) {
        if (moment < result.start()) {
            streams.say("--at is before the capture, which starts at " + Times.moment(result.start()) + ".");
        } else if (moment > result.end()) {
            streams.say("--at is after the capture, which ends at " + Times.moment(result.end()) + ".");
        }
    }
}
