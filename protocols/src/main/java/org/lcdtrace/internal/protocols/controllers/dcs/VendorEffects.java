package org.lcdtrace.internal.protocols.controllers.dcs;

import org.lcdtrace.internal.protocols.controllers.dcs.DcsState.Field;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The few vendor commands that change the picture. Each acts by how it differs from its reset value. */
final class VendorEffects {
    private static final int LCM_CONTROL_AT_RESET = 0x2C;

    private VendorEffects() {}

    static void apply(DcsChip chip, int opcode, int parameter, int value, boolean parallel, DcsState state) {
        int place = opcode << Byte.SIZE | parameter;
        switch (chip) {
            case ILI9341, ILI9342 -> ili9341(place, value, parallel, state);
            case ST7789 -> st7789(place, value, state);
            case ST7796, ILI9488, ILI9486, GC9A01 -> scanDirection(place, value, state);
            case ILI9163 -> ili9163(place, value, state);
            default -> {}
        }
    }

    /** GS and SS (ILI9486L p149-150, ST7796S p221-222, GC9A01A p158). */
    private static void scanDirection(int place, int value, DcsState state) {
        if (place == 0xB6_02) {
            state.set(Field.MIRRORS, (value << 1) & (Placement.MY | Placement.MX));
        }
    }

    /** Datasheet p156-157. */
    private static void ili9163(int place, int value, DcsState state) {
        if (place == 0xB7_01 || place == 0xB8_01) {
            int mirror = place == 0xB7_01 ? Placement.MX : Placement.MY;
            state.set(Field.MIRRORS, (state.getOr(Field.MIRRORS, 0) & ~mirror) | (Hex.bit(value, 0) ? mirror : 0));
        }
    }

    /** Datasheet p164-165 and p192. ENDIAN has no effect on SPI. */
    private static void ili9341(int place, int value, boolean parallel, DcsState state) {
        switch (place) {
            case 0xB6_02 -> {
                scanDirection(place, value, state);
                state.set(Field.NEGATIVE, ~value >> 7 & 1);
            }
            case 0xF6_01 -> {
                state.set(Field.MADCTL_XOR, value & (Placement.MY | Placement.MX | Placement.MV | DcsPicture.BGR));
                state.set(Field.DROPS_SURPLUS, ~value & 1);
            }
            case 0xF6_03 -> state.set(Field.LOW_BYTE_FIRST, parallel ? value >> 5 & 1 : 0);
            default -> {}
        }
    }

    /** Datasheet p258, p275 and p302. */
    private static void st7789(int place, int value, DcsState state) {
        int changed = value ^ LCM_CONTROL_AT_RESET;
        switch (place) {
            case 0xB0_02 -> state.set(Field.LOW_BYTE_FIRST, value >> 3 & 1);
            case 0xC0_01 -> {
                state.set(
                        Field.MADCTL_XOR,
                        (Hex.bit(changed, 6) ? Placement.MY : 0)
                                | (Hex.bit(changed, 5) ? DcsPicture.BGR : 0)
                                | (Hex.bit(changed, 3) ? Placement.MX : 0)
                                | (Hex.bit(changed, 1) ? Placement.MV : 0));
                state.set(Field.NEGATIVE, changed >> 4 & 1);
            }
            case 0xE4_03 -> state.set(Field.MIRRORS, Hex.bit(value, 0) ? Placement.MY : 0);
            default -> {}
        }
    }
}
