package org.lcdtrace.internal.protocols.panels.scanned;

import static java.util.stream.Collectors.joining;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ADDRESSING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ALL_ON;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CLOCK_DIVIDER;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CLOCK_RATE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.COM_ALTERNATE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CONTRAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.INVERSE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LOCKED;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OFFSET;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_COMMANDS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.POWER;
import static org.lcdtrace.internal.protocols.table.RegisterRole.RATIO;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLLING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ZOOM;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.emulation.StateLine;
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
            "COM pins",
            ADDRESSING,
            "addressing mode");

    private ScannedAssumptions() {}

    static List<String> of(ScannedController emulator, boolean supposedPointer, boolean supposedPage) {
        Registers registers = emulator.registers;
        List<String> assumptions = new ArrayList<>();
        if (registers.has(MIRROR_X)) {
            assumptions.addAll(emulator.glass.assumption(emulator.setup));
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

    private static int shown(RegisterRole role, Registers registers) {
        return role == COM_ALTERNATE
                ? PadWiring.comPins(registers)
                : role == LAST_LINE ? registers.get(role) + 1 : registers.get(role);
    }

    static List<StateLine> listed(ScannedController emulator) {
        Registers registers = emulator.registers;
        List<StateLine> lines = new ArrayList<>();
        BiConsumer<RegisterRole, String> list = (role, title) -> {
            if (registers.has(role)) {
                lines.add(
                        StateLine.number(title, registers.isKnown(role) ? shown(role, registers) : Controller.UNKNOWN));
            }
        };
        list.accept(Y, "page");
        list.accept(X, "column");
        TOLD.forEach(list);
        String name = emulator.setup.family().name();
        ImmutableMap.of(
                        X_FIRST,
                        "first column",
                        X_LAST,
                        "last column",
                        Y_FIRST,
                        "first page",
                        Y_LAST,
                        "last page",
                        ZOOM,
                        "zoom",
                        CONTRAST,
                        "contrast")
                .forEach(list);
        if (emulator.sideways) {
            lines.add(StateLine.number(
                    "clock",
                    registers.isKnown(CLOCK_RATE)
                            ? registers.get(CLOCK_RATE) << 4 | registers.get(CLOCK_DIVIDER)
                            : -1));
        }
        list.accept(POWER, registers.has(CONTRAST) ? "power" : "contrast");
        if (name.equals("ssd1309")) {
            lines.add(StateLine.number("power", emulator.wasReset ? 1 : -1));
        }
        list.accept(ASLEEP, "power down");
        list.accept(OTHER_COMMANDS, "extended set");
        if (registers.has(RATIO) && !registers.has(OTHER_COMMANDS)) {
            lines.add(StateLine.number("extended set", emulator.wasReset ? 0 : -1));
        }
        list.accept(LOCKED, "command lock");
        if (registers.has(RATIO)) {
            Register wrap =
                    emulator.table.pointers().get(emulator.table.pointers().size() - 1).mode;
            lines.add(StateLine.number(
                    "wrap",
                    wrap != null
                            ? registers.getOr(wrap, -1)
                            : !emulator.wasReset ? -1 : name.equals("st7567") ? 2 : 0));
        }
        list.accept(SCROLLING, "scrolling");
        return lines;
    }
}
