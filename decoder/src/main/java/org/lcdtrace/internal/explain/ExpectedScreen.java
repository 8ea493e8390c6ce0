package org.lcdtrace.internal.explain;

import com.google.common.base.Splitter;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lcdtrace.internal.picture.Pbm;
import org.lcdtrace.internal.picture.Png;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.Encodings;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** A screen that a capture should show: text, dots, RGB, PBM or PNG, told apart by their content. */
public final class ExpectedScreen {
    /** Fewer rows of # and . than the smallest glass has are text. */
    private static final int FEWEST_DOT_ROWS = 8;

    private static final Pattern RGB_ROW = Pattern.compile("(?:(?:\\p{XDigit}{6}|\\?{6})(?: |$)){8,}+");

    private final Function<Picture, ScreenComparison> comparer;

    private ExpectedScreen(Function<Picture, ScreenComparison> comparer) {
        this.comparer = comparer;
    }

    public static ExpectedScreen read(Path file) {
        String name = file.toString();
        byte[] bytes = SmallFiles.read(file, "an expected screen");
        if (Png.recognises(bytes)) {
            BufferedImage image = Png.read(name, bytes);
            return new ExpectedScreen(picture -> picture.isColour()
                    ? ScreenComparison.ofColours(Png.colours(image, picture), picture)
                    : ScreenComparison.ofDots(Png.dots(image, picture), picture));
        }
        if (Pbm.recognises(bytes)) {
            List<String> dots = Pbm.read(name, bytes);
            return new ExpectedScreen(picture -> ScreenComparison.ofDots(dots, picture));
        }
        String text = Encodings.decodeFile(bytes);
        if (text.indexOf(0) >= 0) {
            throw InputException.in(name, "not text, dots, PBM or PNG. Save the screen with 'lcdtrace screen -o'.");
        }
        List<String> dots =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (!dots.isEmpty() && RGB_ROW.matcher(dots.get(0)).matches()) {
            Picture colours = colours(name, dots);
            return new ExpectedScreen(picture -> ScreenComparison.ofColours(colours, picture));
        }
        if (dots.size() >= FEWEST_DOT_ROWS && dots.get(0).matches("[#.?]+")) {
            for (int row = 0; row < dots.size(); row++) {
                if (dots.get(row).length() != dots.get(0).length()
                        || !dots.get(row).matches("[#.?]+")) {
                    throw InputException.at(
                            name, row + 1L, "not a row of " + dots.get(0).length() + " dots. Use only #, . and ?.");
                }
            }
            return new ExpectedScreen(picture -> ScreenComparison.ofDots(dots, picture));
        }
        return new ExpectedScreen(picture -> {
            if (picture.text().isEmpty()) {
                throw InputException.in(name, "this is text, but the module shows only dots. Expect dots, PBM or PNG.");
            }
            return Encodings.readings(bytes).stream()
                    .map(reading -> ScreenComparison.ofText(reading.lines().toList(), picture))
                    .min(Comparator.comparingInt(ScreenComparison::wrong))
                    .orElseThrow();
        });
    }

    public ScreenComparison compare(Picture picture) {
        return comparer.apply(picture);
    }

    private static Picture colours(String name, List<String> rows) {
        int width = Splitter.on(' ').splitToList(rows.get(0)).size();
        for (int y = 0; y < rows.size(); y++) {
            if (rows.get(y).length() != rows.get(0).length()
                    || !RGB_ROW.matcher(rows.get(y)).matches()) {
                throw InputException.at(
                        name,
                        y + 1L,
                        "not a row of " + width + " colours. Write each as RRGGBB or ??????, with a space between.");
            }
        }
        Picture picture = new Picture(width, rows.size(), true);
        for (int y = 0; y < rows.size(); y++) {
            int x = 0;
            for (String pixel : Splitter.on(' ').split(rows.get(y))) {
                picture.paintColour(
                        x++, y, pixel.startsWith("?") ? Picture.UNKNOWN_COLOUR : Integer.parseInt(pixel, 16), 0);
            }
        }
        return picture;
    }

    /** One that is compared with this earlier glass, in place of the last. */
    public ExpectedScreen on(Picture earlier) {
        return new ExpectedScreen(last -> compare(earlier));
    }
}
