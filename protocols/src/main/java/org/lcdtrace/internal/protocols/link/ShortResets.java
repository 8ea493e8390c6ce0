package org.lcdtrace.internal.protocols.link;

import java.util.Optional;
import java.util.function.BiFunction;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.RowQueue;

/**
 * Finds the pulses on RST, has them judged, and keeps those that the chip ignores from its link. Rows are held only while
 * such a pulse may be under way.
 */
public final class ShortResets implements Link {
    private static final int RST = Pin.RST.mask();
    private static final long NEVER = Long.MIN_VALUE;

    private final Link link;
    private final ResetWidths widths;
    private final long ignoredUpTo;
    private final long fixedHigh;
    private final RowQueue held = new RowQueue();
    private final ChangeBatch out = new ChangeBatch(256);
    private long fellAt = NEVER;
    private boolean seenHigh;
    private boolean mayBeIgnored;

    private ShortResets(Link link, ResetWidths widths, LinkContext context) {
        this.link = link;
        this.widths = widths;
        Judge judge = context.judge();
        Optional<Limit> ignored = judge.table().limitOnly(Rule.RESET_WIDTH, Condition.IGNORED);
        ignoredUpTo =
                ignored.isPresent() ? judge.resolution().failsUpTo(ignored.get().picos()) : -1;
        fixedHigh = Integer.toUnsignedLong(context.fixedHigh());
    }

    /** Connects a bus to a sink, and watches its reset pin if that is probed. */
    public static Link around(BiFunction<LinkContext, TransferSink, Link> bus, LinkContext context, TransferSink sink) {
        Gauge width = context.judge().gaugeIf(Pin.RST.in(context.declared()), Rule.RESET_WIDTH);
        if (!Pin.RST.in(context.probed())) {
            return bus.apply(context, sink);
        }
        ResetWidths widths = new ResetWidths(width, context.diagnostics(), sink);
        return new ShortResets(bus.apply(context, widths), widths, context);
    }

    @Override
    public void accept(ChangeBatch batch) {
        long always = RST;
        long[] states = batch.states;
        for (int i = 0, size = batch.size; i < size; i++) {
            always &= states[i];
        }
        if (always != 0 && fellAt == NEVER && batch.size > 0) {
            seenHigh = !SupplyLine.isOff(states[batch.size - 1] | fixedHigh);
            link.accept(batch);
            return;
        }
        for (int i = 0; i < batch.size; ) {
            step(batch.times[i], batch.states[i]);
            i = seenHigh && fellAt == NEVER ? passQuietRows(batch, i + 1) : i + 1;
        }
        send();
    }

    /** Copies the rows in which RST and the supply stay as in the row before. Returns the first that it leaves. */
    private int passQuietRows(ChangeBatch batch, int from) {
        long watched = ChangeBatch.bothHalves(ResetLine.PINS);
        long[] states = batch.states;
        int end = Math.min(batch.size, from + out.times.length - out.size - 1);
        int to = from;
        while (to < end && ((states[to] ^ states[from - 1]) & watched) == 0) {
            to++;
        }
        System.arraycopy(batch.times, from, out.times, out.size, to - from);
        System.arraycopy(states, from, out.states, out.size, to - from);
        out.size += to - from;
        return to;
    }

    private void step(long time, long state) {
        boolean powered = !SupplyLine.isOff(state | fixedHigh);
        boolean low = powered && (state & ChangeBatch.bothHalves(RST)) == 0;
        if (mayBeIgnored && (time - fellAt > ignoredUpTo || !powered)) {
            release(0);
        }
        if (low && fellAt == NEVER) {
            fellAt = time;
            mayBeIgnored = seenHigh && ignoredUpTo >= 0;
        } else if (!low && fellAt != NEVER) {
            if (powered) {
                rose(time);
            }
            fellAt = NEVER;
        }
        seenHigh = powered && (seenHigh || (state & RST) != 0);
        if (mayBeIgnored) {
            held.add(time, state);
        } else {
            pass(time, state);
        }
    }

    private void rose(long time) {
        // The traffic before this pulse has to arrive first.
        send();
        if (seenHigh) {
            widths.pulsed(fellAt, time, mayBeIgnored);
        } else {
            widths.released(fellAt, time);
        }
        release(RST);
    }

    private void release(int raised) {
        for (int i = 0; i < held.size; i++) {
            pass(held.times[i], held.states[i] | raised);
        }
        held.removeFirst(held.size);
        mayBeIgnored = false;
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
        if (fellAt != NEVER) {
            widths.cutOff(fellAt, end);
        }
        widths.judgeWaiting();
    }
}
