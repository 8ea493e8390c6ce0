package org.lcdtrace.internal.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.explain.DifferencePicture;
import org.lcdtrace.internal.output.OutputFiles;
import org.lcdtrace.internal.picture.PictureImage;
import org.lcdtrace.internal.picture.Png;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.traces.InputException;

/** --difference, which check and diff share. */
record DifferenceOption(Subcommand.Argument<Path> file) {
    static DifferenceOption of(Subcommand command) {
        return new DifferenceOption(command.option(
                "--difference",
                "FILE.png",
                Path.class,
                "Draw where the screens differ: " + DifferencePicture.KEY + "."));
    }

    /** Refuses a name before the capture is read. The report is the value of -o. */
    void validate(OutputFiles files, @Nullable Path report) {
        if (!file.isSet()) {
            return;
        }
        Path picture = file.required();
        if (!OutputFiles.extension(picture).equals("png")) {
            throw InputException.in(picture.toString(), "--difference draws a PNG. End the name in .png.");
        }
        if (report != null && !Invocation.isStandardOutput(report)) {
            files.requireApart(picture, report, "--difference and -o");
        } else {
            OutputFiles.requireApartFromStandardOutput(picture, "--difference");
        }
    }

    void save(OutputFiles files, Picture shown, Supplier<Picture> picture) {
        file.value()
                .ifPresent(name ->
                        files.write(name, out -> Png.write(picture.get(), PictureImage.usualScale(shown), out)));
    }
}
