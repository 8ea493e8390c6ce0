package org.lcdtrace.internal.protocols.controllers.unknown;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.traces.rows.Recording;

/** Finds which of a bus's two classes of bytes carries the bulk. Most chips mark data with a 1, but not all. */
final class BulkClass implements TransferSink {
    private static final int LONG_RUN = 16;

    /** An init is a long run too, but not this long. */
    private static final int FEWEST_BYTES = 256;

    /** The bytes in long runs, of the low class and of the high one. */
    private final long[] bulk = new long[2];

    private boolean high;
    private long run;

    private BulkClass() {}

    /** The same stack, with its classes traded if the start of the capture has its bulk in the low one. */
    static LinkStack asData(LinkStack stack, Setup setup, Recording start) {
        BulkClass counts = new BulkClass();
        start.replay(start.size())
                .forEach(stack.connect(setup.context(Judge.idle(), Diagnostics.NONE), counts)::accept);
        if (counts.bulk[0] < Math.max(FEWEST_BYTES, 2 * counts.bulk[1])) {
            return stack;
        }
        return (context, sink) -> {
            context.diagnostics()
                    .assume(
                            "Data is taken to be marked by a 0 and commands by a 1, since the long runs of bytes have a 0.");
            return stack.connect(context, new Reclassed(sink, transfer -> !transfer.data));
        };
    }

    @Override
    public void accept(Transfer transfer) {
        if (transfer.read || transfer.reset) {
            return;
        }
        run = transfer.data == high ? run + 1 : 1;
        high = transfer.data;
        if (run >= LONG_RUN) {
            bulk[high ? 1 : 0] += run == LONG_RUN ? LONG_RUN : 1;
        }
    }
}
