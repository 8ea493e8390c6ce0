package org.lcdtrace.internal.protocols.adapter;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;

/**
 * A disagreement between host and chip on how strobes make bytes, as the first strobes show it.
 *
 * @param time of the strobe at which they part
 * @param fromEightBits whether the chip is known to start in 8-bit mode
 */
public record WidthSlip(Finding finding, long time, String detail, boolean fromEightBits) {
    /** Passes strobes on, and reports when the one in question arrives. */
    public TransferSink reporting(Diagnostics diagnostics, TransferSink sink) {
        return new TransferSink() {
            @Override
            public void accept(Transfer strobe) {
                if (strobe.time == time) {
                    diagnostics.report(finding, strobe.start, time, 0, () -> detail);
                }
                sink.accept(strobe);
            }

            @Override
            public int dataPins() {
                return sink.dataPins();
            }
        };
    }
}
