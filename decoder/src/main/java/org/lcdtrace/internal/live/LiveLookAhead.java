package org.lcdtrace.internal.live;

import java.util.List;
import org.lcdtrace.internal.identify.bus.Bystanders;
import org.lcdtrace.internal.identify.bus.LookAhead;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.identify.names.KnownPins;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** The rows of a live capture so far, without a free-running clock that would fill them before the display's traffic comes. */
final class LiveLookAhead {
    private final List<Integer> read;
    private final List<Channel> channels;
    private final KnownPins known;
    private Recording rows = new Recording();
    private int dropped;
    private BitShuffle filter = LookAhead.without(0);
    private long lastState = ChangeBatch.NO_STATE;
    private int nextSearch = LookAhead.FIRST_ROWS;

    /** Takes the position of the channel in each bit of the rows. */
    LiveLookAhead(List<Integer> read, Channels all, KnownPins known) {
        this.read = read;
        this.known = known;
        channels = read.stream().map(all.all()::get).toList();
    }

    Recording rows() {
        return rows;
    }

    /** Returns whether earlier rows were thinned out. */
    boolean add(ChangeBatch batch) {
        if (dropped == 0) {
            rows.addAll(batch);
        } else {
            ChangeBatch copy = new ChangeBatch(batch.size);
            for (int row = 0; row < batch.size; row++) {
                copy.add(batch.times[row], batch.states[row]);
            }
            lastState = filter.apply(copy, lastState);
            rows.addAll(copy);
        }
        return rows.size() >= nextSearch && dropBystanders();
    }

    private boolean dropBystanders() {
        int found = LookAhead.toLeaveOut(new Bystanders(rows, channels), read, known) & ~dropped;
        if (found != 0) {
            dropped |= found;
            filter = LookAhead.without(dropped);
            rows = Recording.of(filter.applyTo(rows.replay(rows.size())), Integer.MAX_VALUE);
            lastState = rows.state(rows.size() - 1);
        }
        nextSearch = Math.max(LookAhead.FIRST_ROWS, 2 * rows.size());
        return found != 0;
    }
}
