package org.lcdtrace.internal.protocols.module;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.traces.rows.Recording;

/** What detection should try for a controller, beyond the search that every bus of its kind gets. */
public interface DetectionHints {
    /** A fresh one for each reading that is scored. */
    Grammar grammar();

    /** The setup with the glass that best explains these instructions. */
    default Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return setup;
    }

    /**
     * The setup with the levels of unprobed straps that suit its glass. It applies whether or not the module was given.
     *
     * @param instructions gives those in at least so many rows of the look-ahead, which may take a trial run
     */
    default Setup fitStraps(Setup setup, IntFunction<List<Instruction>> instructions) {
        return setup;
    }

    /** The setup with the variant of the chip that these instructions are meant for. */
    default Setup fitChip(Setup setup, List<Instruction> instructions) {
        return setup;
    }

    /** The wiring to start from when no size is given, if the known pins rule out the most common one. */
    default Wiring withPanelForPins(Wiring known) {
        return known;
    }

    /** The wiring without the pins that its bytes do not depend on. A name for such a pin speaks for this controller. */
    default Wiring withoutTellingPins(Wiring wiring) {
        return wiring;
    }

    /** Other readings of the same wires that are worth a score. */
    default List<Wiring> variants(ChannelActivity activity, Wiring wiring) {
        return List.of();
    }

    /** Adds the lines that pick among several chips; empty if the panel needs some and none fit. */
    default Optional<Wiring> withSelects(ChannelActivity activity, Wiring wiring, boolean panelGiven) {
        return Optional.of(wiring);
    }

    /** Takes the chosen wiring, and those that read the same lines well with another strobe. */
    default Wiring withOtherStrobes(ChannelActivity activity, Wiring chosen, List<Wiring> rivals, boolean panelGiven) {
        return chosen;
    }

    /** Takes a wiring whose names seem complete, and gives one that lacks a pin if these rows of pins show that it must. */
    default Wiring withUnprobedPins(Wiring wiring, Recording pins) {
        return wiring;
    }

    /** A fault in the wiring that only this controller can have, judging by these rows of pins. */
    default Optional<Suspicion> suspect(Setup setup, Recording pins) {
        return Optional.empty();
    }

    /** What the traffic could not settle on the way from the known wiring to the one found. */
    default List<String> assumptions(Setup known, Setup found) {
        return List.of();
    }
}
