package org.lcdtrace.internal.traces.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.text.Decimals;

/** A column of levels: one bit, a bus written as a number, or a voltage. */
final class LevelColumn {
    /** From {@link #read}: the cell is not a value of this column. No state equals it. */
    static final long INVALID = ChangeBatch.NO_STATE;

    enum Kind {
        BIT,
        BUS,
        ANALOG
    }

    final int position;
    final String name;
    final Kind kind;

    /** Bit 0 of a value is this wire, and the others follow. */
    final int firstWire;

    final int width;

    private final int radix;

    private @Nullable BitShuffle shuffle;
    private int selected;

    LevelColumn(int position, String name, Kind kind, int firstWire, int width, int radix) {
        this.position = position;
        this.name = name;
        this.kind = kind;
        this.firstWire = firstWire;
        this.width = width;
        this.radix = radix;
    }

    /** Takes the wire of each row bit, and returns the row bits that this column drives. */
    int select(int[] wires) {
        int[] sources = new int[wires.length];
        for (int bit = 0; bit < wires.length; bit++) {
            boolean mine = wires[bit] >= firstWire && wires[bit] < firstWire + width;
            sources[bit] = mine ? wires[bit] - firstWire : -1;
            selected |= mine ? 1 << bit : 0;
        }
        shuffle = kind == Kind.BUS && selected != 0 ? new BitShuffle(sources) : null;
        return selected;
    }

    int selected() {
        return selected;
    }

    /** A cell of logic levels as row bits, or {@link #INVALID}. */
    long read(byte[] text, int from, int to) {
        if (shuffle != null) {
            return bus(text, from, to, shuffle);
        }
        int level = bit(text, from, to);
        return level < 0 ? INVALID : ChangeBatch.state(level == 1 ? selected : 0, level > 1 ? selected : 0);
    }

    String expectation() {
        return switch (kind) {
            case BIT -> "a level (0, 1 or X)";
            case ANALOG -> "a voltage";
            case BUS -> "a number of " + width + " bits in base " + radix + " (--radix gives another base)";
        };
    }

    /** 0 or 1, 2 for unknown, or -1. */
    static int bit(byte[] text, int from, int to) {
        if (to - from == 1 && (text[from] & 0xFE) == '0') {
            return text[from] & 1;
        }
        return switch (new String(text, from, to - from, ISO_8859_1).toLowerCase(Locale.ROOT)) {
            case "l", "low", "false", "0.0", "0,0", "0.00", "0,00" -> 0;
            case "h", "high", "true", "1.0", "1,0", "1.00", "1,00" -> 1;
            case "x", "z", "u" -> 2;
            default -> -1;
        };
    }

    /** A cell's voltage: NaN where it is unknown, and infinite where it is no voltage. */
    static float volts(byte[] text, int from, int to) {
        long microvolts = microvolts(text, from, to);
        if (Decimals.isValue(microvolts)) {
            return (float) ((double) microvolts / 1e6);
        }
        return bit(text, from, to) == 2 ? Float.NaN : Float.POSITIVE_INFINITY;
    }

    static long microvolts(byte[] text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (text[at] == ',') {
                return Decimals.parse(text, from, to, 6, ',');
            }
        }
        return Decimals.parse(text, from, to, 6, '.');
    }

    private long bus(byte[] text, int from, int to, BitShuffle toRow) {
        int at = from;
        int end = radix == 16 && to - from > 1 && text[to - 1] == 'h' ? to - 1 : to;
        int base = radix;
        boolean negative = base == 10 && at < end && text[at] == '-';
        if (negative) {
            at++;
        } else if (end - at > 2 && text[at] == '0' && text[at + 1] == 'x') {
            base = 16;
            at += 2;
        } else if (end - at > 2 && base == 2 && text[at + 1] == 'b') {
            at += 2;
        }
        long value = 0;
        long unknown = 0;
        for (int i = at; i < end; i++) {
            int digit = Character.digit(text[i], base);
            int lower = text[i] | 0x20;
            if (digit >= 0) {
                value = value * base + digit;
                unknown *= base;
            } else if (lower == 'x' || lower == 'z') {
                value *= base;
                unknown = base == 10 || end - at == 1 ? -1 : unknown * base + base - 1;
            } else if (text[i] != ' ') {
                return INVALID;
            }
        }
        if (at == end || (!negative && width < Long.SIZE && value >>> width != 0)) {
            return INVALID;
        }
        return ChangeBatch.state(toRow.apply(negative ? -value : value), toRow.apply(unknown));
    }
}
