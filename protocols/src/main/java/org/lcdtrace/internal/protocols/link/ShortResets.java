package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.RowQueue;

/** Keeps the reset pulses that a chip ignores from its link, and judges them. Rows are held only while such a pulse may be under way. */
public final class ShortResets implements Link {
    private static final int RST = Pin.RST.mask();
    private static final long NEVER = Long.MIN_VALUE;

    private final Link link;
    private final Gauge width;
    private final long ignoredUpTo;
    private final RowQueue held = new RowQueue();
    private final ChangeBatch out = new ChangeBatch(256);
    private long previous = ChangeBatch.NO_STATE;
    private long fellAt = NEVER;

    /** Whether a reset has been passed on, and no strobe has moved since. A short pulse then is chatter, which the link reports. */
    private boolean justReset;

    private ShortResets(Link link, Judge judge, long shortest) {
        this.link = link;
        width = judge.gauge(Rule.RESET_WIDTH);
        ignoredUpTo = judge.resolution().failsUpTo(shortest);
    }

    /** The link itself, unless the reset pin is probed and the table says what the chip ignores. */
    public static Link before(Link link, LinkContext context) {
        return context.judge()
                .table()
                .limit(Rule.RESET_WIDTH, Condition.IGNORED)
                .filter(limit -> limit.when() == Condition.IGNORED && Pin.RST.in(context.probed()))
                .<Link>map(limit -> new ShortResets(link, context.judge(), limit.picos()))
                .orElse(link);
    }

    @Override
    public void accept(ChangeBatch batch) {
        long always = previous;
        long[] states = batch.states;
        for (int i = 0, size = batch.size; i < size; i++) {
            always &= states[i];
        }
        if ((always & RST) != 0 && !justReset && batch.size > 0) {
            previous = batch.states[batch.size - 1];
            link.accept(batch);
            return;
        }
        for (int i = 0; i < batch.size; i++) {
            step(batch.times[i], batch.states[i]);
        }
        send();
    }

    private void step(long time, long state) {
        boolean low = (state & ChangeBatch.bothHalves(RST)) == 0;
        if (fellAt != NEVER && time - fellAt > ignoredUpTo) {
            release(0);
            justReset = true;
        } else if (fellAt != NEVER && !low) {
            send();
            width.measure(fellAt, time, RST);
            release(RST);
        } else if (fellAt == NEVER && low) {
            boolean falls = previous != ChangeBatch.NO_STATE && (previous & RST) != 0 && !justReset;
            fellAt = falls ? time : NEVER;
            justReset = !falls;
        }
        justReset &= low || (previous & RST) == 0 || (ChangeBatch.changed(previous, state) & Pin.STROBES) == 0;
        previous = state;
        if (fellAt != NEVER) {
            held.add(time, state);
        } else {
            pass(time, state);
        }
    }

    private void release(int raised) {
        for (int i = 0; i < held.size; i++) {
            pass(held.times[i], held.states[i] | raised);
        }
        held.removeFirst(held.size);
        fellAt = NEVER;
    }

    private void pass(long time, long state) {
        out.add(time, state);
        if (out.isFull()) {
            send();
        }
    }

    private void send() {
        link.accept(out);
        out.size = 0;
    }

    @Override
    public void finish(long end) {
        release(0);
        send();
        link.finish(end);
    }
}
