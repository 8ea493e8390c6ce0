package org.lcdtrace.internal.protocols.link;

import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/**
 * The rows after a read command, held back until they show which clocks are the chip's answer and which line has it. A
 * driver may send the command and write on, and without a select nothing marks the end of an answer.
 */
final class ReplyAhead {
    /** Several times the longest answer of a fixed length. */
    private static final int MOST_CLOCKS = 128;

    private static final int MOST_ROWS = 32 * MOST_CLOCKS;

    /** The rows as the link was given them. */
    final Recording rows = new Recording();

    private final Reply reply;
    private final int wordBits;
    private final LinkContext context;
    private final long[] latched = new long[MOST_CLOCKS];
    private int count;
    private long previous;
    private boolean ended;

    /** How many clocks the answer takes at most, and whether D/C going low ends it sooner. */
    record Span(int clocks, boolean endsAtCommand) {
        static final Span NONE = new Span(0, false);
        static final Span TO_DESELECT = new Span(Reply.UNTIL_DESELECTED, false);
        static final Span TO_COMMAND = new Span(Reply.UNTIL_DESELECTED, true);
    }

    /** In the states here, CS is high while the chip is selected. */
    ReplyAhead(Reply reply, int wordBits, LinkContext context, long state) {
        this.reply = reply;
        this.wordBits = wordBits;
        this.context = context;
        previous = state;
    }

    /** Returns true once more rows would tell no more. */
    boolean add(long time, long row, long state) {
        rows.add(time, row);
        int changed = ChangeBatch.changed(previous, state);
        if (Pin.SCLK.in(changed & ChangeBatch.levels(state))) {
            latched[count++] = context.exactTimes() ? previous : state;
        }
        previous = state;
        ended = !Pin.CS.in(ChangeBatch.levels(state)) || (changed & ResetLine.PINS) != 0;
        return ended || count == (reply.inWords() ? wordBits : MOST_CLOCKS) || rows.size() == MOST_ROWS;
    }

    /** Takes whether the select has been seen to end a transfer. */
    Span span(boolean selectMoves) {
        if (reply.inWords()) {
            boolean leadsWithOne = wordBits > Byte.SIZE && Pin.SID.in(ChangeBatch.levels(latched[0]));
            return count == wordBits && (leadsWithOne || isData(Byte.SIZE - 1)) ? new Span(wordBits, false) : Span.NONE;
        }
        if (count == 0 || showsCommandWithData()) {
            return Span.NONE;
        }
        int length = reply.clocks();
        boolean endsBySelect = reply.isEndless()
                ? ended || selectMoves
                : ended && (count < length + Byte.SIZE || stillUntil(Pin.SID, length + 1) == count);
        int border = nextBorder(0);
        if (isData(Byte.SIZE - 1) && reply.kind() != Reply.Kind.STATUS) {
            /* No read command takes parameters. */
            boolean commandFollows =
                    reply.isEndless() && count - nextBorder(Byte.SIZE) >= Byte.SIZE && movesOnlyBetweenBytes();
            return endsBySelect && !commandFollows && (ended || !isData(count - 1))
                    ? Span.TO_DESELECT
                    : Span.TO_COMMAND;
        }
        if (endsBySelect) {
            return Span.TO_DESELECT;
        }
        if (!reply.isEndless() && (border < count || ended) && border >= length && border % wordBits != 0) {
            /* The words after it are whole only if the dummy clock, and any spare one, were sent. */
            return new Span(length + (border - length) % wordBits, false);
        }
        return bySilence();
    }

    /** A host that listens keeps its own line still. */
    private Span bySilence() {
        int still = stillUntil(Pin.SID, 0);
        int length = reply.isEndless() ? still - still % wordBits : reply.clocks();
        boolean heard =
                stillUntil(Pin.MISO, 0) < Math.min(length, count) || Pin.SID.in(ChangeBatch.unknown(latched[0]));
        if (length == 0 || isData(Byte.SIZE - 1) || (still < Math.min(length, count) && !heard)) {
            context.diagnostics()
                    .assume(
                            "CS does not rise soon after a read command, so the bytes after it are taken as writes. If a reply shows here as commands, raise CS after each read.");
            return Span.NONE;
        }
        return new Span(wordBits == Byte.SIZE ? length + Math.floorMod(-length, Byte.SIZE) : length, false);
    }

    private boolean showsCommandWithData() {
        int border = nextBorder(0);
        return wordBits == Byte.SIZE
                && !isData(0)
                && border < count
                && count % Byte.SIZE == 0
                && movesOnlyBetweenBytes()
                && stillUntil(Pin.SID, 0) < Byte.SIZE
                && !Pin.SID.in(ChangeBatch.unknown(latched[0]));
    }

    private boolean movesOnlyBetweenBytes() {
        return IntStream.range(1, count)
                .allMatch(clock -> clock % Byte.SIZE == 0 || isData(clock) == isData(clock - 1));
    }

    private boolean isData(int clock) {
        return wordBits == Byte.SIZE && clock < count && Pin.RS.in(ChangeBatch.levels(latched[clock]));
    }

    private int nextBorder(int from) {
        return stillUntil(Pin.RS, from);
    }

    /** The first later clock that finds a pin at another level, or else the count of clocks. */
    private int stillUntil(Pin pin, int from) {
        int clock = from;
        while (clock < count && !pin.in(ChangeBatch.changed(latched[from], latched[clock]))) {
            clock++;
        }
        return Math.min(clock, count);
    }

    /** The pin with the answer, or 0. A line that keeps still may be idle while the chip answers on one that was not probed. */
    int line(Span span, int lastLine) {
        int end = Math.min(
                count, Math.min(reply.clocks(), span.endsAtCommand() ? nextBorder(Byte.SIZE - 1) : span.clocks()));
        int first = reply.dummyClocks();
        if (first >= end) {
            return 0;
        }
        if (Pin.MISO.in(context.probed()) && !Pin.MISO.in(ChangeBatch.unknown(latched[first]))) {
            int levels = ChangeBatch.levels(latched[first]);
            boolean linesAgree = stillUntil(Pin.SID, first) >= end && Pin.MISO.in(levels) == Pin.SID.in(levels);
            if (Pin.MISO.in(lastLine) || stillUntil(Pin.MISO, first) < end || linesAgree) {
                return Pin.MISO.mask();
            }
        }
        boolean isHeard = stillUntil(Pin.SID, first) < end || (reply.inWords() && Pin.SID.in(lastLine));
        return isHeard && !repeatsOneByte(end) ? Pin.SID.mask() : 0;
    }

    /** Some hosts send a filler such as AA while they listen on another line. */
    private boolean repeatsOneByte(int end) {
        return end >= 2 * Byte.SIZE
                && reply.dummyClocks() > 0
                && reply.kind() != Reply.Kind.FETCHED
                && IntStream.range(Byte.SIZE, end)
                        .noneMatch(
                                clock -> Pin.SID.in(ChangeBatch.changed(latched[clock - Byte.SIZE], latched[clock])));
    }
}
