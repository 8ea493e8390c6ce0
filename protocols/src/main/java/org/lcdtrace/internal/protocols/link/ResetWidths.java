package org.lcdtrace.internal.protocols.link;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.ForwardingSink;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.traces.time.Times;

/**
 * Judges the reset that counts, and passes the transfers on. Setting a pin to output pulls it low for a moment, so a
 * short pulse is judged only once traffic follows it, and not at all if a full reset comes first.
 */
final class ResetWidths extends ForwardingSink {
    private static final int RST = Pin.RST.mask();
    private static final int CHATTER_SHARE_OF_LIMIT = 10;
    /** A line that pulses this often with no traffic is not being set up. */
    private static final int MOST_WAITING = 256;

    private record Pulse(long from, long to, boolean isGlitch) {
        long width() {
            return to - from;
        }
    }

    private final Gauge width;
    private final Diagnostics diagnostics;
    private final List<Pulse> waiting = new ArrayList<>();
    private long roseAt;
    private boolean sawTraffic;
    private boolean toldOfExcuse;
    /** Whether RST has been low for long enough since the last transfer. */
    private boolean wasHeld;
    /** Whether that was a pulse. A level that the capture starts with may have ended before the supply came. */
    private boolean wasPulsed;

    ResetWidths(Gauge width, Diagnostics diagnostics, TransferSink sink) {
        super(sink);
        this.width = width;
        this.diagnostics = diagnostics;
    }

    /** RST rose, and was low from the start of the capture or of the supply. */
    void released(long from, long to) {
        width.atLeast(from, to);
        wasHeld |= to - from >= width.limit().picos();
        roseAt = to;
    }

    /** Takes a whole pulse, and whether the datasheet says that the chip ignores it. */
    void pulsed(long from, long to, boolean isIgnored) {
        long limit = width.limit().picos();
        boolean isChatter = wasHeld && Math.min(to - from, from - roseAt) < limit / CHATTER_SHARE_OF_LIMIT;
        if (to - from < limit && (isChatter || (wasPulsed && isIgnored))) {
            await(new Pulse(from, to, true));
        } else if (width.fails(from, to)) {
            await(new Pulse(from, to, false));
        } else {
            excuseWaiting();
            if (width.passes(from, to)) {
                width.measure(from, to, RST);
            } else {
                await(new Pulse(from, to, false));
            }
        }
        wasPulsed |= to - from >= limit;
        wasHeld |= wasPulsed;
        roseAt = to;
    }

    /** The capture ends, and RST has been low since this time. */
    void cutOff(long from, long end) {
        if (!width.fails(from, end)) {
            excuseWaiting();
        }
    }

    private void await(Pulse pulse) {
        if (waiting.size() == MOST_WAITING) {
            judgeWaiting();
        }
        waiting.add(pulse);
    }

    private void excuseWaiting() {
        if (!waiting.isEmpty() && !toldOfExcuse) {
            Pulse first = waiting.get(0);
            diagnostics.note("At " + Times.moment(first.from) + ", " + Diagnostics.pulse(first.from, first.to, "RST")
                    + " does no harm, since another reset follows before any traffic.");
            toldOfExcuse = true;
        }
        waiting.clear();
    }

    /** Before the first transfer, the longest pulse is the one that the firmware means. Later, each is a fault. */
    void judgeWaiting() {
        Pulse longest = null;
        for (Pulse pulse : waiting) {
            if (pulse.isGlitch) {
                diagnostics.reportPins(
                        Findings.GLITCH,
                        pulse.from,
                        pulse.to,
                        RST,
                        name -> Diagnostics.pulse(pulse.from, pulse.to, name));
            } else if (sawTraffic) {
                width.measure(pulse.from, pulse.to, RST);
            } else if (longest == null || pulse.width() > longest.width()) {
                longest = pulse;
            }
        }
        if (longest != null) {
            width.measure(longest.from, longest.to, RST);
        }
        waiting.clear();
    }

    @Override
    public void accept(Transfer transfer) {
        if (!transfer.reset || transfer.powerOff) {
            if (!waiting.isEmpty()) {
                judgeWaiting();
            }
            sawTraffic = !transfer.powerOff;
            wasHeld = false;
            wasPulsed = false;
        }
        super.accept(transfer);
    }
}
