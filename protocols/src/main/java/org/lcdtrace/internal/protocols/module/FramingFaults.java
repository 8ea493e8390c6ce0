package org.lcdtrace.internal.protocols.module;

import java.util.function.Supplier;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;

/** Counts the faults in the framing of a bus, which speak against a reading of it. */
public class FramingFaults implements Diagnostics {
    private int count;

    @Override
    public final void report(Finding finding, long from, long to, int pins, Supplier<String> detail) {
        if (finding.topic() == Finding.Topic.FRAMING && finding.restsOnDecoding()) {
            found();
        }
    }

    void found() {
        count++;
    }

    public final int count() {
        return count;
    }
}
