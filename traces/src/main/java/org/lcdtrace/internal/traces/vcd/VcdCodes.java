package org.lcdtrace.internal.traces.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.text.Encodings;

/** Maps the identifier codes of a dump to the row bits that they drive. */
final class VcdCodes {
    /** In {@link #oneLetter}: the code is not that of a one-bit signal. */
    static final long NOT_SCALAR = -1;

    /** For a signal's digits from the right, the row bits (both halves) that each drives; empty if none is wanted. */
    static final class Target {
        final long[] masks;

        Target(long[] masks) {
            this.masks = masks;
        }
    }

    private static final Target UNWANTED = new Target(new long[0]);

    /** The row bits of each one-character code, which is all that an analyzer's dump has. */
    final long[] oneLetter = new long[256];

    private final Map<String, Target> longCodes = new HashMap<>();

    // Open addressing on codes of up to eight bytes, so that a look-up allocates nothing.
    private final long[] keys;
    private final @Nullable Target[] targets;

    private int longest;

    VcdCodes(VcdHeader header, int[] selection) {
        keys = new long[Integer.highestOneBit(header.signals.size() + 1) * 4];
        targets = new Target[keys.length];
        Arrays.fill(oneLetter, NOT_SCALAR);
        for (Map.Entry<String, VcdHeader.Signal> entry : header.signals.entrySet()) {
            Target target = target(entry.getValue(), header.channels, selection);
            byte[] code = entry.getKey().getBytes(UTF_8);
            longest = Math.max(longest, code.length);
            if (code.length > Long.BYTES) {
                longCodes.put(entry.getKey(), target);
                continue;
            }
            long key = key(code, 0, code.length);
            int slot = slot(key);
            keys[slot] = key;
            targets[slot] = target;
            if (code.length == 1 && entry.getValue().width() == 1) {
                oneLetter[code[0] & 0xFF] = target.masks.length == 0 ? 0 : target.masks[0];
            }
        }
    }

    private static Target target(VcdHeader.Signal signal, List<Channel> channels, int[] selection) {
        long[] masks = null;
        for (int bit = 0; bit < selection.length; bit++) {
            int digit = selection[bit] < 0 ? -1 : channels.get(selection[bit]).wire() - signal.firstWire();
            if (digit >= 0 && digit < signal.width()) {
                masks = masks == null ? new long[signal.width()] : masks;
                masks[digit] |= ChangeBatch.bothHalves(1 << bit);
            }
        }
        return masks == null ? UNWANTED : new Target(masks);
    }

    /** Null for a code that was never declared. */
    @Nullable
    Target find(byte[] bytes, int from, int to) {
        return to - from > Long.BYTES
                ? longCodes.get(Encodings.decode(bytes, from, to))
                : targets[slot(key(bytes, from, to))];
    }

    /** Whether a code is declared, but drives no row bit, as that of a signal of no width. */
    boolean isUnread(byte[] bytes, int from, int to) {
        Target target = find(bytes, from, to);
        return target != null && target.masks.length == 0;
    }

    /** Whether a code of this length could be the start of a longer one. */
    boolean mayContinue(int length) {
        return length < longest;
    }

    private static long key(byte[] bytes, int from, int to) {
        long key = 0;
        for (int i = from; i < to; i++) {
            key = key << 8 | (bytes[i] & 0xFF);
        }
        return key;
    }

    private int slot(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (keys.length - 1);
        while (targets[slot] != null && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
