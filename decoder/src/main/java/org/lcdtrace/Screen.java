package org.lcdtrace;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.lcdtrace.internal.output.OutputFiles;
import org.lcdtrace.internal.picture.Art;
import org.lcdtrace.internal.picture.Palette;
import org.lcdtrace.internal.picture.PictureImage;
import org.lcdtrace.internal.picture.Png;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** What the glass shows at one moment. Dots count from 0 at the top left, with no gaps between character cells. */
public final class Screen {
    /** The state of a dot. On a colour panel, one is on if it is not black. */
    public enum Dot {
        OFF,
        ON,

        /** The capture does not show it. */
        UNKNOWN
    }

    private final Picture picture;
    private final String capture;

    Screen(Picture picture, Path capture) {
        this.picture = picture;
        this.capture = capture.toString();
    }

    public int width() {
        return picture.width();
    }

    public int height() {
        return picture.height();
    }

    public Dot dot(int x, int y) {
        return Dot.values()[picture.dot(Objects.checkIndex(x, width()), Objects.checkIndex(y, height()))];
    }

    /** The colour of a dot as {@code 0xRRGGBB}; empty where the capture does not show it. On a display of one colour, on is white and off is black. */
    public OptionalInt rgb(int x, int y) {
        int rgb = picture.rgb(Objects.checkIndex(x, width()), Objects.checkIndex(y, height()));
        return rgb == Picture.UNKNOWN_COLOUR ? OptionalInt.empty() : OptionalInt.of(rgb);
    }

    /** A string for each row of dots: {@code #} on, {@code .} off, {@code ?} unknown. */
    public List<String> dots() {
        return picture.dotRows();
    }

    /**
     * A string for each row of characters, with user-defined glyphs as ₀ to ₇ and unknown cells as U+FFFD. Empty for
     * a controller that has no characters.
     */
    public List<String> text() {
        return picture.text();
    }

    /**
     * Saves it as a PNG picture. The file is replaced whole or not at all.
     *
     * @throws LcdtraceException if the file cannot be written, or is the capture
     */
    public void savePng(Path file) {
        LcdtraceException.translating(() -> {
            new OutputFiles(List.of(capture))
                    .write(file, out -> Png.write(picture, PictureImage.usualScale(picture), out));
            return file;
        });
    }

    /** A picture for messages; its form may change. */
    @Override
    public String toString() {
        return String.join("\n", Art.summary(picture, 130, 64, Palette.NONE));
    }
}
