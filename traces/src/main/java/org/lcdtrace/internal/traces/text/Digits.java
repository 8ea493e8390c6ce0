package org.lcdtrace.internal.traces.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads digits eight at a time. */
public final class Digits {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** The text "00000000". */
    private static final long ZEROS = 0x3030303030303030L;

    static {
        // While Java knows one kind of VarHandle, it compiles the readers for that alone, and throws the code away
        // when the first blocking queue brings another.
        MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    }

    private Digits() {}

    /** Eight bytes, the first in the lowest position. */
    public static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    /** How many of a word's first bytes are digits. */
    public static int count(long word) {
        return Long.numberOfTrailingZeros(notDigits(word)) >>> 3;
    }

    public static boolean allDigits(long word) {
        return notDigits(word) == 0;
    }

    private static long notDigits(long word) {
        return ((word + 0x4646464646464646L) | (word - ZEROS)) & 0x8080808080808080L;
    }

    /** The value of a word's first 0 to 8 digits. */
    public static long value(long word, int count) {
        int half = halfShift(count);
        return value(word << half << half);
    }

    /** Half of the shift that drops what follows a word's first digits, since Java takes a shift by 64 as none. */
    public static int halfShift(int count) {
        return 4 * (Long.BYTES - count);
    }

    /** The leading zeros that make eight digits of so many, once they are shifted. */
    public static long padding(int count) {
        return ZEROS >>> (4 * count) >>> (4 * count);
    }

    /** The value of eight digits. */
    public static long value(long word) {
        long digits = word & 0x0F0F0F0F0F0F0F0FL;
        long pairs = (digits * 2561) >>> 8 & 0x00FF00FF00FF00FFL;
        long quads = (pairs * 6553601) >>> 16 & 0x0000FFFF0000FFFFL;
        return (quads * 42949672960001L) >>> 32;
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
