package org.lcdtrace.internal.protocols.controllers.t6963c;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.text.PlainText;

/** The command table (datasheet p11). */
enum T6963cOperation implements Operation {
    SET_CURSOR("Set cursor pointer", Role.COMMAND, 2), //      0010 0001
    SET_OFFSET("Set offset register", Role.COMMAND, 2), //     0010 0010
    SET_POINTER("Set address pointer", Role.ADDRESS, 2), //    0010 0100
    TEXT_HOME("Set text home address", Role.COMMAND, 2), //    0100 0000
    TEXT_AREA("Set text area", Role.COMMAND, 2), //            0100 0001
    GRAPHIC_HOME("Set graphic home address", Role.COMMAND, 2), // 0100 0010
    GRAPHIC_AREA("Set graphic area", Role.COMMAND, 2), //      0100 0011
    MODE_SET("Mode set", Role.COMMAND, 0), //                  1000 CG mmm
    DISPLAY_MODE("Display mode", Role.COMMAND, 0), //          1001 G T C B
    CURSOR_PATTERN("Cursor pattern", Role.COMMAND, 0), //      1010 0nnn
    AUTO_WRITE("Set data auto write", Role.ADDRESS, 0), //     1011 0000
    AUTO_READ("Set data auto read", Role.ADDRESS, 0), //       1011 0001
    AUTO_RESET("Auto reset", Role.ADDRESS, 0), //              1011 001x
    DATA_WRITE("Data write", Role.WRITE, 1), //                1100 0dd0
    DATA_READ("Data read", Role.ADDRESS, 0), //                1100 0dd1
    SCREEN_PEEK("Screen peek", Role.ADDRESS, 0), //            1110 0000
    SCREEN_COPY("Screen copy", Role.COMMAND, 0), //            1110 1000
    BIT_SET_RESET("Bit set/reset", Role.WRITE, 0), //          1111 Sbbb
    REFUSED("Command in auto mode", Role.COMMAND, 0),
    PARAMETER("Parameter", Role.PARAMETER, 0),
    READ_STATUS("Read status", Role.STATUS, 0),
    WRITE(WRITE_DATA, 0),
    READ(READ_DATA, 0);

    static final int OR = 0;
    static final int XOR = 1;
    static final int AND = 3;
    static final int ATTRIBUTE = 4;

    private final Kind kind;
    private final int parameters;

    T6963cOperation(String title, Role role, int parameters) {
        this(new Kind(title, role), parameters);
    }

    T6963cOperation(Kind kind, int parameters) {
        this.kind = kind;
        this.parameters = parameters;
    }

    static @Nullable T6963cOperation ofCommand(int value) {
        return switch (value >> 4) {
            case 0x8 -> (value & 7) <= ATTRIBUTE && (value & 7) != 2 ? MODE_SET : null;
            case 0x9 -> DISPLAY_MODE;
            case 0xA -> value <= 0xA7 ? CURSOR_PATTERN : null;
            case 0xC -> value > 0xC5 ? null : value % 2 == 0 ? DATA_WRITE : DATA_READ;
            case 0xF -> BIT_SET_RESET;
            default ->
                switch (value) {
                    case 0x21 -> SET_CURSOR;
                    case 0x22 -> SET_OFFSET;
                    case 0x24 -> SET_POINTER;
                    case 0x40 -> TEXT_HOME;
                    case 0x41 -> TEXT_AREA;
                    case 0x42 -> GRAPHIC_HOME;
                    case 0x43 -> GRAPHIC_AREA;
                    case 0xB0 -> AUTO_WRITE;
                    case 0xB1 -> AUTO_READ;
                    case 0xB2, 0xB3 -> AUTO_RESET;
                    case 0xE0 -> SCREEN_PEEK;
                    case 0xE8 -> SCREEN_COPY;
                    default -> null;
                };
        };
    }

    /** How far C0 to C5 move the pointer. */
    static int pointerStep(int value) {
        return (value & 4) != 0 ? 0 : (value & 2) != 0 ? -1 : 1;
    }

    int parameters() {
        return parameters;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String fields(Instruction instruction) {
        int value = instruction.value;
        int argument = instruction.argument;
        if (parameters > 0 && argument == Instruction.NONE) {
            return "?";
        }
        return switch (this) {
            case SET_CURSOR -> "X=" + (argument & 0x7F) + " Y=" + (argument >> 8 & 0x1F);
            case SET_OFFSET -> Hex.address(argument & 0x1F, 2);
            case SET_POINTER, TEXT_HOME, GRAPHIC_HOME -> Hex.address(argument, 4);
            case TEXT_AREA, GRAPHIC_AREA -> (argument & 0xFF) + " columns";
            case MODE_SET -> Hex.flags(value, 3, "CG") + " MD=" + (value & 7);
            case DISPLAY_MODE -> Hex.flags(value, 3, "GRPH", "TEXT", "CUR", "BLK");
            case CURSOR_PATTERN -> "N=" + (value & 7);
            case DATA_WRITE -> Hex.address(argument, 2) + ", " + direction(value);
            case DATA_READ -> direction(value);
            case BIT_SET_RESET -> (Hex.bit(value, 3) ? "set" : "reset") + " bit " + (value & 7);
            case READ_STATUS ->
                "STA3-0=" + Integer.toBinaryString(0x10 | (value & 0xF)).substring(1);
            default -> "";
        };
    }

    private static String direction(int value) {
        return pointerStep(value) == 0 ? "pointer stays" : pointerStep(value) > 0 ? "increment" : "decrement";
    }

    @Override
    public String effect(Instruction instruction) {
        int value = instruction.value;
        return switch (this) {
            case SET_OFFSET ->
                instruction.argument < 0
                        ? ""
                        : "glyphs at " + Hex.address(T6963cState.glyphBase(instruction.argument), 4);
            case MODE_SET -> mix(value & 7) + (Hex.bit(value, 3) ? ", all glyphs from RAM" : ", ROM and RAM glyphs");
            case DISPLAY_MODE ->
                "graphics " + Hex.onOff(value, 3) + ", text " + Hex.onOff(value, 2) + ", cursor " + Hex.onOff(value, 1);
            case CURSOR_PATTERN -> PlainText.count((value & 7) + 1, "line");
            case DATA_WRITE, DATA_READ, SCREEN_PEEK, SCREEN_COPY, BIT_SET_RESET, WRITE, READ ->
                "RAM " + Hex.address(instruction.address, 4);
            case READ_STATUS -> instruction.statusInWords();
            case REFUSED -> "not executed";
            default -> "";
        };
    }

    private static String mix(int mode) {
        return switch (mode) {
            case OR -> "OR";
            case XOR -> "XOR";
            case AND -> "AND";
            default -> "text attributes";
        };
    }
}
