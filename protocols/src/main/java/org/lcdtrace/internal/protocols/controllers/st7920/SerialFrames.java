package org.lcdtrace.internal.protocols.controllers.st7920;

import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.link.BitSink;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * The ST7920's serial frames (datasheet p26): five 1s, RW, RS and a 0, then each byte as two nibbles padded with four
 * 0s. Drivers send many bytes after one sync. Five 1s restart the count from anywhere, as no payload has so many.
 */
public final class SerialFrames implements BitSink {
    static final int FRAME_BITS = 24;

    private static final int SYNC_ONES = 5;
    private static final int HEADER_BITS = 3;
    private static final int BYTE_BITS = 16;
    private static final int PADDING = 0x0F0F;
    /** More than a driver loses by one slip. */
    private static final int FEWEST_FOREIGN_BYTES = 6;

    private static final int FEWEST_OWN_BYTES = 4;

    private enum Phase {
        HUNTING,
        HEADER,
        PAYLOAD
    }

    private final Diagnostics diagnostics;
    private final TransferSink sink;
    private final Transfer transfer = new Transfer();

    private Phase phase = Phase.HUNTING;
    private int ones;
    private int count;
    private int bits;
    private int unknownBits;
    private long firstBitAt;

    /** Set from a fault, or from the start, until the next good sync byte. Meanwhile no further fault is reported. */
    private boolean excused = true;

    private boolean sawSelect;
    private long goodBytes;
    /** The bits since the last byte that was framed as it should be, and when they began. */
    private long strayBits;

    private long strayFrom;
    private long lastBitAt;

    SerialFrames(Diagnostics diagnostics, TransferSink sink) {
        this.diagnostics = diagnostics;
        this.sink = sink;
    }

    @Override
    public void bit(long time, int bit, int unknown) {
        if (count == 0 && phase != Phase.HEADER) {
            firstBitAt = time;
        }
        strayFrom = strayBits++ == 0 ? time : strayFrom;
        lastBitAt = time;
        ones = (ones + 1) & -bit;
        bits = bits << 1 | bit;
        unknownBits = unknownBits << 1 | unknown;
        count++;
        if (ones >= SYNC_ONES) {
            sync(time);
        } else if (phase == Phase.PAYLOAD) {
            if (count == BYTE_BITS) {
                deliver(time);
            }
        } else if (phase == Phase.HEADER) {
            header(time);
        } else if (count == FRAME_BITS && sawSelect) {
            excused = false;
            fault(time, "no sync byte follows CS");
        }
    }

    private void sync(long time) {
        if (phase == Phase.PAYLOAD && count != SYNC_ONES) {
            fault(
                    time,
                    "a sync byte cuts a byte short after "
                            + PlainText.count(Math.floorMod(count - SYNC_ONES, BYTE_BITS), "bit"));
        } else if (phase == Phase.HEADER) {
            fault(time, "more than five 1s in a row: a cut frame, or a read, which the serial bus does not have");
        }
        phase = Phase.HEADER;
        count = 0;
    }

    private void header(long time) {
        if (count < HEADER_BITS) {
            return;
        }
        count = 0;
        if ((bits & 1) != 0) {
            fault(time, "the sync byte does not end in 0");
            phase = Phase.HUNTING;
            sawSelect = false;
        } else {
            transfer.data = (bits & 2) != 0;
            phase = Phase.PAYLOAD;
            excused = false;
        }
    }

    private void deliver(long time) {
        count = 0;
        if ((bits & PADDING) != 0) {
            fault(time, "the four bits after a nibble are not all 0");
            if (ones > 0) {
                return; // the next sync byte may have begun
            }
        }
        if ((bits & PADDING) == 0 && !excused) {
            judgeStrayBits(strayBits - FRAME_BITS, firstBitAt);
            goodBytes++;
            strayBits = 0;
        }
        transfer.start = firstBitAt;
        transfer.latch = time;
        transfer.time = time;
        transfer.value = payload(bits);
        transfer.unknown = payload(unknownBits);
        sink.accept(transfer);
    }

    /** A lost or an extra clock would not leave whole bytes. */
    private void judgeStrayBits(long stray, long until) {
        if (stray >= Byte.SIZE * FEWEST_FOREIGN_BYTES
                && stray % Byte.SIZE == 0
                && goodBytes >= FEWEST_OWN_BYTES
                && !diagnostics.isInDoubt()) {
            diagnostics.report(
                    Findings.FOREIGN_TRAFFIC,
                    strayFrom,
                    until,
                    Pin.SID.mask(),
                    () -> stray / Byte.SIZE
                            + " bytes among the display's frames are no frames, and look like another device's");
        }
    }

    @Override
    public void finish() {
        judgeStrayBits(strayBits, lastBitAt);
    }

    private static int payload(int frame) {
        return (frame >> 8 & 0xF0) | (frame >> 4 & 0x0F);
    }

    @Override
    public void selected() {
        sawSelect = true;
    }

    /** CS low discards a partial byte. Whether a new sync is then needed is unconfirmed; here it is not. */
    @Override
    public void deselected(long time) {
        if (phase == Phase.HEADER || (phase == Phase.PAYLOAD && count > 0)) {
            fault(time, "CS falls in the middle of a byte");
            phase = Phase.HUNTING;
        }
        count = 0;
        ones = 0;
    }

    @Override
    public void restart() {
        phase = Phase.HUNTING;
        count = 0;
        ones = 0;
        excused = true;
        sawSelect = false;
        strayBits = 0;
    }

    @Override
    public int shortestTransfer() {
        return FRAME_BITS;
    }

    private void fault(long time, String detail) {
        if (!excused) {
            diagnostics.report(ChipFindings.BROKEN_FRAME, firstBitAt, time, Pin.SID.mask(), () -> detail);
        }
        excused = true;
    }
}
