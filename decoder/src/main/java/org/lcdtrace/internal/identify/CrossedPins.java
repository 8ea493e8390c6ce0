package org.lcdtrace.internal.identify;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.identify.fit.TrialRun;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.text.PlainText;

/** Words for pins that are on each other's wires. */
public final class CrossedPins {
    private CrossedPins() {}

    /** Takes, for each pin that is on another's wire, that other pin. */
    public static Suspicion suspicion(Pinout pinout, Map<Pin, Pin> moved) {
        return new Suspicion(
                Findings.MISWIRED,
                Pin.maskOf(moved.keySet()),
                new TreeMap<>(moved)
                        .entrySet().stream()
                                .map(entry -> pinout.name(entry.getValue()) + " carries " + pinout.name(entry.getKey()))
                                .collect(Collectors.joining(", ")),
                Evidence.CONVINCING);
    }

    /** What the glass shows if the module really gets these rows. */
    static String outcome(Setup setup, Recording pins) {
        Picture picture = new TrialRun(setup, pins).emulator.picture();
        String text = String.join(
                " / ",
                picture.text().stream()
                        .map(String::strip)
                        .filter(row -> !row.isEmpty())
                        .toList());
        if (picture.count(Picture.ON) == 0) {
            return "nothing that was sent";
        }
        return text.isEmpty() || text.indexOf(Picture.UNKNOWN_CHARACTER) >= 0 ? "noise" : PlainText.quote(text);
    }
}
