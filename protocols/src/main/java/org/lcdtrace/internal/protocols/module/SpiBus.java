package org.lcdtrace.internal.protocols.module;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.adapter.SpiWords;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.link.SpiLink;
import org.lcdtrace.internal.protocols.link.WordBorders;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** SPI in mode 0 or 3 with a select that is active low, and may be tied. D/C is a pin, or the first bit of nine. */
public final class SpiBus extends BusType {
    public static final SpiBus FOUR_WIRE = new SpiBus("spi", "4-wire SPI", Byte.SIZE);
    public static final SpiBus NINE_BIT = new SpiBus("spi-9", "9-bit SPI", Byte.SIZE + 1);

    private static final int ROWS_FOR_BORDERS = 60_000;

    private final int wordBits;

    private final BiFunction<Setup, LinkStack, LinkStack> watch;

    private SpiBus(String id, String title, int wordBits) {
        this(id, title, wordBits, List.of(), (setup, stack) -> stack);
    }

    private SpiBus(
            String id, String title, int wordBits, List<BusPin> more, BiFunction<Setup, LinkStack, LinkStack> watch) {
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
                                Stream.concat(
                                        more.stream(),
                                        Stream.of(BusPin.required(PinLabel.RS, PinLabel.CD)
                                                        .as(Pin.RS, "DC"))
                                                .filter(pin -> wordBits == Byte.SIZE)))
                        .toList());
        this.wordBits = wordBits;
        this.watch = watch;
    }

    /** The same bus with one more pin, and what to put around its stack to watch that pin. */
    public SpiBus with(BusPin pin, BiFunction<Setup, LinkStack, LinkStack> pinWatch) {
        return new SpiBus(id(), title(), wordBits, List.of(pin), pinWatch);
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        return watch.apply(setup, words(setup, start));
    }

    private LinkStack words(Setup setup, Recording start) {
        int leading = new WordBorders(start).leadingBits(wordBits);
        SpiLink.Port port = new SpiLink.Port(true, needsProof() ? Condition.NINE_BIT : Condition.ALWAYS);
        return (context, sink) -> {
            Diagnostics diagnostics = context.diagnostics();
            if (diagnostics.wants(Hints.SPI_MODE) && setup.family().needsSpiMode3()) {
                firstClockInMode0WithoutSelect(start)
                        .ifPresent(
                                time -> diagnostics.report(
                                        Hints.SPI_MODE,
                                        time,
                                        time,
                                        Pin.SCLK.mask(),
                                        () ->
                                                "the module has no chip select that moves, and the clock idles low (SPI mode 0), where such boards need mode 3"));
            }
            return new SpiLink(
                    context,
                    port,
                    new SpiWords(context, wordBits, leading, setup.family().replies(wordBits), sink),
                    sink);
        };
    }

    /** The clock's idle level is the one that it spends more time at, between its first rise and its last edge. */
    private static OptionalLong firstClockInMode0WithoutSelect(Recording rows) {
        OptionalLong first = OptionalLong.empty();
        long lowLead = 0;
        long movedAt = 0;
        for (int row = 1; row < rows.size(); row++) {
            int levels = ChangeBatch.levels(rows.state(row));
            if (first.isPresent() && Pin.CS.in(levels)) {
                return OptionalLong.empty();
            }
            if (Pin.SCLK.in(ChangeBatch.changed(rows.state(row - 1), rows.state(row)))) {
                long time = rows.time(row);
                if (first.isPresent()) {
                    lowLead += Pin.SCLK.in(levels) ? time - movedAt : movedAt - time;
                } else if (Pin.SCLK.in(levels)) {
                    first = OptionalLong.of(time);
                }
                movedAt = time;
            }
        }
        return lowLead > 0 ? first : OptionalLong.empty();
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
