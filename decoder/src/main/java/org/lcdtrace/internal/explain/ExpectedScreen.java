package org.lcdtrace.internal.explain;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.lcdtrace.internal.picture.Pbm;
import org.lcdtrace.internal.picture.Png;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.Encodings;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** A screen that a capture should end on: text, dots, PBM or PNG, told apart by their content. */
public final class ExpectedScreen {
    /** Fewer rows of # and . than the smallest glass has are text. */
    private static final int FEWEST_DOT_ROWS = 8;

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
                    .map(reading -> ScreenComparison.ofText(reading.lines().toList(), glass.text()))
                    .min(Comparator.comparingInt(ScreenComparison::wrong))
                    .orElseThrow();
        });
    }

    public ScreenComparison compare(Glass glass) {
        return comparer.apply(glass);
    }
}
