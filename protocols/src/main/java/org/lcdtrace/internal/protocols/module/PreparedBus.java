package org.lcdtrace.internal.protocols.module;

import java.util.Optional;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.link.LostPulses;
import org.lcdtrace.internal.protocols.link.PowerUp;
import org.lcdtrace.internal.protocols.link.RowFilters;
import org.lcdtrace.internal.protocols.link.ShortResets;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.protocols.signal.Widths;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.traces.rows.Recording;

/** A setup's bus after a look at the start of the capture, from which its filters and its stack are settled. */
public final class PreparedBus {
    private static final int ROWS_FOR_PULSE = 4000;

    private final Setup setup;
    private final RowFilters filters;
    private final Recording start;
    private final LinkStack stack;

    public PreparedBus(Setup setup, Recording unfiltered, long deglitch) {
        this.setup = setup;
        boolean isI2c = setup.bus().protocol() == Protocol.I2C;
        // On I2C, an edge of SDA is an event too.
        int events = strobes() | (isI2c ? Pin.SDA.mask() : 0);
        filters = new RowFilters(
                unfiltered,
                isI2c,
                deglitch,
                PowerUp.find(unfiltered, setup.probed(), events).orElse(null));
        start = filters.apply(unfiltered);
        stack = setup.bus().prepare(setup, start);
    }

    /** The setup with all that the look ahead found. */
    public Setup settled() {
        return setup.bus().settled(setup, start);
    }

    public RowFilters filters() {
        return filters;
    }

    /** The first whole transfers. */
    public Traffic lookAhead(int transfers, Diagnostics diagnostics) {
        return stack.firstTransfers(setup, start, transfers, diagnostics);
    }

    /** Whether the start of the capture shows that the analyzer missed pulses. */
    public Optional<LostPulses> lostPulses(Resolution resolution) {
        return setup.bus().isParallel()
                ? LostPulses.onParallel(start, strobes(), resolution)
                : LostPulses.onSerial(start, strobes(), resolution);
    }

    private int strobes() {
        return setup.probed()
                & (setup.bus().isParallel()
                        ? Pin.maskOf(Pin.E2, Pin.RD, setup.bus().strobe())
                        : setup.bus().strobe().mask());
    }

    private long usualPulse() {
        int strobe = setup.bus().strobe().mask();
        return Math.min(
                Widths.usual(start, strobe, 0, ROWS_FOR_PULSE), Widths.usual(start, strobe, strobe, ROWS_FOR_PULSE));
    }

    /** A link for rows that have passed the filters. */
    public Link connect(Judge judge, Diagnostics diagnostics, TransferSink sink) {
        return ShortResets.around(stack::connect, setup.context(judge, diagnostics, usualPulse()), sink);
    }
}
