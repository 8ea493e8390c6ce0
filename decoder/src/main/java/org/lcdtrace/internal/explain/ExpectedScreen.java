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
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.Encodings;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** A screen that a capture should show: text, dots, RGB, PBM or PNG, told apart by their content. */
public final class ExpectedScreen {
    /** Fewer rows of # and . than the smallest glass has are text. */
    private static final int FEWEST_DOT_ROWS = 8;

    private static final Pattern RGB_ROW = Pattern.compile("(?:(?:\\p{XDigit}{6}|\\?{6})(?: |$)){8,}+");

    private final Function<Glass, ScreenComparison> comparer;

    private ExpectedScreen(Function<Glass, ScreenComparison> comparer) {
        this.comparer = comparer;
    }

    public static ExpectedScreen read(Path file) {
        String name = file.toString();
        byte[] bytes = SmallFiles.read(file, "an expected screen");
        if (Png.recognises(bytes)) {
            BufferedImage image = Png.read(name, bytes);
            return new ExpectedScreen(glass -> glass.isColour()
                    ? ScreenComparison.ofColours(Png.colours(image, glass), glass)
                    : ScreenComparison.ofDots(Png.dots(image, glass), glass));
        }
        if (Pbm.recognises(bytes)) {
            List<String> dots = Pbm.read(name, bytes);
            return new ExpectedScreen(glass -> ScreenComparison.ofDots(dots, glass));
        }
        String text = Encodings.decodeFile(bytes);
        if (text.indexOf(0) >= 0) {
            throw InputException.in(name, "not text, dots, PBM or PNG. Save the screen with 'lcdtrace screen -o'.");
        }
        List<String> dots =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (!dots.isEmpty() && RGB_ROW.matcher(dots.get(0)).matches()) {
            Glass colours = colours(name, dots);
            return new ExpectedScreen(glass -> ScreenComparison.ofColours(colours, glass));
        }
        if (dots.size() >= FEWEST_DOT_ROWS && dots.get(0).matches("[#.?]+")) {
            for (int row = 0; row < dots.size(); row++) {
                if (dots.get(row).length() != dots.get(0).length()
                        || !dots.get(row).matches("[#.?]+")) {
                    throw InputException.at(
                            name, row + 1L, "not a row of " + dots.get(0).length() + " dots. Use only #, . and ?.");
                }
            }
            return new ExpectedScreen(glass -> ScreenComparison.ofDots(dots, glass));
        }
        return new ExpectedScreen(glass -> {
            if (glass.text().isEmpty()) {
                throw InputException.in(name, "this is text, but the module shows only dots. Expect dots, PBM or PNG.");
            }
            return Encodings.readings(bytes).stream()
                    .map(reading -> ScreenComparison.ofText(reading.lines().toList(), glass))
                    .min(Comparator.comparingInt(ScreenComparison::wrong))
                    .orElseThrow();
        });
    }

    public ScreenComparison compare(Glass glass) {
        return comparer.apply(glass);
    }

    private static Glass colours(String name, List<String> rows) {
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
        Glass glass = new Glass(width, rows.size(), true);
        for (int y = 0; y < rows.size(); y++) {
            int x = 0;
            for (String pixel : Splitter.on(' ').split(rows.get(y))) {
                glass.paintColour(
                        x++, y, pixel.startsWith("?") ? Glass.UNKNOWN_COLOUR : Integer.parseInt(pixel, 16), 0);
            }
        }
        return glass;
    }

    /** One that is compared with this earlier glass, in place of the last. */
    public ExpectedScreen on(Glass earlier) {
        return new ExpectedScreen(last -> compare(earlier));
    }
}
