package org.lcdtrace.internal.picture;

import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.traces.InputException;

/** The ways to print a screen. */
public enum ScreenFormat {
    ART,
    TEXT,
    DOTS;

    public List<String> lines(Glass glass, int columns, int rows) {
        if (this == TEXT && glass.text().isEmpty()) {
            throw new InputException("This controller has no characters, only dots. Ask for dots or art.");
        }
        return switch (this) {
            case ART -> Art.fit(glass, columns, rows);
            case TEXT -> glass.text();
            case DOTS -> glass.dotRows();
        };
    }
}
