package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.timing.Labels;

/** The registers. Each is a number, or unknown. */
final class DcsState {
    /** Those that a software reset keeps come first. */
    enum Field {
        MADCTL,
        COLMOD,
        AWAKE,
        DISPLAY_ON,
        INVERTED,
        IDLE,
        PARTIAL,
        SCROLLING,
        FIRST_X,
        LAST_X,
        FIRST_Y,
        LAST_Y,
        PARTIAL_FIRST,
        PARTIAL_LAST,
        SCROLL_TOP,
        SCROLL_ROWS,
        SCROLL_START,
        /** What vendor commands change: MADCTL's bits, the finished picture's mirrors and its polarity, the byte order, and what becomes of surplus pixels. */
        MADCTL_XOR,
        MIRRORS,
        NEGATIVE,
        LOW_BYTE_FIRST,
        DROPS_SURPLUS
    }

    private static final int COLMOD_AT_RESET = 0x66;

    private final int[] values;
    private boolean wasReset;

    DcsState() {
        values = new int[Field.values().length];
        Arrays.fill(values, Controller.UNKNOWN);
    }

    private DcsState(int[] values) {
        this.values = values;
    }

    DcsState copy() {
        DcsState copy = new DcsState(values.clone());
        copy.wasReset = wasReset;
        return copy;
    }

    int get(Field field) {
        return values[field.ordinal()];
    }

    int getOr(Field field, int otherwise) {
        return isKnown(field) ? get(field) : otherwise;
    }

    boolean isKnown(Field field) {
        return get(field) != Controller.UNKNOWN;
    }

    boolean isOn(Field field) {
        return get(field) > 0;
    }

    void set(Field field, int value) {
        values[field.ordinal()] = value;
    }

    /** Takes one byte of a command whose parameters are words for fields in a row. A command that is cut short keeps the rest. */
    void setByte(Field first, int parameter, int value) {
        Field field = Field.values()[first.ordinal() + (parameter - 1) / 2];
        int old = getOr(field, 0);
        set(field, parameter % 2 == 1 ? value << Byte.SIZE | (old & 0xFF) : (old & 0xFF00) | value);
    }

    void reset(boolean byPin, Placement placement) {
        Arrays.fill(values, Field.AWAKE.ordinal(), values.length, 0);
        wasReset = true;
        if (byPin) {
            set(Field.MADCTL, 0);
            set(Field.COLMOD, COLMOD_AT_RESET);
        }
        Window whole = placement.wholeRam(getOr(Field.MADCTL, 0));
        set(Field.LAST_X, whole.right());
        set(Field.LAST_Y, whole.bottom());
        set(Field.PARTIAL_LAST, placement.ramHeight() - 1);
        set(Field.SCROLL_ROWS, placement.ramHeight());
    }

    boolean wasReset() {
        return wasReset;
    }

    boolean isLit() {
        return get(Field.AWAKE) != 0 && get(Field.DISPLAY_ON) != 0;
    }

    Optional<Window> window() {
        return isKnown(Field.LAST_X) && isKnown(Field.LAST_Y)
                ? Optional.of(new Window(get(Field.FIRST_X), get(Field.LAST_X), get(Field.FIRST_Y), get(Field.LAST_Y)))
                : Optional.empty();
    }

    List<StateLine> listed() {
        return Stream.of(Field.values())
                .map(field -> field.compareTo(Field.AWAKE) < 0
                        ? StateLine.address(field.name(), get(field), 2)
                        : StateLine.number(Labels.of(field).replace('-', ' '), get(field)))
                .toList();
    }
}
