package org.lcdtrace.internal.protocols.adapter;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.link.Reply;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;

/** Read transfers from the bits of a reply. Clocks past its end, and a byte that is cut short, give none. */
final class ReplyBytes {
    private final TransferSink sink;
    private final Transfer transfer = new Transfer();
    private Reply reply = new Reply(0, 0, Reply.Kind.DATA);
    private int dummyClocks;
    private int bytesLeft;
    private int count;
    private boolean fetches;

    ReplyBytes(TransferSink sink) {
        this.sink = sink;
        transfer.read = true;
    }

    /** A read that goes on from the last one finds its first byte fetched already. */
    void begin(Reply next, boolean goesOn) {
        reply = next;
        Reply.Kind kind = reply.kind();
        dummyClocks = reply.dummyClocks();
        bytesLeft = reply.bytes();
        fetches = kind == Reply.Kind.FETCHED && !goesOn;
        transfer.data = kind != Reply.Kind.STATUS;
        count = 0;
    }

    /** The answer, if it comes in words and the next is due. */
    @Nullable
    Reply nextWord() {
        return reply.inWords() && bytesLeft > 0 && count == 0 && dummyClocks == reply.dummyClocks() ? reply : null;
    }

    /** Drops the bits of a word that the select has cut short. */
    void dropWord() {
        count = 0;
        dummyClocks = reply.dummyClocks();
    }

    void end() {
        bytesLeft = 0;
    }

    void bit(long time, int bit, int unknown) {
        if (count == 0) {
            transfer.start = time;
            transfer.value = 0;
            transfer.unknown = 0;
        }
        if (dummyClocks > 0) {
            if (--dummyClocks == 0 && fetches) {
                transfer.unknown = 0xFF;
                deliver(time);
            }
        } else if (bytesLeft > 0) {
            int hidden = reply.kind() == Reply.Kind.UNFRAMED ? 1 : unknown;
            transfer.value = transfer.value << 1 | (bit & ~hidden);
            transfer.unknown = transfer.unknown << 1 | hidden;
            if (++count == Byte.SIZE) {
                count = 0;
                bytesLeft--;
                dummyClocks = reply.inWords() ? reply.dummyClocks() : 0;
                deliver(time);
            }
        }
    }

    private void deliver(long time) {
        transfer.latch = time;
        transfer.time = time;
        sink.accept(transfer);
    }
}
