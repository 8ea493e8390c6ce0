package org.lcdtrace.internal.protocols.controllers.st7032;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.CodeTour;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.controllers.hd44780.CharacterSet;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780Operation;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.signal.Hex;

/** An HD44780 with the ST7032's second instruction table in front of it. An AiP31068 is the same without that table. */
final class St7032 extends Controller {
    private static final int ICONS = 16;

    private static final RegisterSet REGISTERS = new RegisterSet(DriveCircuits.REGISTERS);
    private static final Register EIGHT_BITS = REGISTERS.add("Function set", "DL");
    private static final Register TWO_LINES = REGISTERS.add("Function set", "N");
    private static final Register DOUBLE_HEIGHT = REGISTERS.add("Function set", "DH");
    private static final Register EXTENDED = REGISTERS.add("Function set", "IS", 0);
    private static final Register ICON_ADDRESS = REGISTERS.addAddress("Icon address", 2);

    private final Panel panel;
    private final CharacterSet rom;
    private final CodeTour tour = new CodeTour(CharacterSet.USER_GLYPHS, ' ');
    private final boolean hasSecondTable;
    private Hd44780 core;
    private Registers registers = new Registers(REGISTERS);
    private Memory icons = new Memory("ICON", ICONS);
    private int step = 1;

    /** The kinds of command so far that together make an init. */
    private final Set<Hd44780Operation> seen = EnumSet.noneOf(Hd44780Operation.class);

    private boolean sawInit;
    private @Nullable Instruction firstText;
    private final FirstSighting glyphInIcons = new FirstSighting();

