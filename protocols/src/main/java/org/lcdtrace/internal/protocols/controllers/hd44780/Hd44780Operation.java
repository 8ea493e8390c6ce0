package org.lcdtrace.internal.protocols.controllers.hd44780;

import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The instruction table (datasheet p24-25). The highest 1 bit of a command names it. */
public enum Hd44780Operation implements Operation {
    CLEAR("Clear display", Role.CLEAR), //                   0000 0001
    HOME("Return home", Role.HOME), //                       0000 001x
    ENTRY_MODE("Entry mode set", Role.COMMAND), //           0000 01 I/D S
    DISPLAY_CONTROL("Display control", Role.COMMAND), //     0000 1 D C B
    SHIFT("Cursor or display shift", Role.COMMAND), //       0001 S/C R/L x x
    FUNCTION_SET("Function set", Role.COMMAND), //           001 DL N F x x
    SET_CGRAM("Set CGRAM address", Role.ADDRESS), //         01aa aaaa
    SET_DDRAM("Set DDRAM address", Role.ADDRESS), //         1aaa aaaa
    READ_STATUS("Read busy flag", Role.STATUS),
    WRITE_DDRAM(WRITE_DATA),
    WRITE_CGRAM(WRITE_DATA),
    READ_DDRAM(READ_DATA),
    READ_CGRAM(READ_DATA),
    STALE_READ(READ_DATA);

    private static final Hd44780Operation[] BY_HIGHEST_BIT = values();

    private final Kind kind;

    Hd44780Operation(String title, Role role) {
        this(new Kind(title, role));
    }

    Hd44780Operation(Kind kind) {
        this.kind = kind;
    }

    /** The value must not be 0. */
    public static Hd44780Operation ofCommand(int value) {
        return BY_HIGHEST_BIT[31 - Integer.numberOfLeadingZeros(value)];
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public int widthBits() {
        return this == FUNCTION_SET ? 0x10 : 0;
    }

    @Override
    public String fields(Instruction instruction) {
        int value = instruction.value;
        return switch (this) {
            case ENTRY_MODE -> Hex.flags(value, 1, "I/D", "S");
            case DISPLAY_CONTROL -> Hex.flags(value, 2, "D", "C", "B");
            case SHIFT -> Hex.flags(value, 3, "S/C", "R/L");
            case FUNCTION_SET -> Hex.flags(value, 4, "DL", "N", "F");
            case SET_CGRAM -> "A=" + Hex.address(value & 0x3F, 2);
            case SET_DDRAM -> "A=" + Hex.address(value & 0x7F, 2);
            case READ_STATUS -> Hex.flags(value, 7, "BF") + " AC=" + Hex.address(value & 0x7F, 2);
            default -> "";
        };
    }

    @Override
    public String effect(Instruction instruction) {
        int value = instruction.value;
        return switch (this) {
            case CLEAR -> "all spaces, address 0";
            case HOME -> "address 0, no shift";
            case ENTRY_MODE ->
                (Hex.bit(value, 1) ? "increment" : "decrement") + (Hex.bit(value, 0) ? ", display shifts" : "");
            case DISPLAY_CONTROL ->
                "display " + Hex.onOff(value, 2) + ", cursor " + Hex.onOff(value, 1) + ", blink " + Hex.onOff(value, 0);
            case SHIFT -> (Hex.bit(value, 3) ? "display" : "cursor") + (Hex.bit(value, 2) ? " right" : " left");
            case FUNCTION_SET ->
                (Hex.bit(value, 4) ? "8" : "4") + "-bit"
                        + (instruction.narrow ? " (one nibble; DB0-DB3 read as 1)" : lines(value));
            case SET_CGRAM -> "glyph " + (value >> 3 & 7) + ", row " + (value & 7);
            case SET_DDRAM ->
                instruction.address == (value & 0x7F) ? "" : "lands on " + Hex.address(instruction.address, 2);
            case READ_STATUS -> instruction.statusInWords();
            case WRITE_DDRAM, READ_DDRAM -> "DDRAM " + Hex.address(instruction.address, 2);
            case WRITE_CGRAM, READ_CGRAM -> "CGRAM " + Hex.address(instruction.address, 2);
            case STALE_READ -> "not valid straight after a write, a clear or a return home";
        };
    }

    private static String lines(int value) {
        return Hex.bit(value, 3) ? ", 2 lines, 5x8" : Hex.bit(value, 2) ? ", 1 line, 5x10" : ", 1 line, 5x8";
    }
}
