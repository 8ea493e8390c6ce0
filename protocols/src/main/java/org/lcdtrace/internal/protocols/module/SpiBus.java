package org.lcdtrace.internal.protocols.module;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.adapter.SpiWords;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.link.SpiLink;
import org.lcdtrace.internal.protocols.link.WordBorders;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.traces.rows.Recording;

/** SPI in mode 0 or 3 with a select that is active low, and may be tied. D/C is a pin, or the first bit of nine. */
public final class SpiBus extends BusType {
    public static final SpiBus FOUR_WIRE = new SpiBus("spi", "4-wire SPI", Byte.SIZE);
    public static final SpiBus NINE_BIT = new SpiBus("spi-9", "9-bit SPI", Byte.SIZE + 1);

    private static final int ROWS_FOR_BORDERS = 60_000;

    private final int wordBits;

    private SpiBus(String id, String title, int wordBits) {
        super(
                id,
                title,
                Protocol.SPI,
                Stream.concat(
                                Stream.of(
                                        BusPin.required(PinLabel.SCLK, PinLabel.SCL),
                                        BusPin.required(PinLabel.SID, PinLabel.SDA)
                                                .as(Pin.SID, "MOSI"),
                                        BusPin.optional(PinLabel.CS, PinLabel.CE, PinLabel.CS1),
                                        BusPin.optional(PinLabel.MISO),
                                        BusPin.RESET,
                                        BusPin.OTHER_SELECT),
                                Stream.of(BusPin.required(PinLabel.RS, PinLabel.CD)
                                                .as(Pin.RS, "DC"))
                                        .filter(pin -> wordBits == Byte.SIZE))
                        .toList());
        this.wordBits = wordBits;
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        int leading = new WordBorders(start).leadingBits(wordBits);
        SpiLink.Port port = new SpiLink.Port(true, needsProof() ? Condition.NINE_BIT : Condition.ALWAYS);
        return (context, sink) -> new SpiLink(
                context,
                port,
                new SpiWords(context, wordBits, leading, setup.family().replies(wordBits), sink),
                sink);
    }

    /** The same pins are 4-wire SPI whose D/C was not probed, or I2C. */
    @Override
    public boolean needsProof() {
        return wordBits > Byte.SIZE;
    }

    @Override
    public boolean looksLike(ChannelActivity activity, Wiring wiring) {
        if (!needsProof()) {
            return true;
        }
        Recording rows = activity.asPins(wiring, Integer.MAX_VALUE, ROWS_FOR_BORDERS);
        WordBorders borders = new WordBorders(rows);
        Grammar grammar = wiring.setup().family().detection().grammar();
        prepare(wiring.setup(), rows)
                .firstTransfers(wiring.setup(), rows, ROWS_FOR_BORDERS, Diagnostics.NONE)
                .replay(grammar);
        return grammar.score() > 0
                || (Pin.CS.in(wiring.setup().probed())
                        && borders.wholeStretches(wordBits) > borders.wholeStretches(Byte.SIZE));
    }

    /** D/C takes both levels, and moves only between bytes. The clock may run on while a select is high. */
    @Override
    public List<Wiring> completions(ChannelActivity activity, Wiring wiring) {
        if (needsProof() || wiring.setup().has(Pin.RS)) {
            return List.of(wiring);
        }
        Pulses clocks = activity.strobes(wiring);
        return Arrays.stream(Pulses.channelsOf(clocks.movingBetweenBytes() & activity.free(wiring)))
                .mapToObj(channel -> wiring.with(Pin.RS, channel))
                .toList();
    }

    @Override
    public int clocksInATransfer() {
        return wordBits;
    }
}
