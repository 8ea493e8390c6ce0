package org.lcdtrace.internal.analysis;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.lcdtrace.internal.explain.repair.OtherChips;
import org.lcdtrace.internal.explain.repair.Repair;
import org.lcdtrace.internal.explain.repair.RepairSearch;
import org.lcdtrace.internal.identify.WiredCapture;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.identify.names.PinPlan;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.settings.ShellWords;
import org.lcdtrace.internal.traces.rows.Recording;

/** The faults that a look over the start of a capture shows, before the pass. */
final class StartDiagnosis {
    private StartDiagnosis() {}

    static Optional<Suspicion> of(WiredCapture wired, Channels channels, Settings settings) {
        if (wired.suspicion() != null) {
            return Optional.of(wired.suspicion());
        }
        Setup setup = wired.wiring().setup();
        Recording pins = PinPlan.deglitched(wired.start(), settings.deglitch());
        boolean wantsHint = settings.symptom() != null && settings.families().size() == 1;
        return RepairSearch.of(setup, pins)
                .map(repair -> withOtherPins(repair, wired.wiring(), channels))
                .or(() -> wantsHint ? OtherChips.variant(setup, pins) : Optional.empty());
    }

    private static Suspicion withOtherPins(Repair repair, Wiring wiring, Channels channels) {
        Map<Pin, Integer> pins = new EnumMap<>(Pin.class);
        repair.moved().forEach((pin, other) -> pins.put(pin, wiring.channel(other)));
        return pins.isEmpty() || pins.containsValue(-1)
                ? repair.suspicion()
                : repair.suspicion()
                        .adding("If only the probes are mixed up, give --pins "
                                + ShellWords.quoted(
                                        channels.pinList(pins, wiring.setup().pinout())) + ".");
    }
}
