package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageController;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** What only an SH1107's drivers send, whichever chip the traffic was decoded as. */
final class Sh1107Signs {
    /** A driver of 64 rows may be one too high, so the ratio counts from the narrowest wider glass on. */
    private static final int WIDE_RATIO = 0x4F;

    private static final int FEWEST_COLUMNS = 8;

    private final Map<Sh1107Operation, Integer> settings = new EnumMap<>(Sh1107Operation.class);
    private final BitSet drawnPages = new BitSet();
    private boolean chargePump;
    private boolean foreignInit;
    private boolean written;
    private int page;
    private int column;
    private int run;
    private int columnBefore = Controller.UNKNOWN;
    private int pageBefore;
    private int wholeColumns;

    Sh1107Signs(List<Instruction> instructions) {
        Sh1107Operation pending = null;
        for (Instruction instruction : instructions) {
            if (instruction.isDataWrite()) {
                written = true;
                run++;
                drawnPages.set(page);
                pending = null;
            } else if (instruction.isCommand() && !instruction.reset) {
                if (pending == null) {
                    pending = command(instruction.value);
                } else {
                    settings.put(pending, instruction.value % Sh1107.SIDE);
                    pending = null;
                }
            }
        }
    }

    /** Returns the command if it awaits a parameter. */
    private @Nullable Sh1107Operation command(int code) {
        if (run > 0) {
            wholeColumns += (run == Sh1107.PAGES && column == columnBefore + 1 && page == pageBefore) ? 1 : 0;
            columnBefore = column;
            pageBefore = page;
            run = 0;
        }
        Sh1107Operation operation = Sh1107Operation.decode(code);
        chargePump |= code == OledOperation.CHARGE_PUMP.row().first();
        foreignInit |= operation == null && !written;
        if (operation == Sh1107Operation.PAGE) {
            page = code & 0xF;
        } else if (operation == Sh1107Operation.COLUMN_LOW) {
            column = (column & 0xF0) | code;
        } else if (operation == Sh1107Operation.COLUMN_HIGH) {
            column = (code & 0xF) << 4 | (column & 0xF);
        }
        return (operation != null && operation.row().parameters() > 0) ? operation : null;
    }

    /** The last value of a setting, or else 0. */
    int setting(Sh1107Operation operation) {
        return settings.getOrDefault(operation, 0);
    }

    /** Whether neighbouring columns each get a byte for every page, which makes sense only in vertical mode. */
    boolean drawsDownColumns() {
        return wholeColumns >= FEWEST_COLUMNS;
    }

    /** An init that suits a smaller chip needs a second sign, since one may be that chip's driver at fault. */
    boolean areConvincing() {
        int ratio = setting(Sh1107Operation.MULTIPLEX);
        boolean wide = ratio >= WIDE_RATIO && ratio < Sh1107.SIDE;
        boolean tall =
                drawsDownColumns() || drawnPages.get(Byte.SIZE, Sh1107.PAGES).cardinality() > 1;
        boolean ownCommand = settings.containsKey(Sh1107Operation.START_COLUMN);
        long signs = Stream.of(wide, tall, ownCommand, setting(Sh1107Operation.OFFSET) >= PageController.LINES)
                .filter(sign -> sign)
                .count();
        boolean suitsSmaller = chargePump || (ratio > 0 && !wide);
        return (!foreignInit || ownCommand) && (signs > 1 || (!suitsSmaller && (wide || tall)));
    }
}
