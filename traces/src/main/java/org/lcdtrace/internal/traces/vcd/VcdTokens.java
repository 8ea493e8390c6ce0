package org.lcdtrace.internal.traces.vcd;

import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.text.ByteWindow;

/** Splits a dump at white space, whatever its line layout, and counts lines for messages. */
final class VcdTokens {
    final ByteWindow window;
    final byte lineEnd;
    long line = 1;

    /** The current token is the window's bytes from start to end. */
    int start;

    int end;

    VcdTokens(ByteWindow window) {
        this.window = window;
        int at = window.position;
        while (at < window.limit && window.bytes[at] != '\n') {
            at++;
        }
        lineEnd = (byte) (at < window.limit ? '\n' : '\r');
    }

    static boolean isSpace(byte c) {
        return (c & 0xFF) <= ' ';
    }

    boolean next() {
        byte[] bytes = window.bytes;
        while (true) {
            if (window.position == window.limit && !window.refill()) {
                return false;
            }
            if (!isSpace(bytes[window.position])) {
                break;
            }
            line += bytes[window.position++] == lineEnd ? 1 : 0;
        }
        int length = 1;
        while ((window.position + length < window.limit || window.refill())
                && !isSpace(bytes[window.position + length])) {
            length++;
        }
        if (length == Limits.LINE_BYTES) {
            throw error("a word of over 1 MB, which no dump has. Export the capture again.");
        }
        start = window.position;
        end = start + length;
        window.position = end;
        return true;
    }

    /** Gives the current token again at the next call. */
    void unread() {
        window.position = start;
    }

    /** Whether the file stops right at this token, which may therefore be incomplete. */
    boolean touchesEnd() {
        return end == window.limit && window.hasEnded();
    }

    String text() {
        return window.text(start, end);
    }

    InputException error(String problem) {
        return InputException.at(window.name(), line, problem);
    }
}
