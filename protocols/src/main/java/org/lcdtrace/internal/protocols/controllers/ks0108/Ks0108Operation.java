package org.lcdtrace.internal.protocols.controllers.ks0108;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The instruction table (datasheet p12-13). */
enum Ks0108Operation implements Operation {
    DISPLAY("Display on/off", Role.COMMAND), //       0011 111D
    SET_Y("Set Y address", Role.ADDRESS), //          01yy yyyy
    SET_PAGE("Set page", Role.ADDRESS), //            1011 1xxx
    START_LINE("Display start line", Role.COMMAND), // 11zz zzzz
    READ_STATUS("Read status", Role.STATUS),
    WRITE(WRITE_DATA),
    READ(READ_DATA),
    DUMMY_READ(READ_DATA);

    private final Kind kind;

    Ks0108Operation(String title, Role role) {
        this(new Kind(title, role));
    }

    Ks0108Operation(Kind kind) {
        this.kind = kind;
    }

    static @Nullable Ks0108Operation ofCommand(int value) {
        if ((value & 0x40) != 0) {
            return Hex.bit(value, 7) ? START_LINE : SET_Y;
        }
        return (value & 0xF8) == 0xB8 ? SET_PAGE : (value & 0xFE) == 0x3E ? DISPLAY : null;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String fields(Instruction instruction) {
        int value = instruction.value;
        return switch (this) {
            case DISPLAY -> Hex.flags(value, 0, "D");
            case SET_Y -> "Y=" + (value & 0x3F);
            case SET_PAGE -> "X=" + (value & 7);
            case START_LINE -> "Z=" + (value & 0x3F);
            case READ_STATUS -> Hex.flags(value, 7, "BUSY", "", "OFF", "RESET");
            default -> "";
        };
    }

    @Override
    public String effect(Instruction instruction) {
        int address = instruction.address;
        return switch (this) {
            case DISPLAY -> "display " + Hex.onOff(instruction.value, 0);
            case READ_STATUS -> instruction.statusInWords();
            case WRITE, READ ->
                address < 0
                        ? "address ?"
                        : "page " + address / Ks0108Chip.COLUMNS + ", Y " + address % Ks0108Chip.COLUMNS;
            case DUMMY_READ -> "dummy: loads the output latch";
            default -> "";
        };
    }
}
