package org.lcdtrace.internal.protocols.panels.paper;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;

/** Tells whether the glass on a Solomon chip has red, which no command says. What it learns outlasts a reset. */
final class RedGuess {
    /** The bytes of levels in each of a waveform's tables, which come first (SSD1680 p15). */
    private static final int TABLE_BYTES = 12;

    private static final int TABLES = 4;

    /** Weakest first. */
    private enum Sign {
        NONE,
        /** The second plane has held a picture of its own. */
        OWN_PICTURE,
        /** The driver has inverted the second plane alone, or used a waveform that drives red. */
        SET_FOR_RED,
        SET_FOR_BLACK_AND_WHITE
    }

    private Sign sign = Sign.NONE;

    /** The levels of the driver's own waveform, while it is in force. */
    private @Nullable Memory waveform;

    /** The first plane at the last refresh, and the second when the two last agreed. Neither is ever written. */
    private @Nullable Memory before;

    private @Nullable Memory base;

    RedGuess copy() {
        RedGuess copy = new RedGuess();
        copy.sign = sign;
        copy.waveform = waveform == null ? null : waveform.copy();
        copy.before = before;
        copy.base = base;
        return copy;
    }

    void loadWaveform(Instruction parameter) {
        Memory levels = waveform == null ? new Memory("", Long.SIZE) : waveform;
        if (parameter.parameter <= TABLES * TABLE_BYTES) {
            levels.set(parameter.parameter - 1, Cell.of(parameter));
        }
        waveform = levels;
    }

    void dropWaveform() {
        waveform = null;
    }

    /** Glass with red has no quick refresh. */
    void sawQuickRefresh() {
        sign = Sign.SET_FOR_BLACK_AND_WHITE;
    }

    /** Drivers whose red bitmaps have 0 for red do this. Inverting both planes is only a negative. */
    void sawOnlySecondInverted() {
        note(Sign.SET_FOR_RED);
    }

    /** Takes the planes at a refresh, up to an address, and whether the second is read inverted. */
    boolean showsRed(Memory first, Memory second, int end, boolean inverted) {
        if (waveform != null) {
            note(drivesRed(waveform) ? Sign.SET_FOR_RED : Sign.SET_FOR_BLACK_AND_WHITE);
        }
        boolean red =
                sign == Sign.SET_FOR_RED || (sign != Sign.SET_FOR_BLACK_AND_WHITE && holdsRed(first, second, end));
        before = first.copy();
        return red && !isAll(second, inverted ? 0xFF : 0, end);
    }

    private void note(Sign seen) {
        sign = seen.compareTo(sign) > 0 ? seen : sign;
    }

    /** For red, the two tables that a 1 in the second plane picks are alike, and unlike the others (SSD1680 p13). */
    private static boolean drivesRed(Memory levels) {
        return isAlike(levels, 2, 3) && !isAlike(levels, 2, 0) && !isAlike(levels, 2, 1);
    }

    private static boolean isAlike(Memory levels, int one, int other) {
        for (int i = 0; i < TABLE_BYTES; i++) {
            if (Cell.contradicts(levels.get(one * TABLE_BYTES + i), levels.get(other * TABLE_BYTES + i))) {
                return false;
            }
        }
        return true;
    }

    /** Drivers of black and white glass keep white, this picture, the last one or a base picture in the second plane. */
    private boolean holdsRed(Memory first, Memory second, int end) {
        if (isAll(second, 0, end) || isAll(second, 0xFF, end)) {
            return sign == Sign.OWN_PICTURE;
        }
        if (agree(second, first, end)) {
            base = second.copy();
            return false;
        }
        if (agree(second, base, end)) {
            return false;
        }
        note(agree(second, before, end) ? Sign.NONE : Sign.OWN_PICTURE);
        return sign == Sign.OWN_PICTURE;
    }

    private static boolean isAll(Memory plane, int value, int end) {
        for (int address = 0; address < end; address++) {
            if (Cell.contradicts(plane.get(address), Cell.known(value, 0))) {
                return false;
            }
        }
        return true;
    }

    private static boolean agree(Memory plane, @Nullable Memory other, int end) {
        for (int address = 0; other != null && address < end; address++) {
            if (Cell.contradicts(plane.get(address), other.get(address))) {
                return false;
            }
        }
        return other != null;
    }
}
