package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** Counts off the clocks of a chip's answer, and takes its bits from the line that has them. */
final class ReplyClocks {
    private int left;
    private boolean endsAtCommand;

    /** The pin that the last answer came on, or 0 if the capture does not show it. */
    private int line;

    void begin(ReplyAhead held, boolean selectMoves) {
        ReplyAhead.Span span = held.span(selectMoves);
        left = span.clocks();
        endsAtCommand = span.endsAtCommand();
        if (left > 0) {
            line = held.line(span, line);
        }
    }

    void stop() {
        left = 0;
    }

    void registerSelectFell() {
        left = endsAtCommand ? 0 : left;
    }

    boolean goOn() {
        return left > 0;
    }

    void take(long time, long latched, BitSink frames) {
        left--;
        boolean known = (line & ~ChangeBatch.unknown(latched)) != 0;
        frames.replyBit(time, (ChangeBatch.levels(latched) & line) == 0 ? 0 : 1, known ? 0 : 1);
    }
}
