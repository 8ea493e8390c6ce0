package org.lcdtrace.internal.protocols.panels.paper;

import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;

/** UltraChip's four tables of voltages, as far as they tell whether a dot is driven at all (UC8151c p16-17). */
final class PixelTables {
    // By the lowest two bits of the commands 21 to 24 that load them. With red, the last three are for red, white and
    // black.
    static final int WHITE_TO_WHITE = 1;
    static final int BLACK_TO_WHITE = 2;
    static final int WHITE_TO_BLACK = 3;
    static final int BLACK_TO_BLACK = 0;

    private static final int TABLES = 4;
    private static final int GROUPS = 7;
    private static final int PHASES = 4;

    /** A group is a byte of levels, the frames of each phase, and how often it runs. */
    private static final int GROUP_BYTES = PHASES + 2;

    private static final int ROOM = 64;

    private final Memory bytes;

    PixelTables() {
        this(new Memory("", TABLES * ROOM));
    }

    private PixelTables(Memory bytes) {
        this.bytes = bytes;
    }

    PixelTables copy() {
        return new PixelTables(bytes.copy());
    }

    void load(Instruction parameter) {
        bytes.set(parameter.opcode % TABLES * ROOM + parameter.parameter - 1, Cell.of(parameter));
    }

    void reset() {
        bytes.fill(Cell.BLANK);
    }

    /** A refresh from the OTP copies the maker's tables here (UC8151d p32). */
    void takeMakers() {
        bytes.forget();
    }

    /** A bit for each table that drives its dots. One that the capture does not show is taken to. */
    int driving() {
        int driving = 0;
        for (int table = 0; table < TABLES; table++) {
            for (int group = 0; group < GROUPS; group++) {
                driving |= drives(table * ROOM + group * GROUP_BYTES) ? 1 << table : 0;
            }
        }
        return driving;
    }

    /** Level 0 is ground. */
    private boolean drives(int group) {
        for (int phase = 0; phase < PHASES; phase++) {
            if (mayBeSet(group, 0xC0 >> (2 * phase)) && mayBeSet(group + 1 + phase, 0xFF)) {
                return mayBeSet(group + GROUP_BYTES - 1, 0xFF);
            }
        }
        return false;
    }

    private boolean mayBeSet(int address, int bits) {
        long cell = bytes.get(address);
        return ((Cell.value(cell) | ~Cell.knownBits(cell)) & bits) != 0;
    }
}
