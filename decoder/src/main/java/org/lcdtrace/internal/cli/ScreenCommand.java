package org.lcdtrace.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.output.OutputFiles;
import org.lcdtrace.internal.output.ScreenFiles;
import org.lcdtrace.internal.picture.ScreenFormat;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** lcdtrace screen. */
final class ScreenCommand extends Subcommand {
    private final Argument<String> capture = capture();
    private final Argument<ScreenFormat> format = format(ScreenFormat.class, "art, text, dots or rgb.");
    private final Argument<Long> moment = time("--at", "The moment to show, as in 227.245ms. Default: the end.");
    private final Argument<Path> outputOption =
            output("Write a .png, .pbm, .txt, .dots or .rgb file, or an animated .gif.");
    private final Argument<Integer> scale =
            option("--scale", "N", Integer.class, "Pixels for each dot of a PNG or GIF.");
    private final Argument<Boolean> frames =
            flag("--frames", "Every distinct frame, under its time; with -o NAME.png, as NAME-0001.png and on.");

    private int frameNumber;

    ScreenCommand() {
        super(
                "Shows what the glass shows.",
                "lcdtrace screen unknown.csv",
                "lcdtrace screen boot.vcd --at 227.245ms -o screen.png --scale 6",
                "lcdtrace screen meter.sr --frames --format text",
                "lcdtrace screen menu.vcd -o menu.gif");
        readsCaptures();
    }

    @Override
    int run(Invocation invocation) {
        Streams streams = invocation.streams();
        ScreenFiles files = new ScreenFiles(
                invocation.files(List.of(capture.required())),
                format.value().orElse(null),
                scale.value().orElse(null),
                streams::say);
        long at = moment.value().orElse(Long.MAX_VALUE);
        Path output = outputOption.value().orElse(null);
        if (output != null && OutputFiles.extension(output).equals("gif")) {
            files.saveAnimation(output, at, observer -> pass(invocation, observer));
        } else if (frames.isSet()) {
            long all = pass(invocation, new Frames(at, frame -> show(frame, files, streams)))
                    .activity()
                    .frames();
            if (all > frameNumber) {
                streams.say(PlainText.count(all, "frame") + ", of which " + PlainText.number(all - frameNumber)
                        + " changed nothing on the glass and went unlisted.");
            }
        } else if (output != null) {
            files.save(output, pass(invocation, Observer.upTo(at)).picture());
        } else {
            printer(streams)
                    .lines(pass(invocation, Observer.upTo(at)).picture())
                    .forEach(streams.out()::println);
        }
        return NO_ERROR;
    }

    private Result pass(Invocation invocation, Observer observer) {
        Result result = invocation.analyse(capture.required(), observer, false);
        result.requirePicture();
        if (!result.assumptions().isEmpty()) {
            invocation.streams().say("assumed: " + String.join(" ", result.assumptions()));
        }
        if (moment.isSet()) {
            invocation.warnIfOutside(moment.required(), result);
        }
        return result;
    }

    private void show(Frames.Frame frame, ScreenFiles files, Streams streams) {
        Path output = outputOption.value().orElse(null);
        frameNumber++;
        if (output == null) {
            printer(streams).print(frame);
        } else {
            String number = String.format(Locale.ROOT, "-%04d", frameNumber);
            Path file = output.resolveSibling(
                    String.valueOf(output.getFileName()).replaceFirst("(\\.[^.]*)?$", number + "$1"));
            files.save(file, frame.picture());
            streams.out().println(Times.moment(frame.last().time) + "\t" + file);
        }
    }

    private FramePrinter printer(Streams streams) {
        return new FramePrinter(streams, format.value().orElse(ScreenFormat.ART));
    }
}
