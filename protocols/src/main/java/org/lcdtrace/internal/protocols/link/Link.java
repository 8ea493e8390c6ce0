package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** Reads rows whose bits are {@link Pin}s. */
public interface Link {
    void accept(ChangeBatch batch);

    void finish(long end);
}
