package org.lcdtrace.internal.protocols.module;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;

/**
 * Weighs how much more likely some traffic is from a driver of this controller than from chance, in bits. The
 * weights are rough logarithms of how often drivers send each byte, against 1 in 256.
 */
public abstract class Grammar implements TransferSink {
    /** A repeated byte is no new evidence: an idle or periodic signal repeats too. */
    private static final int COUNTED_REPEATS = 3;

    private static final double FAULT = -8;
    private static final int COMMANDS = 256;

    /** Drivers repeat a command this often in a reset by instruction. Only shifts, which weigh little, run longer. */
    private static final int LONGEST_RUN = 4;

    private static final double SETS_STATE = 3;

    private final byte[] seen = new byte[2 * COMMANDS];
    private int lastKey;
    private int repeats;
    private int lastData;
    private int counted;
    private double score;
    private double against;
    private boolean addressed;
    private boolean written;
    private boolean strobeIsKnown;

    @Override
    public final void accept(Transfer transfer) {
        int key = transfer.pack();
        repeats = key == lastKey ? repeats + 1 : 0;
        lastKey = transfer.read ? lastKey : key;
        if (transfer.isCommand()) {
            command(transfer.value, transfer.narrow);
        } else if (transfer.isDataWrite()) {
            written = true;
            counted = transfer.value == lastData + 1 ? counted + 1 : 0;
            lastData = transfer.value;
            if (transfer.narrow) {
                fault();
            } else {
                data(transfer.value);
            }
        }
    }

    protected abstract void command(int value, boolean narrow);

    protected abstract void data(int value);

    protected final void weighCommand(int value, double bits) {
        addressed |= bits > 0;
        if (repeats < LONGEST_RUN) {
            weigh(value, bits);
        } else if (bits > SETS_STATE && !strobeIsKnown) {
            score--; // a long run of one command is a sign that a clock was mistaken for the strobe
        }
    }

    protected final void weighData(int value, double bits) {
        if (repeats == 0) {
            weigh(COMMANDS + value, bits);
        }
    }

    /** For a place that is drawn at, by a number below 256. */
    protected final void weighPlace(int place, double bits) {
        addressed = true;
        weigh(COMMANDS + place, bits);
    }

    protected final void weighOnce(double bits) {
        add(bits);
    }

    protected final void startFrom(double bits) {
        score = bits;
    }

    private void add(double bits) {
        score += bits;
        against -= Math.min(bits, 0);
    }

    private void weigh(int key, double bits) {
        if (seen[key] < COUNTED_REPEATS) {
            seen[key]++;
            add(bits);
        }
    }

    /** Something that no working driver does. */
    public final void fault() {
        add(FAULT);
    }

    /** Counts a fault in the framing of the bus as one in the traffic. */
    public final Diagnostics faults() {
        return new FramingFaults() {
            @Override
            void found() {
                fault();
            }
        };
    }

    /** The weight of a byte as a character on a display. */
    protected static double textBits(int code) {
        if (code == ' ' || (code >= 'a' && code <= 'z')) {
            return 2;
        }
        if ((code >= 'A' && code <= 'Z') || (code >= '0' && code <= ':') || code == '.') {
            return 1.2;
        }
        if (code > ' ' && code < 0x80) {
            return -0.5;
        }
        return code < 8 || code == 0xDF || code == 0xFF ? -1 : -3;
    }

    /** The score cannot be positive until both a likely command and a data byte have been seen. */
    public final double score() {
        return addressed && written ? score : Math.min(score, 0);
    }

    /** Whether this data byte is the code after the last one, as in a table of the font. That is no text in any encoding. */
    protected final boolean countsUp() {
        return counted >= 2;
    }

    /** The score of traffic that need not have both commands and data. */
    public final double plainScore() {
        return score;
    }

    /** The sum of all that spoke against this reading. */
    public final double against() {
        return against;
    }

    public final boolean sawData() {
        return written;
    }

    /** With a strobe that has its name, a command may repeat any number of times. */
    public final Grammar trustingTheStrobe() {
        strobeIsKnown = true;
        return this;
    }
}
