package org.lcdtrace.internal.protocols.adapter;

import java.util.function.IntPredicate;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;

/**
 * Turns the words of a 16-bit bus into the bytes that an 8-bit one would carry. Commands and parameters use the low eight lines,
 * and pixels all sixteen, the high byte first (ILI9486L pp. 54-55).
 */
public final class WideWords implements TransferSink {
    private static final int LINES = Pin.DATA | Pin.maskOf(Pin.UPPER_DATA);
    private static final int[] UPPER_BITS =
            Pin.UPPER_DATA.stream().mapToInt(Pin::ordinal).toArray();

    private final IntPredicate startsPixels;
    private final TransferSink sink;
    private final Transfer part = new Transfer();

    /** A capture that starts among data starts among pixels, since those are nearly all of it. */
    private boolean inPixels = true;

    public WideWords(IntPredicate startsPixels, TransferSink sink) {
        this.startsPixels = startsPixels;
        this.sink = sink;
    }

    @Override
    public int dataPins() {
        return LINES;
    }

    @Override
    public void accept(Transfer word) {
        part.load(word);
        if (!word.data && !word.read) {
            inPixels = !word.reset && startsPixels.test(word.value & Pin.DATA);
        } else if (inPixels && word.isDataWrite()) {
            part.value = upper(word.value);
            part.unknown = upper(word.unknown);
            sink.accept(part);
        }
        part.value = word.value & Pin.DATA;
        // The sheets pack the pixels that are read back in several ways.
        part.unknown = inPixels && word.read ? Pin.DATA : word.unknown & Pin.DATA;
        sink.accept(part);
    }

    private static int upper(int pins) {
        int value = 0;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            value |= (pins >> UPPER_BITS[bit] & 1) << bit;
        }
        return value;
    }

    @Override
    public void resetEnded(long time) {
        sink.resetEnded(time);
    }
}
