package org.lcdtrace.internal.protocols.controllers.st7032;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780Operation;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The rows that the ST7032 adds to the HD44780's instruction table, or changes (p20-28). */
enum St7032Operation implements Operation {
    FUNCTION_SET("Function set", Role.COMMAND),
    OSCILLATOR("Bias and oscillator", Role.COMMAND),
    SET_ICON("Set icon address", Role.ADDRESS),
    POWER("Power, icons and contrast", Role.COMMAND),
    FOLLOWER("Follower control", Role.COMMAND),
    CONTRAST("Contrast set", Role.COMMAND),
    WRITE_ICON("Write data", Role.WRITE),
    READ_ICON("Read data", Role.READ);

    private static final List<String> GAINS = List.of("1", "1.25", "1.5", "1.8", "2", "2.5", "3", "3.75");
    private final Kind kind;

    St7032Operation(String title, Role role) {
        kind = new Kind(title, role);
    }

    static boolean isFunctionSet(int code) {
        return code >> 5 == 1;
    }

    /** What a code means while IS is 1, or null if it is the same as otherwise. */
    static @Nullable St7032Operation extended(int code) {
        return switch (code >> 4) {
            case 1 -> OSCILLATOR;
            case 4 -> SET_ICON;
            case 5 -> POWER;
            case 6 -> FOLLOWER;
            case 7 -> CONTRAST;
            default -> null;
        };
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public int widthBits() {
        return this == FUNCTION_SET ? Hd44780Operation.FUNCTION_SET.widthBits() : 0;
    }

    @Override
    public String fields(Instruction instruction) {
        int value = instruction.value;
        return switch (this) {
            case FUNCTION_SET -> Hex.flags(value, 4, "DL", "N", "DH") + " " + Hex.flags(value, 0, "IS");
            case OSCILLATOR -> Hex.flags(value, 3, "BS") + " F=" + (value & 7);
            case SET_ICON -> "A=" + Hex.address(value & 0xF, 2);
            case POWER -> Hex.flags(value, 3, "Ion", "Bon", "C5", "C4");
            case FOLLOWER -> Hex.flags(value, 3, "Fon") + " Rab=" + (value & 7);
            default -> "";
        };
    }

    @Override
    public String effect(Instruction instruction) {
        int value = instruction.value;
        return switch (this) {
            case FUNCTION_SET ->
                (Hex.bit(value, 3) ? "2 lines" : "1 line") + ((value & 0xC) == 4 ? " of double height" : "")
                        + (Hex.bit(value, 0) ? ", extended" : ", normal") + " instructions";
            case OSCILLATOR -> Hex.bit(value, 3) ? "bias 1/4" : "bias 1/5";
            case SET_ICON -> "";
            case POWER -> "icons " + Hex.onOff(value, 3) + ", booster " + Hex.onOff(value, 2);
            case FOLLOWER -> "follower " + Hex.onOff(value, 3) + ", gain " + GAINS.get(value & 7);
            case CONTRAST -> "low four bits " + (value & 0xF);
            case WRITE_ICON, READ_ICON -> "icon RAM " + Hex.address(instruction.address, 2);
        };
    }
}
