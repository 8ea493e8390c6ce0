package org.lcdtrace.internal.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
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

    /** Refuses a name before the capture is read. */
    void validate() {
        file.value().filter(name -> !OutputFiles.extension(name).equals("png")).ifPresent(name -> {
            throw InputException.in(name.toString(), "--difference draws a PNG. End the name in .png.");
        });
    }

    void save(OutputFiles files, Picture shown, Supplier<Picture> picture) {
        file.value()
                .ifPresent(name ->
                        files.write(name, out -> Png.write(picture.get(), PictureImage.usualScale(shown), out)));
    }
}
