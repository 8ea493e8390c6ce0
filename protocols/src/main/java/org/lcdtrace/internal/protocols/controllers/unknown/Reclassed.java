package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.function.Predicate;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;

/** Passes transfers on as commands or as data by a rule of its own. */
final class Reclassed implements TransferSink {
    private final TransferSink sink;
    private final Predicate<Transfer> isData;

    /** A link may keep the class of its own instance from one byte to the next. */
    private final Transfer copy = new Transfer();

    Reclassed(TransferSink sink, Predicate<Transfer> isData) {
        this.sink = sink;
        this.isData = isData;
    }

    @Override
    public void accept(Transfer transfer) {
        copy.load(transfer);
        copy.data = !transfer.reset && isData.test(transfer);
        sink.accept(copy);
    }

    @Override
    public void resetEnded(long time) {
        sink.resetEnded(time);
    }
}