    St7032(Panel panel, CharacterSet rom, boolean hasSecondTable) {
        this.panel = panel;
        this.rom = rom;
        this.hasSecondTable = hasSecondTable;
        core = new Hd44780(panel, rom);
    }

    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.data && registers.isKnown(ICON_ADDRESS)) {
            return accessIcons(instruction);
        }
        if (hasSecondTable && instruction.isCommand()) {
            if (St7032Operation.isFunctionSet(instruction.value) && !instruction.narrow) {
                return functionSet(instruction, diagnostics);
            }
            St7032Operation operation = registers.isOn(EXTENDED) ? St7032Operation.extended(instruction.value) : null;
            if (operation == St7032Operation.SET_ICON) {
                registers.set(ICON_ADDRESS, instruction.value % ICONS);
                instruction.address = registers.get(ICON_ADDRESS);
                return operation;
            }
            if (operation != null) {
                new DriveCircuits(registers).set(operation, instruction);
                return operation;
            }
        }
        core.execute(instruction, diagnostics);
        if (instruction.operation instanceof Hd44780Operation basic) {
            follow(basic, instruction);
        }
        return instruction.operation;
    }

    /** The HD44780 has its font where DH is. Double height takes both of its lines, and is forbidden with N. */
    private Operation functionSet(Instruction instruction, Diagnostics diagnostics) {
        int value = instruction.value;
        boolean doubleHeight = (value & 0xC) == 4;
        Instruction setter = instruction.copyAs(St7032Operation.FUNCTION_SET);
        registers.setFlags(setter, 4, EIGHT_BITS, TWO_LINES, DOUBLE_HEIGHT);
        registers.setFlags(setter, 0, EXTENDED);
        core.setDoubleHeight(doubleHeight);
        instruction.value = doubleHeight ? value ^ 0xC : value;
        core.execute(instruction, diagnostics);
        instruction.value = value;
        follow(Hd44780Operation.FUNCTION_SET, instruction);
        return St7032Operation.FUNCTION_SET;
    }

    private Operation accessIcons(Instruction instruction) {
        instruction.address = registers.get(ICON_ADDRESS);
        registers.set(ICON_ADDRESS, Math.floorMod(registers.get(ICON_ADDRESS) + step, ICONS));
        if (instruction.read) {
            return St7032Operation.READ_ICON;
        }
        icons.set(instruction.address, Cell.of(instruction));
        if (instruction.value != 0) {
            glyphInIcons.see(
                    ChipFindings.GLYPH_IN_ICONS,
                    instruction,
                    St7032Operation.WRITE_ICON,
                    () -> "a user glyph is written while IS is 1, where a CGRAM address selects the icon RAM");
        }
        return St7032Operation.WRITE_ICON;
    }

    private void follow(Hd44780Operation operation, Instruction instruction) {
        switch (operation) {
            case WRITE_DDRAM -> {
                tour.written(instruction, instruction.value, rom.isUserGlyph(instruction.value));
                if (firstText == null) {
                    firstText = instruction.copy();
                }
            }
            case WRITE_CGRAM -> glyphInIcons.excuse();
            case CLEAR -> {
                step = 1;
                registers.set(ICON_ADDRESS, UNKNOWN);
            }
            case HOME, SET_CGRAM, SET_DDRAM -> registers.set(ICON_ADDRESS, UNKNOWN);
            case ENTRY_MODE -> step = Hex.bit(instruction.value, 1) ? 1 : -1;
            default -> {}
        }
        // Function sets and clears also come later, and a capture may begin in the middle of an init.
        if (firstText == null && (operation == Hd44780Operation.FUNCTION_SET || !seen.isEmpty())) {
            seen.add(operation);
            if (seen.contains(Hd44780Operation.ENTRY_MODE)
                    || (seen.contains(Hd44780Operation.DISPLAY_CONTROL) && seen.contains(Hd44780Operation.CLEAR))) {
                noteInit();
            }
        }
    }

    private void noteInit() {
        sawInit = true;
        core.noteInit();
    }

    @Override
    protected void reset() {
        if (hasSecondTable) {
            core = new Hd44780(panel, rom);
            registers.reset();
            icons.forget();
            step = 1;
            firstText = null;
            noteInit();
        }
    }

    @Override
    protected void loseAddress(int chips) {
        registers.set(ICON_ADDRESS, UNKNOWN);
        core.loseAddress(chips);
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        core.finish(diagnostics);
        if (sawInit && tour.firstUse(rom::isUserGlyph).isPresent()) {
            glyphInIcons.report(diagnostics);
        }
        if (firstText != null && hasSecondTable) {
            new DriveCircuits(registers).finish(firstText, sawInit, diagnostics);
        } else if (firstText != null && sawInit && diagnostics.complainsOf(Symptom.BLANK)) {
            diagnostics.report(
                    DriveCircuits.MAY_NEED_DRIVE, firstText, () -> "the init sets no contrast and no voltage follower");
        }
    }

    @Override
    public Picture picture() {
        return core.picture();
    }

    @Override
    protected void light() {
        core.light();
    }

    @Override
    public List<String> assumptions() {
        List<String> all = new ArrayList<>(core.assumptions());
        if (hasSecondTable && !registers.isKnown(EXTENDED)) {
            all.add(
                    "The normal instruction table (IS=0) is taken to be in force, and the drive voltage on. If your display is blank, capture from power-on.");
        }
        return all;
    }

    @Override
    public List<Memory> memories() {
        return hasSecondTable
                ? Stream.concat(core.memories().stream(), Stream.of(icons)).toList()
                : core.memories();
    }

    @Override
    public Controller copy() {
        St7032 copy = new St7032(panel, rom, hasSecondTable);
        copy.core = core.copy();
        copy.registers = registers.copy();
        copy.icons = icons.copy();

        copy.step = step;
        return copy;
    }

    @Override
    public List<StateLine> registers() { // Its own function set takes the place of the HD44780's.
        Map<String, StateLine> lines = new LinkedHashMap<>();
        Stream.concat(core.registers().stream(), hasSecondTable ? StateLine.of(registers).stream() : Stream.empty())
                .forEach(line -> lines.put(line.name(), line));
        return List.copyOf(lines.values());
    }
}
