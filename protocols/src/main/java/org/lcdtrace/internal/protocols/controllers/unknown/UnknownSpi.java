package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.adapter.Replies;
import org.lcdtrace.internal.protocols.adapter.SpiWords;
import org.lcdtrace.internal.protocols.link.BitSink;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.SpiLink;
import org.lcdtrace.internal.protocols.link.WordBorders;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.SpiBus;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** SPI in mode 0 or 3, with a select of either polarity or none. */
final class UnknownSpi extends BusType {
    /** What tells a command from data. */
    enum Marking {
        PIN,
        NINTH_BIT,
        NONE
    }

    private static final int ROWS_FOR_BORDERS = 200_000;

    /** A select is active high if it is low at no more than one clock in so many. */
    private static final int CLOCKS_FOR_A_STRAY = 20;

    /** With no select, a pause of so many bytes' time ends a transfer. */
    private static final int BYTES_IN_A_PAUSE = 16;

    private final Marking marking;

    UnknownSpi(String id, String title, Marking marking) {
        super(
                id,
                title,
                Protocol.SPI,
                (marking == Marking.PIN ? SpiBus.FOUR_WIRE : SpiBus.NINE_BIT)
                        .pins().stream()
                                .filter(pin -> !pin.pin().in(Pin.maskOf(Pin.VDD, Pin.MISO)))
                                .toList());
        this.marking = marking;
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        boolean selectIsLow = !selectsHigh(start);
        int wordBits = clocksInATransfer();
        int leading = borders(start).leadingBits(wordBits);
        SpiLink.Port port = new SpiLink.Port(selectIsLow, Condition.ALWAYS);
        LinkStack stack = (context, sink) -> new SpiLink(
                context,
                port,
                marking == Marking.NONE
                        ? new Unmarked(context, leading, sink)
                        : new SpiWords(context, wordBits, leading, Replies.NONE, sink),
                sink);
        return marking == Marking.NONE ? stack : BulkClass.asData(stack, setup, start);
    }

    private static boolean selectsHigh(Recording rows) {
        long clocks = 0;
        long whileLow = 0;
        for (int row = 1; row < rows.size(); row++) {
            int levels = ChangeBatch.levels(rows.state(row));
            if (Pin.SCLK.in(levels & ~ChangeBatch.levels(rows.state(row - 1)))) {
                clocks++;
                whileLow += Pin.CS.in(levels) ? 0 : 1;
            }
        }
        return whileLow * CLOCKS_FOR_A_STRAY < clocks;
    }

    private static WordBorders borders(Recording rows) {
        if (!selectsHigh(rows)) {
            return new WordBorders(rows);
        }
        Recording activeLow = new Recording();
        IntStream.range(0, Math.min(rows.size(), ROWS_FOR_BORDERS))
                .forEach(row -> activeLow.add(rows.time(row), rows.state(row) ^ Pin.CS.mask()));
        return new WordBorders(activeLow);
    }

    @Override
    public boolean looksLike(ChannelActivity activity, Wiring wiring) {
        if (marking != Marking.NINTH_BIT) {
            return true;
        }
        WordBorders borders = borders(activity.asPins(wiring, Integer.MAX_VALUE, ROWS_FOR_BORDERS));
        return borders.wholeStretches(clocksInATransfer()) > borders.wholeStretches(Byte.SIZE);
    }

    @Override
    public List<Wiring> completions(ChannelActivity activity, Wiring wiring) {
        return marking == Marking.PIN ? SpiBus.FOUR_WIRE.completions(activity, wiring) : List.of(wiring);
    }

    @Override
    public int clocksInATransfer() {
        return marking == Marking.NINTH_BIT ? Byte.SIZE + 1 : Byte.SIZE;
    }

    /** Bytes of which the first in each transfer is a command. */
    private static final class Unmarked implements BitSink {
        private final SpiWords words;
        private final boolean hasSelect;
        private boolean begun;
        private long lastByteAt;

        Unmarked(LinkContext context, int leadingBits, TransferSink sink) {
            words = new SpiWords(context, Byte.SIZE, leadingBits, Replies.NONE, new Reclassed(sink, this::goesOn));
            hasSelect = Pin.CS.in(context.probed());
        }

        private boolean goesOn(Transfer transfer) {
            boolean goesOn = begun
                    && (hasSelect || (transfer.start - lastByteAt) / BYTES_IN_A_PAUSE < transfer.time - transfer.start);
            begun = true;
            lastByteAt = transfer.time;
            return goesOn;
        }

        @Override
        public void bit(long time, int bit, int unknown) {
            words.bit(time, bit, unknown);
        }

        @Override
        public void deselected(long time) {
            restart();
        }

        @Override
        public void restart() {
            words.restart();
            begun = false;
        }
    }
}
