package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OFFSET;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.table.CommandParser;
import org.lcdtrace.internal.protocols.table.CommandTable;
import org.lcdtrace.internal.protocols.table.RegisterRole;

/** What only an SH1107's drivers send, whichever chip the traffic was decoded as. */
final class SidewaysSigns {
    /** A driver of 64 rows may be one too high, so the ratio counts from the narrowest wider glass on. */
    private static final int WIDE_RATIO = 0x4F;

    private static final int FEWEST_COLUMNS = 8;

    /** The SSD1306's opcode. */
    private static final int CHARGE_PUMP = 0x8D;

    private final CommandTable table = ScannedFamily.named("sh1107").chip().table();
    private final Registers registers = table.newRegisters();
    private final CommandParser parser = new CommandParser(table, registers);
    private final BitSet drawnPages = new BitSet();
    private boolean chargePump;
    private boolean foreignInit;
    private boolean written;
    private int run;
    private int columnBefore = Controller.UNKNOWN;
    private int pageBefore;
    private int wholeColumns;

    SidewaysSigns(List<Instruction> instructions) {
        Instruction scratch = new Instruction();
        for (Instruction instruction : instructions) {
            if (instruction.isDataWrite()) {
                written = true;
                run++;
                drawnPages.set(setting(Y));
                parser.breakOff();
            } else if (instruction.isCommand()) {
                endRun();
                scratch.value = instruction.value;
                foreignInit |= parser.take(scratch) == null && !written;
                chargePump |= scratch.parameter == 0 && scratch.value == CHARGE_PUMP;
            }
        }
    }

    private void endRun() {
        if (run > 0) {
            wholeColumns +=
                    (run == SidewaysWiring.PAGES && setting(X) == columnBefore + 1 && setting(Y) == pageBefore) ? 1 : 0;
            columnBefore = setting(X);
            pageBefore = setting(Y);
            run = 0;
        }
    }

    /** The last value that a register was given, or else 0. */
    int setting(RegisterRole role) {
        return registers.knownBits(role);
    }

    /** Whether neighbouring columns each get a byte for every page, which makes sense only in vertical mode. */
    boolean drawsDownColumns() {
        return wholeColumns >= FEWEST_COLUMNS;
    }

    /** An init that suits a smaller chip needs a second sign, since one may be that chip's driver at fault. */
    boolean areConvincing() {
        int ratio = setting(LAST_LINE);
        boolean wide = ratio >= WIDE_RATIO;
        boolean tall = drawsDownColumns()
                || drawnPages.get(Byte.SIZE, SidewaysWiring.PAGES).cardinality() > 1;
        boolean ownCommand = registers.isKnown(START_ROW);
        long signs = Stream.of(wide, tall, ownCommand, setting(OFFSET) >= Mounting.LINES)
                .filter(sign -> sign)
                .count();
        boolean suitsSmaller = chargePump || (ratio > 0 && !wide);
        return (!foreignInit || ownCommand) && (signs > 1 || (!suitsSmaller && (wide || tall)));
    }
}
