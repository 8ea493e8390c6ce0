package org.lcdtrace.internal.protocols.module;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Recording;

/** A link with its adapters on top, ready to be built for each pass. */
@FunctionalInterface
public interface LinkStack {
    int LOOK_AHEAD_ROWS = 512;

    /** The result takes rows, and gives whole transfers to the sink. */
    Link connect(LinkContext context, TransferSink sink);

    /** The first transfers in some rows. Nothing is judged. */
    default Traffic firstTransfers(Setup setup, Recording rows, int most, Diagnostics diagnostics) {
        Traffic traffic = new Traffic(most);
        Link link = connect(setup.context(Judge.idle(), diagnostics), traffic);
        ChangeStream stream = rows.replay(rows.size());
        ChangeBatch batch = new ChangeBatch(LOOK_AHEAD_ROWS);
        while (!traffic.isFull() && stream.next(batch)) {
            link.accept(batch);
        }
        return traffic;
    }
}
