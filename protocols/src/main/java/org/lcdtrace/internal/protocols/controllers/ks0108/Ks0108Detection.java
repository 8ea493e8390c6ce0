package org.lcdtrace.internal.protocols.controllers.ks0108;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.link.Selects;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.rows.Recording;

/** What detection should try for the KS0108. */
final class Ks0108Detection implements DetectionHints {

    @Override
    public Grammar grammar() {
        return new Ks0108Grammar();
    }

    /** The selects' polarity is not known yet, so every strobe is taken as one chip's. */
    @Override
    public Wiring withoutTellingPins(Wiring wiring) {
        Setup setup = wiring.setup();
        return wiring.without(Selects.LINES)
                .with(setup.withPanel(Ks0108Chip.COLUMNS, setup.panel().height()));
    }

    @Override
    public Optional<Wiring> withSelects(ChannelActivity activity, Wiring wiring, boolean panelGiven) {
        return new SelectSearch(activity, wiring, panelGiven).find();
    }

    @Override
    public Optional<Suspicion> suspect(Setup setup, Recording pins) {
        ChipSelect module = ChipSelect.of(setup);
        return SelectPolarity.of(setup, pins)
                .filter(host -> host != module && module != ChipSelect.ENCODED)
                .map(host -> new Suspicion(
                        Findings.MISWIRED.advising("If this module's selects are active " + Labels.of(host)
                                + ", give --cs " + Labels.of(host) + ". If not, invert them in the firmware."),
                        setup.probed() & Selects.LINES,
                        "the host drives the chip selects active " + Labels.of(host)
                                + " and the module takes them as active " + Labels.of(module)
                                + ", so each byte goes to the wrong " + (setup.chips() == 2 ? "half" : "two chips"),
                        0));
    }

    /** Two lines that count the chips are never both high in a data write. Two of three active-low selects are. */
    @Override
    public Wiring withUnprobedPins(Wiring wiring, Recording pins) {
        Setup setup = wiring.setup();
        if (setup.option(ChipSelect.OPTION).isPresent() || ChipSelect.of(setup) != ChipSelect.ENCODED) {
            return wiring;
        }
        Pulses strobes = new Pulses(pins, Pin.E.ordinal(), true);
        int third = Pin.maskOf(Pin.CS1, Pin.CS2, Pin.RS);
        long atNone = IntStream.range(0, strobes.count)
                .filter(i -> (strobes.levels[i] & third) == third)
                .count();
        long atFirst = IntStream.range(0, strobes.count)
                .filter(i -> (strobes.levels[i] & third) == Pin.RS.mask())
                .count();
        return atNone > atFirst ? wiring.with(setup.withOption(ChipSelect.OPTION, Labels.of(ChipSelect.LOW))) : wiring;
    }

    @Override
    public List<String> assumptions(Setup known, Setup found) {
        if (!found.has(Pin.CS2)) {
            return List.of();
        }
        ChipSelect scheme = ChipSelect.of(found);
        boolean open = known.option(ChipSelect.OPTION).isEmpty();
        List<String> assumptions = new ArrayList<>();
        if (!known.has(Pin.CS2)) {
            assumptions.add(
                    "The part that is drawn first is taken as the left one. If the parts are swapped here, name CS1 and CS2 in --pins.");
        }
        if (open && found.followsManual() && scheme != ChipSelect.ENCODED) {
            assumptions.add(
                    "The host drives the chip selects active " + Labels.of(scheme)
                            + ", and the module is taken to match, since its manual gives both polarities. If your glass repeats or lacks a third, give the other with --cs.");
        } else if (open && known.has(Pin.CS2)) {
            assumptions.add("The chip selects are taken to be " + (scheme == ChipSelect.ENCODED ? "" : "active ")
                    + Labels.of(scheme)
                    + ". If parts of this picture are swapped or missing, change that with --cs.");
        }
        return List.copyOf(assumptions);
    }
}
