package org.lcdtrace.internal.protocols.panels.scanned;

import static java.util.stream.Collectors.joining;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ADDRESSING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ALL_ON;
import static org.lcdtrace.internal.protocols.table.RegisterRole.COM_ALTERNATE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.INVERSE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OFFSET;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_COMMANDS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.table.RegisterRole;

/** What a picture takes for granted, because neither the options nor the capture say it. */
final class ScannedAssumptions {
    /** The settings that a picture rests on. */
    private static final Map<RegisterRole, String> TOLD = ImmutableMap.of(
            DISPLAY,
            "display on",
            INVERSE,
            "inverse",
            ALL_ON,
            "all dots on",
            START_ROW,
            "start line",
            MIRROR_X,
            "segment remap",
            MIRROR_Y,
            "reversed scan",
            LAST_LINE,
            "multiplex ratio",
            OFFSET,
            "display offset",
            COM_ALTERNATE,
            "COM pins DA",
            ADDRESSING,
            "addressing mode");

    private ScannedAssumptions() {}

    static List<String> of(ScannedController emulator, boolean supposedPointer, boolean supposedPage) {
        Registers registers = emulator.registers;
        List<String> assumptions = new ArrayList<>();
        if (registers.has(MIRROR_X)) {
            assumptions.addAll(emulator.mounting.assumption(emulator.setup));
        }
        assumptions.addAll(emulator.wiring.assumptions(emulator.chip, emulator.setup));
        String guessed = TOLD.entrySet().stream()
                .filter(told -> registers.has(told.getKey()) && !registers.isKnown(told.getKey()))
                .map(told -> told.getValue() + " " + shown(told.getKey(), registers))
                .collect(joining(", "));
        if (!guessed.isEmpty()) {
            assumptions.add("Settings that the capture does not show are taken to be "
                    + (registers.isFresh() ? "as after a reset: " : "as usual: ") + guessed
                    + ". If your display looks different, capture from power-on.");
        }
        if (supposedPointer) {
            assumptions.add(
                    "The firmware draws before it says where, so drawing is taken to start where a reset leaves it. If your picture is shifted, have the firmware set the page and column first.");
        }
        if (supposedPage) {
            assumptions.add(
                    "The firmware draws whole columns before it sets a page, so each is taken to start at page 0. If your picture is rolled up or down, capture from power-on.");
        }
        String otherSet = emulator.chip.phrase("usual-commands", "");
        if (!otherSet.isEmpty() && !registers.isKnown(OTHER_COMMANDS)) {
            assumptions.add(otherSet);
        }
        return assumptions;
    }

    private static String shown(RegisterRole role, Registers registers) {
        return role == COM_ALTERNATE
                ? Hex.of(PadWiring.comPins(registers), 2)
                : Integer.toString(registers.get(role) + (role == LAST_LINE ? 1 : 0));
    }
}
