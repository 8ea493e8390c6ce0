package org.lcdtrace.internal.protocols.signal;

/** Passes everything on to another sink. A subclass looks at the transfers on their way, but not at those in a run. */
public abstract class ForwardingSink implements TransferSink {
    private final TransferSink sink;

    protected ForwardingSink(TransferSink sink) {
        this.sink = sink;
    }

    @Override
    public void accept(Transfer transfer) {
        sink.accept(transfer);
    }

    @Override
    public final void acceptRun(Transfer write, WriteRun run) {
        sink.acceptRun(write, run);
    }

    @Override
    public final int dataPins() {
        return sink.dataPins();
    }

    @Override
    public final void resetEnded(long time) {
        sink.resetEnded(time);
    }
}
