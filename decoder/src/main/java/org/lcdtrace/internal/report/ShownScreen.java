package org.lcdtrace.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.picture.Art;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.traces.text.PlainText;

/** The picture for a report: the glass, or what it would show where the cause is that it stays dark. */
public record ShownScreen(Picture picture, boolean isDark, boolean isGuess, boolean exists) {
    private static final String GUESS = "A guess, which may be turned, mirrored or a negative:";
    public static final String DARK = "The glass stays dark. This is what it would show:";

    public static ShownScreen of(Result result) {
        boolean dark = result.cause().filter(Cause::leavesGlassDark).isPresent();
        return new ShownScreen(
                dark ? result.emulator().litPicture() : result.picture(),
                dark,
                !result.setup().family().isKnown(),
                result.emulator().hasPicture());
    }

    /** The rows are those inside the frame, and the label takes one of them. */
    List<String> lines(Style style, int rows) {
        if (!exists) {
            return style.wrap(Style.label("Picture"), PlainText.sentence(Result.NO_PICTURE));
        }
        List<String> lines = new ArrayList<>(isDark ? List.of(DARK) : isGuess ? List.of(GUESS) : List.of());
        lines.addAll(Art.summary(picture, style.columns() - 1, rows - lines.size(), style.palette()));
        return lines;
    }
}
