package org.lcdtrace.internal.traces.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.text.Digits;

/**
 * The fast path. After their time, the rows of a table of bits differ only in the lowest bit of each digit, so a
 * row is checked and read eight bytes at a time against one that the general path has accepted.
 */
final class RowTemplate {
    /** From {@link #read}: the row is of another shape. */
    static final long MISMATCH = ChangeBatch.NO_STATE;

    private static final int LONGEST = 256;
    private static final long GATHER_LOW_BITS = 0x0102040810204080L;

    /** From the end of the time to the start of the next row. */
    final int length;

    private final long[] expected;
    private final long[] fixed;
    private final long[] digits;
    private final int[] levels;

    private RowTemplate(byte[] bytes, int from, int to, int[] starts, List<LevelColumn> columns) {
        length = to - from;
        int words = (length + 7) / 8;
        expected = new long[words];
        fixed = new long[words];
        digits = new long[words];
        levels = new int[words * 256];
        for (LevelColumn column : columns) {
            int offset = starts[column.position] - from;
            digits[offset / 8] |= 1L << (offset % 8 * 8);
            for (int bits = 0; bits < 256; bits++) {
                levels[offset / 8 * 256 + bits] |= (bits >> (offset % 8) & 1) * column.selected();
            }
        }
        for (int word = 0; word < words; word++) {
            int used = Math.min(8, length - 8 * word);
            fixed[word] = (-1L >>> (64 - 8 * used)) & ~digits[word];
            expected[word] = Digits.word(bytes, from + 8 * word) & fixed[word];
        }
    }

    /** Learns from the row whose cells lie at starts and ends; null unless every column is a plain 0 or 1. */
    static @Nullable RowTemplate learn(
            byte[] bytes, int from, int to, int[] starts, int[] ends, List<LevelColumn> columns) {
        for (LevelColumn column : columns) {
            int start = starts[column.position];
            if (column.kind != LevelColumn.Kind.BIT
                    || ends[column.position] != start + 1
                    || (bytes[start] & 0xFE) != '0') {
                return null;
            }
        }
        return to - from > LONGEST ? null : new RowTemplate(bytes, from, to, starts, columns);
    }

    /** The state in the row whose time ends here, or {@link #MISMATCH}. */
    long read(byte[] bytes, int at) {
        long wrong = 0;
        int state = 0;
        for (int word = 0; word < expected.length; word++) {
            long text = Digits.word(bytes, at + 8 * word);
            wrong |= (text & fixed[word]) ^ expected[word];
            state |= levels[word * 256 + (int) (((text & digits[word]) * GATHER_LOW_BITS) >>> 56)];
        }
        return wrong == 0 ? Integer.toUnsignedLong(state) : MISMATCH;
    }
}
