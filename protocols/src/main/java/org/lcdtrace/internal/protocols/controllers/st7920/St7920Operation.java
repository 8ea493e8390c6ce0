package org.lcdtrace.internal.protocols.controllers.st7920;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780Operation;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The basic and the extended instruction table (datasheet p16-17). The highest 1 bit of a command names it. */
enum St7920Operation implements Operation {
    CLEAR("Display clear", Role.CLEAR), //                  0000 0001
    HOME("Return home", Role.HOME), //                      0000 001x
    ENTRY_MODE("Entry mode set", Role.COMMAND), //          0000 01 I/D S
    DISPLAY_CONTROL("Display control", Role.COMMAND), //    0000 1 D C B
    SHIFT("Cursor or display shift", Role.COMMAND), //      0001 S/C R/L x x
    FUNCTION_SET("Function set", Role.COMMAND), //          001 DL x RE G x
    SET_CGRAM("Set CGRAM address", Role.ADDRESS), //        01aa aaaa
    SET_DDRAM("Set DDRAM address", Role.ADDRESS), //        10aa aaaa
    STANDBY("Standby", Role.COMMAND), //                    0000 0001, and those below, with RE=1
    SELECT_SCROLL("Scroll or RAM address select", Role.COMMAND), // 0000 001 SR
    REVERSE("Reverse", Role.COMMAND), //                    0000 01 R1 R0
    SLEEP("Sleep", Role.COMMAND), //                        0000 1 SL x x
    SET_SCROLL("Set scroll address", Role.COMMAND), //      01aa aaaa
    SET_GDRAM_Y("Set GDRAM address", Role.ADDRESS), //      10yy yyyy
    SET_GDRAM_X("Set GDRAM address", Role.ADDRESS), //      1000 xxxx
    READ_STATUS("Read busy flag", Role.STATUS),
    WRITE_DDRAM(WRITE_DATA),
    WRITE_CGRAM(WRITE_DATA),
    WRITE_GDRAM(WRITE_DATA),
    WRITE_UNKNOWN(WRITE_DATA),
    READ_DDRAM(READ_DATA),
    READ_CGRAM(READ_DATA),
    READ_GDRAM(READ_DATA),
    DUMMY_READ(READ_DATA);

    private static final St7920Operation[] BASIC = values();

    private final Kind kind;

    St7920Operation(String title, Role role) {
        this(new Kind(title, role));
    }

    St7920Operation(Kind kind) {
        this.kind = kind;
    }

    /** A GDRAM address comes back as its Y half. Null for a code that the set does not have. */
    static @Nullable St7920Operation ofCommand(int value, boolean extended) {
        int highestBit = 31 - Integer.numberOfLeadingZeros(value);
        if (!extended) {
            return value == 0 ? null : BASIC[highestBit];
        }
        return switch (highestBit) {
            case 0 -> STANDBY;
            case 1 -> SELECT_SCROLL;
            case 2 -> REVERSE;
            case 3 -> SLEEP;
            case 5 -> FUNCTION_SET;
            case 6 -> SET_SCROLL;
            case 7 -> SET_GDRAM_Y;
            default -> null;
        };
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
            case ENTRY_MODE, DISPLAY_CONTROL, SHIFT ->
                Hd44780Operation.ofCommand(value).fields(instruction);
            case FUNCTION_SET ->
                instruction.narrow
                        ? Hex.flags(value, 4, "DL")
                        : Hex.flags(value, 4, "DL", "", "RE", Hex.bit(value, 2) ? "G" : "");
            case SET_CGRAM, SET_DDRAM -> "A=" + Hex.address(value & 0x3F, 2);
            case SELECT_SCROLL -> Hex.flags(value, 0, "SR");
            case REVERSE -> "R=" + (value & 3);
            case SLEEP -> Hex.flags(value, 2, "SL");
            case SET_SCROLL -> "A=" + (value & 0x3F);
            case SET_GDRAM_Y -> "Y=" + (value & 0x3F);
            case SET_GDRAM_X -> "X=" + (value & 0x0F);
            case READ_STATUS -> Hex.flags(value, 7, "BF") + " AC=" + Hex.address(value & 0x7F, 2);
            default -> "";
        };
    }

    @Override
    public String effect(Instruction instruction) {
        int value = instruction.value;
        int address = instruction.address;
        String half = address % 2 == 0 ? " high" : " low";
        return switch (this) {
            // These five mean what they do on the HD44780.
            case CLEAR, HOME, ENTRY_MODE, DISPLAY_CONTROL, SHIFT ->
                Hd44780Operation.ofCommand(value).effect(instruction);
            case FUNCTION_SET ->
                (Hex.bit(value, 4) ? "8" : "4") + "-bit" + (instruction.narrow ? " (one nibble)" : set(value));
            case SET_CGRAM -> "glyph " + (value >> 4 & 3) + ", row " + (value & 0xF);
            case STANDBY -> "blank until the next instruction";
            case SELECT_SCROLL -> Hex.bit(value, 0) ? "scroll address enabled" : "CGRAM address enabled";
            case REVERSE -> "toggles line " + (value & 3);
            case SLEEP -> "withdrawn from the datasheet; taken to do nothing";
            case READ_STATUS -> instruction.statusInWords();
            case WRITE_DDRAM, READ_DDRAM -> "DDRAM " + Hex.address(address / 2, 2) + half;
            case WRITE_CGRAM, READ_CGRAM -> "CGRAM " + Hex.address(address / 2, 2) + half;
            case WRITE_GDRAM, READ_GDRAM ->
                "GDRAM Y " + address / St7920State.ROW_BYTES + ", X " + address % St7920State.ROW_BYTES / 2 + half;
            case WRITE_UNKNOWN -> "address ?";
            case DUMMY_READ -> "dummy, or at an unknown address";
            default -> "";
        };
    }

    private static String set(int value) {
        return Hex.bit(value, 2) ? ", extended set, graphics " + Hex.onOff(value, 1) : ", basic set";
    }
}
