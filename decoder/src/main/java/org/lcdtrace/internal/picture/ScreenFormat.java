package org.lcdtrace.internal.picture;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.traces.InputException;

/** The ways to print a screen. */
public enum ScreenFormat {
    ART,
    TEXT,
    DOTS,
    RGB;

    public List<String> lines(Glass glass, int columns, int rows, Palette palette) {
        if (this == TEXT && glass.text().isEmpty()) {
            throw new InputException("This controller has no characters, only dots. Ask for dots or art.");
        }
        return switch (this) {
            case ART -> Art.fit(glass, columns, rows, palette);
            case TEXT -> glass.text();
            case DOTS -> glass.dotRows();
            case RGB ->
                IntStream.range(0, glass.height())
                        .mapToObj(y -> IntStream.range(0, glass.width())
                                .mapToObj(x -> Pixel.hex(glass.rgb(x, y)))
                                .collect(joining(" ")))
                        .toList();
        };
    }
}
