package org.lcdtrace.internal.traces.vcd;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.text.ByteWindow;
import org.lcdtrace.internal.traces.text.Decimals;
import org.lcdtrace.internal.traces.text.Digits;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** The body of a dump. The common tokens have a fast loop; every token also has the general path. */
final class VcdChanges implements ChangeStream {
    private static final long LEVELS = 0xFFFF_FFFFL;
    private static final long NOT_A_VALUE = 1;
    private static final int LONGEST_STAMP = 2 * Long.BYTES;

    /** Eight digits of such ticks cannot carry a time past what a long holds. */
    private static final long LONGEST_FAST_TICK = Times.MILLI;

    private static final long FEMTOS_PER_PICO = 1000;

    private static final long SETTLE_MILLIS = 20;

    private final VcdTokens tokens;
    private final ByteWindow window;
    private final VcdCodes codes;
    private final Capture capture;
    private final long tickFemtos;
    private final long tickPicos;
    private final long unknownAll;
    private final byte[] vector = new byte[VcdHeader.WIDEST];

    // The last timestamp: "#" and its leading digits, where its last eight digits are, and its time without those.
    private long stampMask;
    private long stampHead = -1;
    private int stampTail;
    private int stampLength;
    private int stampShift;
    private long stampPadding;
    private long stampBase;

    private long time;
    private long state;
    private long emitted = ChangeBatch.NO_STATE;
    private boolean started;
    private boolean finished;

    VcdChanges(VcdTokens tokens, VcdHeader header, int[] selection, long tickFemtos, Capture capture) {
        this.tokens = tokens;
        this.window = tokens.window;
        this.codes = new VcdCodes(header, selection);
        this.capture = capture;
        this.tickFemtos = tickFemtos;
        tickPicos = tickFemtos % FEMTOS_PER_PICO == 0 ? tickFemtos / FEMTOS_PER_PICO : 0;
        int selected = 0;
        for (int bit = 0; bit < selection.length; bit++) {
            selected |= selection[bit] < 0 ? 0 : 1 << bit;
        }
        unknownAll = ChangeBatch.state(0, selected);
        state = unknownAll;
    }

    long time() {
        return time;
    }

    @Override
    public boolean next(ChangeBatch batch) {
        batch.size = 0;
        while (!finished && !batch.isFull()) {
            if (started) {
                scan(batch);
            }
            if (window.staysDry(0) && pause(batch)) {
                break;
            }
            if (!batch.isFull() && !token(batch)) {
                finished = true;
                flush(batch);
                if (window.isCutShort()) {
                    cutShort();
                }
            }
        }
        return batch.size > 0;
    }

    /** Gives the rows that a live dump has so far, or else waits for its next line. Returns whether there are any. */
    private boolean pause(ChangeBatch batch) {
        // A row is whole only at the next timestamp, which may be long in coming.
        if (batch.size == 0 && window.staysDry(SETTLE_MILLIS)) {
            flush(batch);
        }
        boolean more = true;
        while (more && batch.size == 0 && window.staysDry(0)) {
            more = window.refill();
        }
        return batch.size > 0;
    }

    /**
     * Takes 0 or 1 for one-letter codes, and timestamps that differ from the last only in their final eight digits.
     * Since the length is known, no token's position waits for the one before it to be parsed.
     */
    private void scan(ChangeBatch batch) {
        byte[] bytes = window.bytes;
        long[] oneLetter = codes.oneLetter;
        long[] times = batch.times;
        long[] states = batch.states;
        int lineEnd = tokens.lineEnd;
        int safe = window.limit - 2 * LONGEST_STAMP;
        int at = window.position;
        int size = batch.size;
        int lines = 0;
        long now = time;
        long current = state;
        long last = emitted;
        while (at < safe) {
            long word = Digits.word(bytes, at);
            int after;
            if ((word & 0xFE) == '0') {
                long mask = oneLetter[(int) (word >>> 8) & 0xFF];
                after = (int) (word >>> 16) & 0xFF;
                if (after > ' ' || mask == VcdCodes.NOT_SCALAR) {
                    break;
                }
                current = (current & ~mask) | (mask & LEVELS & -(word & 1));
                at += 3;
            } else if ((word & stampMask) == stampHead) {
                long tail = Digits.word(bytes, at + stampTail) << stampShift | stampPadding;
                long next = stampBase + Digits.value(tail) * tickPicos;
                after = bytes[at + stampLength] & 0xFF;
                if (after > ' ' || !Digits.allDigits(tail) || next <= now || size == times.length) {
                    break;
                }
                times[size] = now;
                states[size] = current;
                size += current == last ? 0 : 1;
                last = current;
                now = next;
                at += stampLength + 1;
            } else if ((word & 0xFF) <= ' ') {
                after = (int) word & 0xFF;
                at++;
            } else {
                break;
            }
            lines += after == lineEnd ? 1 : 0;
        }
        window.position = at;
        tokens.line += lines;
        batch.size = size;
        time = now;
        state = current;
        emitted = last;
    }

    /** Teaches the fast loop the shape of the timestamp that was just read. */
    private void learnStamp() {
        int length = tokens.end - tokens.start;
        int headLength = Math.max(1, length - Long.BYTES);
        long tail = Digits.word(window.bytes, tokens.start + headLength);
        long head = Digits.word(window.bytes, tokens.start);
        int tailLength = length - headLength;
        boolean plain = length <= LONGEST_STAMP
                && Digits.count(tail) >= tailLength
                && Digits.count(head >>> 8) >= headLength - 1;
        if (plain && tickPicos > 0 && tickPicos < LONGEST_FAST_TICK) {
            stampMask = -1L >>> (Long.SIZE - 8 * headLength);
            stampHead = head & stampMask;
            stampTail = headLength;
            stampLength = length;
            stampShift = 2 * Digits.halfShift(tailLength);
            stampPadding = Digits.padding(tailLength);
            stampBase = time - Digits.value(tail, tailLength) * tickPicos;
        }
    }

