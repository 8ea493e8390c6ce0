package org.lcdtrace.internal.explain.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** The changes that give each byte the level that RS or D/C had some strobes before or after it. */
final class SelectTiming {
    static final int PINS = Pin.maskOf(Pin.RS, Pin.CD);

    private SelectTiming() {}

    static List<Change> changes(Setup setup, int constant) {
        List<Change> changes = new ArrayList<>();
        BusType bus = setup.bus();
        for (Pin pin : Pin.listOf(setup.probed() & ~constant & PINS)) {
            String name = setup.pinout().name(pin);
            String wait = "Wait until the last bit is out before moving " + name
                    + ": for the port's busy flag, not for an empty buffer.";
            String before = "Set " + name + " before the byte is sent.";
            int strobes =
                    bus.isParallel() ? Byte.SIZE / Math.max(4, Integer.bitCount(setup.probed() & Pin.DATA)) : Byte.SIZE;
            if (!bus.isParallel()) {
                changes.add(shifted(
                        bus,
                        pin,
                        1 - strobes,
                        name + " moves inside a byte, before the last clock, at which the chip takes it",
                        wait));
            }
            changes.add(shifted(
                    bus,
                    pin,
                    -strobes,
                    name + " moves one byte early, so commands and data are taken for each other",
                    bus.isParallel() ? "Hold " + name + " until the strobe has ended." : wait));
            changes.add(shifted(
                    bus,
                    pin,
                    strobes,
                    name + " moves one byte late, so commands and data are taken for each other",
                    before));
        }
        return changes;
    }

    private static Change shifted(BusType bus, Pin pin, int strobes, String detail, String fix) {
        return new Change(
                new Suspicion(Findings.MISWIRED.advising(fix), pin.mask(), detail, 0),
                Map.of(),
                rows -> shift(rows, bus, pin, strobes));
    }

    private static Recording shift(Recording rows, BusType bus, Pin pin, int strobes) {
        int[] latches = IntStream.range(1, rows.size())
                .filter(row -> bus.strobe().in(ChangeBatch.changed(rows.state(row - 1), rows.state(row)))
                        && bus.strobe().in(ChangeBatch.levels(rows.state(row))) != bus.isEnableStrobed())
                .toArray();
        if (latches.length == 0) {
            return rows;
        }
        long mask = ChangeBatch.bothHalves(pin.mask());
        Recording shifted = new Recording();
        for (int row = 0, next = 0; row < rows.size(); row++) {
            int source = latches[Math.max(0, Math.min(latches.length - 1, next + strobes))];
            shifted.add(rows.time(row), (rows.state(row) & ~mask) | (rows.state(source - 1) & mask));
            next += next < latches.length && latches[next] == row ? 1 : 0;
        }
        return shifted;
    }
}
