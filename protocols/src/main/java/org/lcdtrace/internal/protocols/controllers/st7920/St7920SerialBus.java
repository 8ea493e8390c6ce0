package org.lcdtrace.internal.protocols.controllers.st7920;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.link.SpiLink;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.traces.rows.Recording;

/** The serial bus. Its select is active high, and may be tied. */
final class St7920SerialBus extends BusType {
    static final BusPin PSB = BusPin.optional(PinLabel.named("PSB", Pin.BUS_STRAP));

    /** The module prints these beside the serial pins too. */
    private static final Map<Pin, PinLabel> PARALLEL_LABELS =
            Map.of(Pin.SCLK, PinLabel.E, Pin.SID, PinLabel.RW, Pin.CS, PinLabel.RS);

    private static final int ROWS_FOR_FRAMES = 6000;

    St7920SerialBus() {
        super(
                "serial",
                "serial",
                Protocol.SPI,
                List.of(
                        BusPin.required(PinLabel.SCLK, PinLabel.SCL),
                        BusPin.required(PinLabel.SID, PinLabel.SDA),
                        BusPin.optional(PinLabel.CS, PinLabel.CE).high(),
                        BusPin.RESET,
                        BusPin.OTHER_SELECT,
                        PSB));
    }

    /** Beside data lines, the parallel names mean the parallel bus, unless PSB is there to say. */
    @Override
    public List<PinLabel> labels(BusPin pin, Set<PinLabel> present) {
        PinLabel parallel = PARALLEL_LABELS.get(pin.pin());
        boolean mayBeSerial = present.stream().noneMatch(PinLabel::isData)
                || present.contains(PSB.labels().get(0));
        return parallel != null && mayBeSerial
                ? Stream.concat(pin.labels().stream(), Stream.of(parallel)).toList()
                : pin.labels();
    }

    /** Whole frames decode; or with no data line, the select is high at every clock; or the clocks come in eights. */
    @Override
    public boolean looksLike(ChannelActivity activity, Wiring wiring) {
        Pulses clocks = activity.strobes(wiring);
        if (wiring.channel(Pin.SID) >= 0) {
            Setup setup = wiring.without(Pin.CS.mask()).setup();
            Recording rows = activity.asPins(wiring.without(Pin.CS.mask()), Integer.MAX_VALUE, ROWS_FOR_FRAMES);
            int bytes = new PreparedBus(setup, rows, 0)
                    .lookAhead(clocks.count, Diagnostics.NONE)
                    .size();
            return bytes > 0
                    && 2 * SerialFrames.FRAME_BITS * bytes >= Math.min(clocks.count, ROWS_FOR_FRAMES / 3)
                    && clocks.mostlyLow(wiring.channel(Pin.SID));
        }
        int select = wiring.channel(Pin.CS);
        boolean selectMoves = select >= 0 && activity.edges[select] > 2;
        return selectMoves ? (clocks.everLow >>> select & 1) == 0 : clocks.comeInEights();
    }

    /** No other device has the sync byte and the padding. */
    @Override
    public double framingEvidence(int transfers) {
        return Math.min(transfers, 12) * 2.5;
    }

    @Override
    public boolean suitsStrap(boolean high) {
        return !high;
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        return (context, sink) -> new SpiLink(context, new SerialFrames(context.diagnostics(), sink), sink);
    }

    @Override
    public boolean selectsLow() {
        return false;
    }

    /** Many bytes may follow one sync. */
    @Override
    public int clocksInATransfer() {
        return 2 * Byte.SIZE;
    }
}
