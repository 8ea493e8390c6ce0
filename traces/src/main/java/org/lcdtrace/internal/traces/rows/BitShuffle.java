package org.lcdtrace.internal.traces.rows;

/** Moves bits to other positions with one table look-up for each byte. */
public final class BitShuffle {
    private final int[] table;
    private final int bytes;

    /** Takes, for each bit of the result, the bit of the input (0 to 63) that it comes from, or -1. */
    public BitShuffle(int[] sources) {
        int highest = 0;
        for (int source : sources) {
            highest = Math.max(highest, source);
        }
        bytes = highest / 8 + 1;
        table = new int[bytes * 256];
        for (int bit = 0; bit < sources.length; bit++) {
            int source = sources[bit];
            for (int value = 0; source >= 0 && value < 256; value++) {
                table[source / 8 * 256 + value] |= (value >> (source % 8) & 1) << bit;
            }
        }
    }

    public int apply(long bits) {
        return bytes == 1 ? table[(int) bits & 0xFF] : applyToEach(bits);
    }

    private int applyToEach(long bits) {
        int result = 0;
        for (int i = 0; i < bytes; i++) {
            result |= table[i * 256 + ((int) (bits >>> (8 * i)) & 0xFF)];
        }
        return result;
    }

    /** The same for an input that lies in an array, lowest byte first. */
    public int apply(byte[] input, int at) {
        return bytes == 1 ? table[input[at] & 0xFF] : applyToEach(input, at);
    }

    private int applyToEach(byte[] input, int at) {
        int result = 0;
        for (int i = 0; i < bytes; i++) {
            result |= table[i * 256 + (input[at + i] & 0xFF)];
        }
        return result;
    }

    /** Moves the channels of rows in place, and drops those that no longer change anything. Takes and returns the last state. */
    public long apply(ChangeBatch batch, long before) {
        long[] times = batch.times;
        long[] states = batch.states;
        int[] lowestByte = table;
        long last = before;
        int kept = 0;
        for (int i = 0, rows = batch.size; i < rows; i++) {
            long row = states[i];
            long state = row >>> Byte.SIZE == 0 ? Integer.toUnsignedLong(lowestByte[(int) row]) : applyToState(row);
            if (state != last) {
                if (kept < i) {
                    times[kept] = times[i];
                }
                states[kept++] = state;
                last = state;
            }
        }
        batch.size = kept;
        return last;
    }

    private long applyToState(long state) {
        int unknown = ChangeBatch.unknown(state);
        return ChangeBatch.state(apply(state), unknown == 0 ? 0 : apply(unknown));
    }

    /** The same for a whole stream. */
    public ChangeStream applyTo(ChangeStream source) {
        return new ChangeStream() {
            private long last = ChangeBatch.NO_STATE;

            @Override
            public boolean next(ChangeBatch batch) {
                while (source.next(batch)) {
                    last = apply(batch, last);
                    if (batch.size > 0) {
                        return true;
                    }
                }
                return false;
            }
        };
    }
}
