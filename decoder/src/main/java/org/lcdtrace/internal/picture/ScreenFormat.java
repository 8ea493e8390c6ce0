package org.lcdtrace.internal.picture;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.traces.InputException;

/** The ways to print a screen. */
public enum ScreenFormat {
    ART,
    TEXT,
    DOTS,
    RGB;

    public List<String> lines(Picture picture, int columns, int rows, Palette palette) {
        if (this == TEXT && picture.text().isEmpty()) {
            throw new InputException("This controller has no characters, only dots. Ask for dots or art.");
        }
        return switch (this) {
            case ART -> Art.fit(picture, columns, rows, palette);
            case TEXT -> picture.text();
            case DOTS -> picture.dotRows();
            case RGB ->
                IntStream.range(0, picture.height())
                        .mapToObj(y -> IntStream.range(0, picture.width())
                                .mapToObj(x -> Pixel.hex(picture.rgb(x, y)))
                                .collect(joining(" ")))
                        .toList();
        };
    }
}
