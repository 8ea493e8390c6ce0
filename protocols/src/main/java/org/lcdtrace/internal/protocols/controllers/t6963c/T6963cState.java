package org.lcdtrace.internal.protocols.controllers.t6963c;

import static org.lcdtrace.internal.protocols.emulation.Controller.UNKNOWN;

import java.util.List;
import org.lcdtrace.internal.protocols.emulation.GlyphRom;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.Panel;

/** What the glass depends on. */
final class T6963cState {
    static final int CELL_HEIGHT = 8;

    private static final RegisterSet REGISTERS = new RegisterSet();
    static final Register POINTER = REGISTERS.addAddress("Address pointer", 4);
    static final Register TEXT_HOME = REGISTERS.addAddress("Text home address", 4);
    static final Register TEXT_AREA = REGISTERS.add("Text area", "");
    static final Register GRAPHIC_HOME = REGISTERS.addAddress("Graphic home address", 4);
    static final Register GRAPHIC_AREA = REGISTERS.add("Graphic area", "");
    static final Register OFFSET = REGISTERS.addAddress("Offset register", 2);
    static final Register EXTERNAL_GLYPHS = REGISTERS.add("Mode set", "CG");
    static final Register MIX = REGISTERS.add("Mode set", "MD", UNKNOWN, T6963cOperation.OR);
    static final Register GRAPHICS_ON = REGISTERS.add("Display mode", "GRPH");
    static final Register TEXT_ON = REGISTERS.add("Display mode", "TEXT");
    static final Register CURSOR_ON = REGISTERS.add("Display mode", "CUR");
    static final Register BLINK_ON = REGISTERS.add("Display mode", "BLK");
    static final Register CURSOR_X = REGISTERS.add("Cursor pointer", "X");
    static final Register CURSOR_Y = REGISTERS.add("Cursor pointer", "Y");
    static final Register CURSOR_PATTERN = REGISTERS.add("Cursor pattern", "N");

    /** The bits of a display mode, from the highest. */
    private static final List<Register> DISPLAY_MODE = List.of(GRAPHICS_ON, TEXT_ON, CURSOR_ON, BLINK_ON);

    final Registers registers;
    final Panel panel;
    final int cellWidth;
    final GlyphRom rom;
    final Memory ram;

    /** Stands in for the registers that the capture has not set. */
    final T6963cStart inferred;

    T6963cState(Panel panel, int cellWidth, GlyphRom rom, T6963cStart inferred) {
        this(panel, cellWidth, rom, new Registers(REGISTERS), new Memory("RAM", 0x10000), inferred);
    }

    private T6963cState(
            Panel panel, int cellWidth, GlyphRom rom, Registers registers, Memory ram, T6963cStart inferred) {
        this.registers = registers;
        this.panel = panel;
        this.cellWidth = cellWidth;
        this.rom = rom;
        this.ram = ram;
        this.inferred = inferred;
    }

    static int glyphBase(int offset) {
        return (offset & 0x1F) * 0x800;
    }

    T6963cState copy() {
        return new T6963cState(panel, cellWidth, rom, registers.copy(), ram.copy(), inferred);
    }

    boolean isFromRom(int code) {
        return code < T6963cRom.CODES && !registers.isOn(EXTERNAL_GLYPHS);
    }

    /** What stands for a code in text. */
    int character(int code) {
        return isFromRom(code) ? rom.character(code) : Picture.userCharacter(code);
    }

    int columns() {
        return (panel.width() + cellWidth - 1) / cellWidth;
    }

    int textRows() {
        return (panel.height() + CELL_HEIGHT - 1) / CELL_HEIGHT;
    }

    Layer text() {
        return new Layer(registers.get(TEXT_HOME), registers.get(TEXT_AREA));
    }

    Layer graphics() {
        return new Layer(registers.get(GRAPHIC_HOME), registers.get(GRAPHIC_AREA));
    }

    /** The low four bits of the command, as far as they are known. */
    int displayMode() {
        int mode = 0;
        for (Register flag : DISPLAY_MODE) {
            mode = mode << 1 | registers.knownBits(flag);
        }
        return mode;
    }

    /** Takes 0 for all off, or unknown. */
    void setDisplayMode(int eachFlag) {
        DISPLAY_MODE.forEach(flag -> registers.set(flag, eachFlag));
    }

    boolean hasDisplayMode() {
        return registers.isKnown(TEXT_ON);
    }

    Layer shownText() {
        return text().orElse(inferred.text());
    }

    Layer shownGraphics() {
        return graphics().orElse(inferred.graphics());
    }
}
