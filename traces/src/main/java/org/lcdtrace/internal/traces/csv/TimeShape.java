package org.lcdtrace.internal.traces.csv;

import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.text.Decimals;
import org.lcdtrace.internal.traces.text.Digits;

/**
 * The layout of a plain time: digits, and perhaps a point and more digits, as up to three groups of eight. Rows mostly
 * keep a layout, so that the place of a row is known before the one above it is parsed.
 */
final class TimeShape {
    /** From {@link #read}: the time has another layout. It is below any time that was read before. */
    static final long MISMATCH = Long.MIN_VALUE;

    int length;

    private final int exponent;
    private final byte point;

    // For each group: where it starts, how far its word is shifted to drop what follows it, and the zeros shifted in.
    private int secondAt;
    private int thirdAt;
    private int firstShift;
    private int secondShift;
    private int thirdShift;
    private long firstZeros;
    private long secondZeros;
    private long thirdZeros;

    /** The place of the point, and the byte that is there: the point, or else the delimiter. */
    private int markAt;

    private byte mark;
    private long secondScale;
    private long leadingUnit;
    private long multiplier;
    private long divisor;
    private long mostLeading;

    /** Takes the power of ten that gives picoseconds, which is 0 to 12. */
    TimeShape(int exponent, char point) {
        this.exponent = exponent;
        this.point = (byte) point;
    }

    /** Takes on the layout of the time that starts here, and returns false if it is not a plain one. */
    boolean measure(byte[] bytes, int at) {
        int first = Digits.count(Digits.word(bytes, at));
        boolean fraction = first < Long.BYTES && bytes[at + first] == point;
        secondAt = fraction ? first + 1 : first;
        int second = Digits.count(Digits.word(bytes, at + secondAt));
        thirdAt = secondAt + second;
        int third = fraction ? Digits.count(Digits.word(bytes, at + thirdAt)) : 0;
        length = thirdAt + third;
        markAt = fraction ? first : length;
        mark = bytes[at + markAt];
        firstShift = Digits.halfShift(first);
        secondShift = Digits.halfShift(second);
        thirdShift = Digits.halfShift(third);
        firstZeros = Digits.padding(first);
        secondZeros = Digits.padding(second);
        thirdZeros = Digits.padding(third);
        secondScale = Decimals.powerOfTen(second);
        int scale = exponent - (fraction ? second + third : 0);
        multiplier = Decimals.powerOfTen(Math.max(scale, 0));
        divisor = Decimals.powerOfTen(Math.max(-scale, 0));
        leadingUnit = Decimals.powerOfTen(Math.max(scale + third, 0));
        mostLeading = Limits.TIME / leadingUnit;
        return first > 0 && scale + third >= 0;
    }

    /** Picoseconds, or {@link #MISMATCH}. */
    long read(byte[] bytes, int at) {
        long first = Digits.word(bytes, at) << firstShift << firstShift | firstZeros;
        long second = Digits.word(bytes, at + secondAt) << secondShift << secondShift | secondZeros;
        long third = Digits.word(bytes, at + thirdAt) << thirdShift << thirdShift | thirdZeros;
        long leading = Digits.value(first) * secondScale + Digits.value(second);
        if (!Digits.allDigits(first)
                || !Digits.allDigits(second)
                || !Digits.allDigits(third)
                || bytes[at + markAt] != mark) {
            return MISMATCH;
        }
        long rest = Digits.value(third) * multiplier;
        // Saleae Logic 1 writes more decimals than picoseconds have.
        return leading >= mostLeading
                ? MISMATCH
                : leading * leadingUnit + (divisor == 1 ? rest : (rest + divisor / 2) / divisor);
    }
}
