package org.lcdtrace.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.output.OutputFiles;
import org.lcdtrace.internal.output.ScreenFiles;
import org.lcdtrace.internal.picture.ScreenFormat;
import org.lcdtrace.internal.protocols.Glass;
import org.lcdtrace.internal.traces.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "screen",
        description = "Shows what the glass shows.",
        footer = {
            "  lcdtrace screen unknown.csv",
            "  lcdtrace screen boot.vcd --at 227.245ms -o screen.png --scale 6",
            "  lcdtrace screen meter.sr --frames --format text",
            "  lcdtrace screen menu.vcd -o menu.gif"
        })
final class ScreenCommand extends Subcommand {
    @Parameters(paramLabel = "CAPTURE", description = "A capture file; - is standard input.")
    String capture = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "art, text or dots.")
    @Nullable
    ScreenFormat format;

    @Option(names = "--at", paramLabel = "TIME", description = "The moment to show, as in 227.245ms. Default: the end.")
    Long at = Long.MAX_VALUE;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a .png, .pbm, .txt or .dots file, or an animated .gif.")
    @Nullable
    Path output;

    @Option(names = "--scale", paramLabel = "N", description = "Pixels for each dot of a PNG or GIF.")
    @Nullable
    Integer scale;

    @Option(
            names = "--frames",
            description = "Every distinct frame, under its time; with -o NAME.png, as NAME-0001.png and on.")
    boolean frames;

    private int frameNumber;

    @Override
    int run(Job job) {
        Streams streams = job.streams();
        ScreenFiles files = new ScreenFiles(job.files(List.of(capture)), format, scale, streams::say);
        Function<Observer, Result> pass = observer -> {
            Result result = job.analyse(capture, observer, false);
            if (!result.assumptions().isEmpty()) {
                streams.say("assumed: " + String.join(" ", result.assumptions()));
            }
            if (at != Long.MAX_VALUE && (at > result.end() || at < result.start())) {
                streams.say("--at is outside the capture, which "
                        + (at < result.start()
                                ? "starts at " + Times.moment(result.start())
                                : "ends at " + Times.moment(result.end()))
                        + ".");
            }
            return result;
        };
        if (output != null && OutputFiles.extension(output).equals("gif")) {
            files.saveAnimation(output, at, pass);
        } else if (frames) {
            Result unused = pass.apply(new Frames(at, frame -> show(frame, files, streams)));
        } else if (output != null) {
            files.save(output, pass.apply(Observer.upTo(at)).glass());
        } else {
            print(pass.apply(Observer.upTo(at)).glass(), streams);
        }
        return NO_ERROR;
    }

    private void show(Frames.Frame frame, ScreenFiles files, Streams streams) {
        String time = Times.moment(frame.last().time);
        if (output == null && format == ScreenFormat.TEXT) {
            // One line a frame, so that a log can be searched and imported.
            streams.out().println(time + "\t" + String.join("\t", format.lines(frame.glass(), 0, 0)));
        } else if (output == null) {
            streams.out().println(time);
            print(frame.glass(), streams);
        } else {
            String number = String.format(Locale.ROOT, "-%04d", ++frameNumber);
            Path file = output.resolveSibling(
                    String.valueOf(output.getFileName()).replaceFirst("(\\.[^.]*)?$", number + "$1"));
            files.save(file, frame.glass());
            streams.out().println(time + "\t" + file);
        }
    }

    private void print(Glass glass, Streams streams) {
        Objects.requireNonNullElse(format, ScreenFormat.ART)
                .lines(glass, streams.artColumns(), Integer.MAX_VALUE)
                .forEach(streams.out()::println);
    }
}
