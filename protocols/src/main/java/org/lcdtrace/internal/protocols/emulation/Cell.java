package org.lcdtrace.internal.protocols.emulation;

/**
 * A byte that may be partly unknown, with the number of the instruction that wrote it, packed in a long. The logic
 * operations give a known bit wherever the known inputs settle it.
 */
public final class Cell {
    public static final long UNKNOWN = 0;
    public static final long BLANK = known(0, 0);

    private Cell() {}

    public static long of(int value, int knownBits, long writer) {
        return (value & knownBits & 0xFF) | (knownBits & 0xFF) << 8 | writer << 16;
    }

    public static long known(int value, long writer) {
        return of(value, 0xFF, writer);
    }

    /** The byte that a transfer carries. */
    public static long of(Instruction instruction) {
        return of(instruction.value, ~instruction.unknown, instruction.number);
    }

    public static int value(long cell) {
        return (int) cell & 0xFF;
    }

    public static int knownBits(long cell) {
        return (int) cell >> 8 & 0xFF;
    }

    public static boolean isKnown(long cell) {
        return knownBits(cell) == 0xFF;
    }

    public static long writer(long cell) {
        return cell >>> 16;
    }

    /** The same bits, blamed on the later of its own writer and another cell's. */
    public static long alsoBy(long cell, long other) {
        return of(value(cell), knownBits(cell), Math.max(writer(cell), writer(other)));
    }

    /** Whether two cells differ in a bit that both know. */
    public static boolean contradicts(long a, long b) {
        return ((value(a) ^ value(b)) & knownBits(a) & knownBits(b)) != 0;
    }

    public static long or(long a, long b) {
        int ones = value(a) | value(b);
        return combine(ones, (knownBits(a) & knownBits(b)) | ones, a, b);
    }

    public static long and(long a, long b) {
        int zeros = (knownBits(a) & ~value(a)) | (knownBits(b) & ~value(b));
        return combine(value(a) & value(b), (knownBits(a) & knownBits(b)) | zeros, a, b);
    }

    public static long xor(long a, long b) {
        return combine(value(a) ^ value(b), knownBits(a) & knownBits(b), a, b);
    }

    public static long invert(long cell) {
        return of(~value(cell), knownBits(cell), writer(cell));
    }

    private static long combine(int value, int knownBits, long a, long b) {
        return of(value, knownBits, Math.max(writer(a), writer(b)));
    }
}
