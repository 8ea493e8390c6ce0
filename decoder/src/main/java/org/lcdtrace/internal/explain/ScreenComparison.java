package org.lcdtrace.internal.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * How a screen differs from the expected one.
 *
 * @param wrong dots or characters that are known and differ
 * @param unproven those that are expected, but that the capture does not show
 * @param picture lines that show where
 * @param change works out how the picture differs as a whole, if that can be said
 * @param drawn draws where it differs
 */
public record ScreenComparison(
        int wrong,
        int unproven,
        String summary,
        List<String> picture,
        Supplier<Optional<PictureChange>> change,
        Supplier<Picture> drawn) {

    private static final int SHOWN_ROWS = 12;
    private static final int SHOWN_COLUMNS = 72;

    /** Characters that one glyph of a ROM serves for. The A00's degree sign is a Japanese sound mark. */
    private static final List<String> LOOKALIKES = List.of("°˚ﾟ゜", "µμ", "Ω\u2126", "βß", "Σ∑", "·･・", "¥￥");

    /** Takes rows of #, . and ?; an expected ? matches anything. */
    static ScreenComparison ofDots(List<String> expected, Picture onGlass) {
        if (expected.size() != onGlass.height() || expected.get(0).length() != onGlass.width()) {
            return ofOtherSize(expected.get(0).length(), expected.size(), onGlass);
        }
        Grid wanted = Grid.ofDots(expected);
        Supplier<Picture> drawn = () -> DifferencePicture.ofDots(wanted, onGlass);
        List<String> actual = onGlass.dotRows();
        List<char[]> marked = new ArrayList<>();
        int wrong = 0;
        int unproven = 0;
        int firstX = 0;
        int firstY = 0;
        for (int y = 0; y < onGlass.height(); y++) {
            marked.add(actual.get(y).toCharArray());
            boolean same = expected.get(y).equals(actual.get(y));
            for (int x = 0; x < onGlass.width() && !same; x++) {
                char want = expected.get(y).charAt(x);
                char got = actual.get(y).charAt(x);
                if (want != '?' && got == '?') {
                    unproven++;
                } else if (want != '?' && want != got) {
                    marked.get(y)[x] = got == '#' ? '+' : '-';
                    firstX = wrong == 0 ? x : firstX;
                    firstY = wrong++ == 0 ? y : firstY;
                }
            }
        }
        if (wrong == 0) {
            return new ScreenComparison(
                    0, unproven, PlainText.count(unproven, "dot") + " unknown", List.of(), Optional::empty, drawn);
        }
        int left = Math.max(0, Math.min(firstX - 8, onGlass.width() - SHOWN_COLUMNS));
        int top = Math.max(0, firstY - 1);
        List<String> picture = new ArrayList<>(
                List.of("from x=" + left + ", y=" + top + "; + is on but should be off, - is off but should be on"));
        marked.stream()
                .skip(top)
                .limit(SHOWN_ROWS)
                .forEach(row -> picture.add(new String(row, left, Math.min(SHOWN_COLUMNS, row.length - left))));
        int writer = onGlass.writer(firstX, firstY);
        return new ScreenComparison(
                wrong,
                unproven,
                PlainText.count(wrong, "wrong dot") + ", the first at x=" + firstX + ", y=" + firstY
                        + (writer == 0 ? "" : ", written by #" + writer),
                picture,
                () -> onGlass.isColour() ? Optional.empty() : PictureChange.ofDots(wanted, onGlass),
                drawn);
    }

    /** Missing rows and columns are blank; an expected U+FFFD matches anything. */
    static ScreenComparison ofText(List<String> expected, Picture onGlass) {
        List<String> actual = onGlass.text();
        Set<Grid.Point> wrongCells = new HashSet<>();
        int wrong = 0;
        int unproven = 0;
        List<String> picture = new ArrayList<>();
        for (int row = 0; row < Math.max(expected.size(), actual.size()); row++) {
            int[] want = (row < expected.size() ? expected.get(row) : "")
                    .codePoints()
                    .toArray();
            int[] got =
                    (row < actual.size() ? actual.get(row) : "").codePoints().toArray();
            int before = wrong;
            for (int i = 0; i < Math.max(want.length, got.length); i++) {
                int wanted = i < want.length ? want[i] : ' ';
                int found = i < got.length ? got[i] : ' ';
                if (glyph(wanted) != glyph(found) && wanted != Picture.UNKNOWN_CHARACTER) {
                    unproven += found == Picture.UNKNOWN_CHARACTER ? 1 : 0;
                    if (found != Picture.UNKNOWN_CHARACTER) {
                        wrong++;
                        wrongCells.add(new Grid.Point(i, row));
                    }
                }
            }
            if (wrong > before && picture.size() < SHOWN_ROWS / 2) {
                picture.add("row " + (row + 1) + " expected |"
                        + PlainText.of(new String(want, 0, Math.min(want.length, 100))) + "|");
                picture.add("row " + (row + 1) + " shows    |" + new String(got, 0, got.length) + "|");
            }
        }
        String summary = wrong > 0
                ? PlainText.count(wrong, "wrong character")
                : PlainText.count(unproven, "character") + " unknown";
        int columns = actual.get(0).codePointCount(0, actual.get(0).length());
        return new ScreenComparison(
                wrong,
                unproven,
                summary,
                picture,
                wrong == 0
                        ? Optional::empty
                        : () -> PictureChange.ofText(
                                        Grid.ofText(expected, columns, actual.size())
                                                .mapped(ScreenComparison::glyph),
                                        Grid.ofText(actual, columns, actual.size())
                                                .mapped(ScreenComparison::glyph))
                                .filter(change -> change.symptom() != null),
                () -> DifferencePicture.ofCells((x, y) -> wrongCells.contains(new Grid.Point(x, y)), onGlass));
    }

    private static ScreenComparison ofOtherSize(int width, int height, Picture onGlass) {
        return new ScreenComparison(
                1,
                0,
                "expected " + width + "x" + height + " dots, but the screen has " + onGlass.width() + "x"
                        + onGlass.height()
                        + (width == onGlass.height() && height == onGlass.width()
                                ? "; that is the turned size, so try --rotate 90 or 270, or leave it out if it is given"
                                : ""),
                List.of(),
                Optional::empty,
                () -> DifferencePicture.ofCells((x, y) -> true, onGlass));
    }

    /** One character for all those that look alike. */
    private static int glyph(int character) {
        return LOOKALIKES.stream()
                .filter(group -> group.indexOf(character) >= 0)
                .mapToInt(group -> group.charAt(0))
                .findFirst()
                .orElse(character);
    }

    /** An expected pixel that is unknown matches anything. */
    static ScreenComparison ofColours(Picture expected, Picture onGlass) {
        if (expected.width() != onGlass.width() || expected.height() != onGlass.height()) {
            return ofOtherSize(expected.width(), expected.height(), onGlass);
        }
        int wrong = 0;
        int unproven = 0;
        String first = "";
        Grid wanted = Grid.of(expected).rounded();
        Grid shown = Grid.of(onGlass).rounded();
        for (int y = 0; y < onGlass.height(); y++) {
            for (int x = 0; x < onGlass.width(); x++) {
                int want = expected.rgb(x, y);
                int got = onGlass.rgb(x, y);
                if (want != Picture.UNKNOWN_COLOUR && got == Picture.UNKNOWN_COLOUR) {
                    unproven++;
                } else if (wanted.differsAt(shown, x, y) && wrong++ == 0) {
                    first = ", the first at x=" + x + ", y=" + y + ": " + Pixel.hex(got) + " for " + Pixel.hex(want)
                            + (onGlass.writer(x, y) == 0 ? "" : ", written by #" + onGlass.writer(x, y));
                }
            }
        }
        return new ScreenComparison(
                wrong,
                unproven,
                wrong == 0
                        ? PlainText.count(unproven, "pixel") + " unknown"
                        : PlainText.count(wrong, "wrong pixel") + first,
                List.of(),
                wrong == 0 ? Optional::empty : () -> PictureChange.between(expected, onGlass),
                () -> DifferencePicture.between(expected, onGlass));
    }
}
