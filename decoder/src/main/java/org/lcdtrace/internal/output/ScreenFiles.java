package org.lcdtrace.internal.output;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.picture.Gif;
import org.lcdtrace.internal.picture.Palette;
import org.lcdtrace.internal.picture.Pbm;
import org.lcdtrace.internal.picture.PictureImage;
import org.lcdtrace.internal.picture.Png;
import org.lcdtrace.internal.picture.ScreenFormat;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** Saves screens in the format that a file's name asks for. */
public final class ScreenFiles {
    private final OutputFiles files;
    private final @Nullable ScreenFormat format;
    private final @Nullable Integer scale;
    private final Consumer<String> warnings;

    /** The format is for files that are not pictures; without it, .dots holds dots and .txt text. */
    public ScreenFiles(
            OutputFiles files, @Nullable ScreenFormat format, @Nullable Integer scale, Consumer<String> warnings) {
        this.files = files;
        this.format = format;
        this.scale = scale;
        this.warnings = warnings;
        if (scale != null && (scale < 1 || scale > PictureImage.LARGEST_SCALE)) {
            throw new InputException(
                    "--scale: give the pixels for each dot, from 1 to " + PictureImage.LARGEST_SCALE + ".");
        }
    }

    private int scale(Picture picture) {
        return scale != null ? scale : PictureImage.usualScale(picture);
    }

    public void save(Path file, Picture picture) {
        switch (OutputFiles.extension(file)) {
            case "png" -> files.write(file, out -> Png.write(picture, scale(picture), out));
            case "pbm" -> {
                files.write(file, out -> Pbm.write(picture, out));
                int unknown = picture.count(Picture.UNKNOWN);
                if (unknown > 0) {
                    warnings.accept(file + ": PBM has no third state, so " + PlainText.count(unknown, "unknown dot")
                            + " became off. PNG and dots keep them apart.");
                }
            }
            default ->
                files.writeText(
                        file,
                        out -> textFormat(file, picture)
                                .lines(picture, Integer.MAX_VALUE, Integer.MAX_VALUE, Palette.NONE)
                                .forEach(out::println));
        }
    }

    private ScreenFormat textFormat(Path file, Picture picture) {
        String extension = OutputFiles.extension(file);
        if (format != null) {
            return format;
        }
        if (extension.equals("rgb")) {
            return ScreenFormat.RGB;
        }
        if (!extension.equals("txt") && !extension.equals("dots")) {
            throw InputException.in(
                    file.toString(), "the name gives no format. End it in .png, .pbm, .gif, .txt, .dots or .rgb.");
        }
        return extension.equals("txt") && !picture.text().isEmpty() ? ScreenFormat.TEXT : ScreenFormat.DOTS;
    }

    /** Runs a pass with the observer that it is given, and saves the frames as an animation. */
    public void saveAnimation(Path file, long until, Function<Observer, Result> pass) {
        files.write(file, out -> {
            Gif gif = new Gif(out, this::scale);
            try (Background encoder = new Background()) {
                Result result = pass.apply(new Frames(
                        until, frame -> encoder.add(() -> gif.add(frame.picture(), frame.last().time))));
                encoder.finish();
                gif.finish(result.picture(), result.end());
            }
        });
    }
}
