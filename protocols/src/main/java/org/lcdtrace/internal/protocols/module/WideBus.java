package org.lcdtrace.internal.protocols.module;

import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.adapter.WideWords;
import org.lcdtrace.internal.protocols.link.ReadWriteLink;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.Recording;

/** The 8080 bus with sixteen data lines. */
public final class WideBus extends BusType {
    private final IntPredicate startsPixels;

    /** Takes the commands whose data is pixels. */
    public WideBus(IntPredicate startsPixels) {
        super(
                "read-write-16",
                "16-bit 8080 parallel",
                Protocol.READ_WRITE,
                Stream.concat(
                                SelectedParallelBus.STYLE_8080.pins().stream().filter(pin -> pin.pin() != Pin.VDD),
                                PinLabel.UPPER_DATA.stream().map(BusPin::required))
                        .toList());
        this.startsPixels = startsPixels;
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        return (context, sink) -> new ReadWriteLink(context, dataIsHigh(), new WideWords(startsPixels, sink));
    }

    /** An analyzer may call its spare channels D8-D15. */
    @Override
    public boolean needsProof() {
        return true;
    }

    @Override
    public boolean looksLike(ChannelActivity activity, Wiring wiring) {
        return Pin.UPPER_DATA.stream()
                .mapToInt(wiring::channel)
                .anyMatch(channel -> channel >= 0 && activity.edges[channel] > 1);
    }

    @Override
    public boolean isWide() {
        return true;
    }
}
