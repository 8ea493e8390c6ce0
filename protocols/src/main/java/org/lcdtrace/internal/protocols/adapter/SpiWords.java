package org.lcdtrace.internal.protocols.adapter;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.link.BitSink;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.Reply;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.traces.text.PlainText;

/** Bytes from SPI bits, highest first: eight beside a D/C pin, or nine of which the first is D/C. */
public final class SpiWords implements BitSink {
    private final int wordBits;
    private final Diagnostics diagnostics;
    private final TransferSink sink;
    private final Transfer transfer = new Transfer();
    private final Replies replies;
    private final ReplyBytes replyBytes;
    private @Nullable Reply awaited;

    /** The last read that was answered, if nothing has been written since. */
    private @Nullable Reply answered;

    private int skipped;
    private int count;
    private int bits;
    private int unknownBits;
    private boolean registerUnknown;

    /** The leading bits belong to a word that began before the capture. */
    public SpiWords(LinkContext context, int wordBits, int leadingBits, Replies replies, TransferSink sink) {
        this.replies = context.isPartial() ? Replies.NONE : replies;
        replyBytes = new ReplyBytes(sink);
        this.wordBits = wordBits;
        this.sink = sink;
        diagnostics = context.diagnostics();
        skipped = leadingBits;
        transfer.partial = context.isPartial();
        transfer.registerUnknown = context.isPartial();
        if (leadingBits > 0) {
            diagnostics.assume(
                    "The capture is taken to start " + PlainText.count(leadingBits, "bit")
                            + " before the first whole byte. If the commands here make no sense, start the capture while the bus is idle.");
        }
    }

    @Override
    public boolean takesRegisterSelect() {
        return count == wordBits - 1;
    }

    @Override
    public void registerSelect(boolean high, boolean unknown) {
        transfer.data = high;
        registerUnknown = unknown;
    }

    @Override
    public void bit(long time, int bit, int unknown) {
        if (skipped > 0) {
            skipped--;
            return;
        }
        if (count++ == 0) {
            transfer.start = time;
            awaited = null;
            replyBytes.end();
        }
        bits = bits << 1 | bit;
        unknownBits = unknownBits << 1 | unknown;
        if (count == wordBits) {
            deliver(time);
        }
    }

    private void deliver(long time) {
        count = 0;
        if (wordBits > Byte.SIZE) {
            registerSelect(Hex.bit(bits, Byte.SIZE), Hex.bit(unknownBits, Byte.SIZE));
        } else if (registerUnknown) {
            diagnostics.reportPins(
                    Findings.UNKNOWN_LEVEL, time, time, Pin.RS.mask(), name -> "x or z latched on " + name);
        }
        transfer.latch = time;
        transfer.time = time;
        transfer.value = bits & 0xFF;
        transfer.unknown = registerUnknown ? 0xFF : unknownBits & 0xFF;
        sink.accept(transfer);
        Reply reply = transfer.data || transfer.unknown != 0 ? null : replies.after(transfer.value);
        if (reply != null) {
            replyBytes.begin(reply, reply.equals(answered));
            awaited = reply;
        } else if (answered != null) {
            answered = null;
        }
    }

    @Override
    public @Nullable Reply awaited() {
        return awaited;
    }

    @Override
    public void replyBit(long time, int bit, int unknown) {
        answered = awaited != null ? awaited : answered;
        replyBytes.bit(time, bit, unknown);
        awaited = replyBytes.nextWord();
    }

    /** Hosts that have only 8-bit words pad their 9-bit ones, and a clock may step to its idle level. */
    @Override
    public void deselected(long time) {
        int left = count;
        if (left > 1 && wordBits == Byte.SIZE) {
            diagnostics.report(
                    Findings.PART_BYTE,
                    transfer.start,
                    time,
                    Pin.CS.mask(),
                    () -> "CS rises after " + left + " bits of a byte");
        }
        dropWord();
    }

    @Override
    public void restart() {
        replyBytes.end();
        dropWord();
        replies.reset();
        answered = null;
    }

    private void dropWord() {
        count = 0;
        skipped = 0;
        replyBytes.dropWord();
        awaited = replyBytes.nextWord();
    }
}
