package org.lcdtrace.internal.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.listing.Folding;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.traces.text.PlainText;

/** What is aligned as one: a command with its parameters, or a run of data. */
public final class Item {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** Its first instruction; for parameters that come before their command, the command. */
    Instruction first;

    /** Equal for items that do the same. */
    long key;

    long start;
    long end;

    /** From its end to the start of whatever came next, or -1. */
    long wait = -1;

    long count;
    private byte[] bytes = new byte[4];
    private int kept;

    /** The last parameter of a command, which says what the whole of it means. */
    private @Nullable Instruction lastParameter;

    Item(Instruction instruction) {
        first = instruction.copy();
        start = instruction.start;
    }

    /** Only so many bytes are kept, but all count, except for the bits to ignore. */
    void add(Instruction instruction, int ignored, int mostKept) {
        int value = instruction.value;
        if (kept == count && kept < Math.max(mostKept, Long.BYTES)) {
            bytes = kept < bytes.length ? bytes : Arrays.copyOf(bytes, 2 * kept);
            bytes[kept++] = (byte) value;
        }
        // What a read gives is the chip's doing.
        int flags = (instruction.data ? 1 : 0)
                | (instruction.read ? 2 : 0)
                | (instruction.reset ? 4 : 0)
                | instruction.chips << 3;
        key = mix(key, flags << 16 | (instruction.read ? 0 : instruction.unknown << 8 | (value & ~ignored)));
        count++;
        end = instruction.time;
        if (instruction.parameter > 0) {
            lastParameter = instruction.copy();
        }
    }

    static long mix(long hash, long value) {
        long mixed = (hash + value + 1) * MIXER;
        return mixed ^ mixed >>> 29;
    }

    int keptBytes() {
        return kept;
    }

    boolean isRun() {
        return first.data && first.parameter == 0;
    }

    /** How many of its first bytes are known to be another's too. */
    public int sharedBytes(Item other) {
        int mismatch = Arrays.mismatch(bytes, 0, kept, other.bytes, 0, other.kept);
        return first.operation.equals(other.first.operation) ? (mismatch < 0 ? kept : mismatch) : 0;
    }

    /** Whether it could be the other, cut off by the end of its capture. */
    boolean begins(Item other) {
        return key == other.key || (count < other.count && sharedBytes(other) == Math.min(kept, other.kept));
    }

    public long number() {
        return first.number;
    }

    public long time() {
        return first.time;
    }

    public String title() {
        return first.operation.title();
    }

    /** Its bytes in hex, from a place and up to a number. */
    public String hex(int from, int most) {
        int to = Math.min(kept, from + most);
        return ((from > 0 ? "… " : "")
                        + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, Math.min(from, to), to)
                        + (to < count ? " …" : ""))
                .strip();
    }

    /** In words, with the bytes from a place on. */
    public String describe(int from, int most) {
        if (first.reset) {
            return title();
        }
        if (!isRun()) {
            String effect = (lastParameter == null ? first : lastParameter).effect();
            return hex(from, most) + "  " + (title() + " " + first.fields()).strip()
                    + (effect.isEmpty() ? "" : ": " + effect);
        }
        String text = new String(bytes, Math.min(from, kept), Math.max(0, Math.min(kept - from, 2 * most)), ISO_8859_1);
        boolean readable =
                first.character != 0 && !text.isEmpty() && text.chars().allMatch(code -> code >= ' ' && code <= '~');
        return Folding.runTitle(first.operation, count)
                + (from > 0 ? ", from byte " + PlainText.number(from + 1L) : "") + ": "
                + (readable ? "\"" + text + (from + text.length() < count ? "…\"" : "\"") : hex(from, most));
    }
}
