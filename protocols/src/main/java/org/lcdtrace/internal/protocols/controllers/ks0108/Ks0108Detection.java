package org.lcdtrace.internal.protocols.controllers.ks0108;

import java.util.List;
import java.util.Optional;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Labels;

/** What detection should try for the KS0108. */
final class Ks0108Detection implements DetectionHints {

    @Override
    public Grammar grammar() {
        return new Ks0108Grammar();
    }

    /** The select lines have already settled the width. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return setup;
    }

    /** The selects' polarity is not known yet, so every strobe is taken as one chip's. */
    @Override
    public Wiring withoutTellingPins(Wiring wiring) {
        Setup setup = wiring.setup();
        return wiring.without(ChipSelect.PINS)
                .with(setup.withPanel(Ks0108Chip.COLUMNS, setup.panel().height()));
    }

    @Override
    public Optional<Wiring> withSelects(ChannelActivity activity, Wiring wiring, boolean panelGiven) {
        return new SelectSearch(activity, wiring, panelGiven).find();
    }

    @Override
    public List<String> assumptions(Setup known, Setup found) {
        if (!found.has(Pin.CS2)) {
            return List.of();
        }
        if (!known.has(Pin.CS2)) {
            return List.of("The chips are in the order that the driver draws them, from the left (--pins).");
        }
        ChipSelect scheme = ChipSelect.of(found);
        return known.option(ChipSelect.OPTION).isPresent()
                ? List.of()
                : List.of("The chip selects are " + (scheme == ChipSelect.ENCODED ? "" : "active ") + Labels.of(scheme)
                        + " (--cs).");
    }
}
