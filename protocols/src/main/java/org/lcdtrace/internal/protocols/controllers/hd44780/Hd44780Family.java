package org.lcdtrace.internal.protocols.controllers.hd44780;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.BusKind;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.timing.Labels;

/** Character modules. Sizes are in characters. */
public final class Hd44780Family implements Family {
    private static final int ROW_OF_20 = 20;

    @Override
    public String name() {
        return "hd44780";
    }

    @Override
    public String defaultTable() {
        return "hd44780-zx";
    }

    @Override
    public List<Panel> usualPanels() {
        return Panel.sizes(this, 16, 2, 8, 1, 8, 2, 16, 1, 16, 4, 20, 1, 20, 2, 20, 4, 24, 2, 40, 2, 40, 4);
    }

    @Override
    public Map<String, Panel> manuals() {
        return Map.of();
    }

    @Override
    public boolean supports(int width, int height) {
        return width > 0
                && switch (height) {
                    case 1 -> width <= 2 * Hd44780Chip.LINE_LENGTH;
                    case 2, 4 -> width <= Hd44780Chip.LINE_LENGTH;
                    default -> false;
                };
    }

    @Override
    public String sizes() {
        return "1, 2 or 4 rows of up to 40 characters (1 row: 80)";
    }

    @Override
    public List<BusKind> buses() {
        return List.of(BusKind.PARALLEL_8, BusKind.PARALLEL_4, BusKind.I2C);
    }

    @Override
    public int requiredPins(Panel panel, BusKind bus) {
        return bus.requiredPins() | (chips(panel) > 1 ? Pin.E2.mask() : 0);
    }

    @Override
    public int optionalPins(BusKind bus) {
        return bus == BusKind.I2C ? 0 : Pin.RW.mask();
    }

    @Override
    public int chips(Panel panel) {
        return panel.width() * panel.height() > 2 * Hd44780Chip.LINE_LENGTH ? 2 : 1;
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        String rom = Objects.requireNonNullElse(setup.variant().rom(), "a00");
        return new Hd44780(
                setup.panel(),
                Labels.parse(Hd44780Rom.values(), rom, "a character ROM").load());
    }

    @Override
    public List<Finding> findings() {
        return Hd44780Findings.ALL;
    }

    @Override
    public Grammar grammar() {
        return new Hd44780Grammar();
    }

    /** The smallest common glass that shows the text: four rows where the firmware jumps to their addresses. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        if (setup.chips() > 1) {
            return setup;
        }
        int columns = 0;
        boolean oneLine = false;
        boolean scrolls = false;
        boolean runsPastTwenty = false;
        Set<Integer> jumps = new HashSet<>();
        boolean jumped = false;
        for (Instruction instruction : instructions) {
            int column = instruction.address % Hd44780Chip.SECOND_LINE;
            if (instruction.operation == Hd44780Operation.WRITE_DDRAM && column >= 0) {
                columns = Math.max(columns, instruction.value == ' ' ? 0 : column + 1);
                runsPastTwenty |= column == ROW_OF_20 && !jumped;
            } else if (instruction.operation == Hd44780Operation.SET_DDRAM) {
                jumps.add(column);
            } else if (instruction.operation == Hd44780Operation.FUNCTION_SET) {
                oneLine = !Hex.bit(instruction.value, 3);
            }
            jumped = instruction.isStatusRead() ? jumped : instruction.operation == Hd44780Operation.SET_DDRAM;
            scrolls |= instruction.isCommand()
                    && ((instruction.value & 0xF8) == 0x18 || (instruction.value & 0xFD) == 0x05);
        }
        if (oneLine) {
            return setup.withPanel(columns <= 8 ? 8 : columns <= ROW_OF_20 || scrolls ? ROW_OF_20 : 40, 1);
        }
        if (jumps.contains(ROW_OF_20) && !runsPastTwenty) {
            return setup.withPanel(ROW_OF_20, 4);
        }
        if (columns <= 16 || scrolls) {
            return setup.withPanel(16, 2);
        }
        if (jumps.contains(16)
                && columns <= 32
                && (columns > ROW_OF_20 || jumps.stream().allMatch(jump -> jump % 16 == 0))) {
            return setup.withPanel(16, 4);
        }
        if (columns > ROW_OF_20 && !runsPastTwenty) {
            return setup.withPanel(ROW_OF_20, 4);
        }
        return setup.withPanel(columns <= ROW_OF_20 ? ROW_OF_20 : columns <= 24 ? 24 : 40, 2);
    }
}
