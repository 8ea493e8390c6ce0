package org.lcdtrace.internal.protocols.adapter;

import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.protocols.link.I2cLink;
import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.ResetLine;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** What the displays on I2C share: the link beside the reset line, and bytes that a control byte may mark as commands or data. */
public abstract class I2cReceiver implements Link {
    public static final int CONTINUATION = 0x80;
    public static final int DATA = 0x40;

    protected final I2cBytes bytes;
    protected final ResetLine reset;
    protected final Transfer transfer = new Transfer();
    protected boolean awaitsControl;

    private final I2cLink link;
    private final TransferSink sink;
    private final long fixedHigh;
    private long previous = ChangeBatch.NO_STATE;
    private boolean single;

    protected I2cReceiver(LinkContext context, int address, TransferSink sink) {
        link = new I2cLink(context, address, Condition.ALWAYS);
        bytes = link.bytes;
        reset = new ResetLine(context, sink);
        fixedHigh = Integer.toUnsignedLong(context.fixedHigh());
        this.sink = sink;
    }

    public static boolean isControlByte(int value) {
        return (value & ~(CONTINUATION | DATA)) == 0;
    }

    @Override
    public final void accept(ChangeBatch batch) {
        for (int i = 0; i < batch.size; i++) {
            long state = batch.states[i] | fixedHigh;
            if (previous == ChangeBatch.NO_STATE || (ChangeBatch.changed(previous, state) & ResetLine.PINS) != 0) {
                reset.update(batch.times[i], state);
            }
            previous = state;
            if (link.step(batch.times[i], state)) {
                take(batch.times[i]);
            }
        }
    }

    /** Takes each byte on the bus, whichever device it is for. */
    protected abstract void take(long time);

    protected final void takeControl() {
        transfer.data = (bytes.value & DATA) != 0;
        single = (bytes.value & CONTINUATION) != 0;
        awaitsControl = false;
    }

    protected final void deliver(long time) {
        transfer.start = bytes.startedAt;
        transfer.latch = time;
        transfer.time = time;
        transfer.read = bytes.reading;
        transfer.value = bytes.value;
        awaitsControl = single && !bytes.reading;
        reset.transferred(transfer.start);
        sink.accept(transfer);
    }
}
