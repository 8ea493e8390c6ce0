package org.lcdtrace.internal.identify;

import java.util.List;
import java.util.Optional;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.Recording;

/** The look-ahead of a capture, as the pins of any wiring. Wirings here give channels by their positions in the capture. */
record Probes(ChannelActivity activity, List<Integer> read, Repairs repairs) {

    /** With the channels numbered as the rows have them. */
    Wiring inRows(Wiring wiring) {
        return wiring.renumbered(read::indexOf);
    }

    Wiring inCapture(Wiring ofRows) {
        return ofRows.renumbered(read::get);
    }

    Recording firstPins(Wiring wiring) {
        return activity.firstPins(inRows(wiring));
    }

    int edges(Wiring wiring, Pin pin) {
        return activity.edges[inRows(wiring).channel(pin)];
    }

    boolean behavesLikeItsBus(Wiring wiring) {
        return wiring.setup().bus().looksLike(activity, inRows(wiring));
    }

    /** Whether the signals bear out a bus whose names would suit another too. */
    boolean isProven(Wiring wiring) {
        return !wiring.setup().bus().needsProof() || behavesLikeItsBus(wiring);
    }

    boolean decodesWell(Wiring wiring) {
        return Evidence.decodesWell(wiring.setup(), firstPins(wiring));
    }

    /** Only the simple faults, since the search over all channels finds the others. */
    Optional<Suspicion> fault(Wiring wiring) {
        return repairs.simple(wiring.setup(), firstPins(wiring));
    }

    boolean isDoubtful(Wiring wiring) {
        return repairs.isDoubtful(wiring.setup(), firstPins(wiring));
    }

    /** Whether most of a wiring's data lines carry something. */
    boolean hasBusyDataLines(Wiring wiring) {
        Wiring ofRows = inRows(wiring);
        List<Pin> lines = Pin.listOf(wiring.setup().probed() & Pin.DATA);
        return 2
                        * lines.stream()
                                .filter(pin -> activity.edges[ofRows.channel(pin)] > 2)
                                .count()
                > lines.size();
    }
}