    /** Returns false at the end of the file. */
    private boolean token(ChangeBatch batch) {
        if (!tokens.next()) {
            return false;
        }
        switch (window.bytes[tokens.start]) {
            case '#' -> timestamp(batch);
            case '$' -> keyword();
            case 'b', 'B' -> vector();
            case 'r', 'R', 's', 'S' -> {
                if (!tokens.next()) {
                    cutShort();
                }
            }
            default -> {
                vector[0] = window.bytes[tokens.start];
                if (tokens.end - tokens.start > 1 || bits(vector[0]) == NOT_A_VALUE) {
                    assign(1, tokens.start + 1);
                } else if (tokens.next()) {
                    assign(1, tokens.start); // a space before the code
                } else {
                    cutShort();
                }
            }
        }
        return true;
    }

    private void timestamp(ChangeBatch batch) {
        long next = picos(tokens.start + 1, tokens.end);
        if (Decimals.isValue(next) && (next >= time || !started)) {
            if (started && next > time) {
                flush(batch);
            }
            time = next;
            started = true;
            learnStamp();
        } else if (next == Decimals.TOO_LARGE) {
            throw tokens.error("the time " + PlainText.quote(tokens.text()) + " " + Limits.TIME_ADVICE);
        } else {
            reject(next == Decimals.INVALID ? "is not a timestamp" : "is earlier than the timestamp before it");
        }
    }

    private long picos(int from, int to) {
        long factor = tickFemtos;
        int exponent = -3;
        while (factor % 10 == 0) {
            factor /= 10;
            exponent++;
        }
        long value = Decimals.parse(window.bytes, from, to, exponent, '.');
        if (factor == 1 || !Decimals.isValue(value)) {
            return value;
        }
        // A timescale such as 62.5 ns: the product must be formed before it is rounded.
        try {
            BigDecimal exact = new BigDecimal(window.text(from, to))
                    .multiply(BigDecimal.valueOf(tickFemtos, 3))
                    .setScale(0, RoundingMode.HALF_UP);
            return exact.abs().compareTo(BigDecimal.valueOf(Limits.TIME)) > 0 ? Decimals.TOO_LARGE : exact.longValue();
        } catch (NumberFormatException e) {
            return Decimals.INVALID;
        }
    }

    private void flush(ChangeBatch batch) {
        if (state != emitted && started) {
            batch.add(time, state);
            emitted = state;
        }
    }

    private void keyword() {
        switch (tokens.text()) {
            case "$dumpoff" -> state = unknownAll;
            case "$dumpvars", "$dumpall", "$dumpon", "$end" -> {}
            default -> {
                boolean closed = false;
                while (!closed && tokens.next()) {
                    closed = tokens.text().equals("$end");
                }
                if (!closed) {
                    cutShort();
                }
            }
        }
    }

    private void vector() {
        int digits = Math.min(tokens.end - tokens.start - 1, vector.length);
        System.arraycopy(window.bytes, tokens.end - digits, vector, 0, digits);
        int valid = 0;
        while (valid < digits && bits(vector[valid]) != NOT_A_VALUE) {
            valid++;
        }
        if (valid > 0 && valid < digits && codes.find(window.bytes, tokens.end - digits + valid, tokens.end) != null) {
            assign(valid, tokens.end - digits + valid); // no space before the code
        } else if (!tokens.next()) {
            cutShort();
        } else if (digits > 0) {
            assign(digits, tokens.start);
        } else if (!codes.isUnread(window.bytes, tokens.start, tokens.end)) {
            reject("is given no digits");
        }
    }

    /** Gives the digits in {@link #vector} to the signal whose code ends the current token. */
    private void assign(int digits, int code) {
        if (tokens.touchesEnd() && codes.mayContinue(tokens.end - code)) {
            cutShort();
            return;
        }
        VcdCodes.Target target = codes.find(window.bytes, code, tokens.end);
        if (target == null || bits(vector[0]) == NOT_A_VALUE) {
            reject("is not a value of a declared signal");
            return;
        }
        // A short value is extended to the left with 0, or with its x or z.
        long padding = bits(vector[0]) & ~LEVELS;
        long[] masks = target.masks;
        for (int digit = 0; digit < masks.length; digit++) {
            long bits = digit < digits ? bits(vector[digits - 1 - digit]) : padding;
            if (bits == NOT_A_VALUE) {
                reject("is given a digit that is not 0, 1, x or z");
                return;
            }
            state = (state & ~masks[digit]) | (masks[digit] & bits);
        }
        started = true;
    }

    /** The row bits for one of VHDL's nine values, or {@link #NOT_A_VALUE}. */
    private static long bits(byte value) {
        return switch (value) {
            case '0', 'l', 'L' -> 0;
            case '1', 'h', 'H' -> LEVELS;
            case 'x', 'X', 'z', 'Z', 'u', 'U', 'w', 'W', '-' -> ~LEVELS;
            default -> NOT_A_VALUE;
        };
    }

    private void reject(String problem) {
        if (!tokens.touchesEnd()) {
            throw tokens.error(PlainText.quote(tokens.text()) + " " + problem + ". Export the capture again.");
        }
        cutShort();
    }

    private void cutShort() {
        capture.cutShort("at line " + tokens.line);
    }
}
