package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.protocols.emulation.DrawingLog;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;

/** What detection should try for the T6963C. */
final class T6963cDetection implements DetectionHints {

    private static final int USUAL_ROW = 30;
    private static final int WIDE_ROW = 32;

    @Override
    public Grammar grammar() {
        return new T6963cGrammar();
    }

    /** The width follows from the bytes in a row, and the height from how many rows are written. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        WriteMap writes = new WriteMap();
        Map<Operation, Integer> registers = new HashMap<>();
        for (Instruction instruction : instructions) {
            writes.add(instruction);
            boolean inOpcode = instruction.operation == T6963cOperation.DISPLAY_MODE
                    || instruction.operation == T6963cOperation.MODE_SET;
            registers.put(instruction.operation, inOpcode ? instruction.value : instruction.argument);
        }
        boolean textOnly = (registers.getOrDefault(T6963cOperation.DISPLAY_MODE, 0) & 0xC) == 0x4
                || (registers.getOrDefault(T6963cOperation.MODE_SET, 0) & 7) == T6963cOperation.ATTRIBUTE;
        int set = registers.getOrDefault(textOnly ? T6963cOperation.TEXT_AREA : T6963cOperation.GRAPHIC_AREA, 0);
        int area = set > 0 && set < 0x100 ? set : writes.rowWidth(16, 64).orElse(30);
        int home = registers.getOrDefault(
                textOnly ? T6963cOperation.TEXT_HOME : T6963cOperation.GRAPHIC_HOME, writes.restart);
        int rowHeight = textOnly ? T6963cState.CELL_HEIGHT : 1;
        int rows = (writes.extent(new Layer(home, area), 128 / rowHeight) + area - 1) / area * rowHeight;
        Setup fitted = !setup.has(Pin.MODE_STRAP) && area == 40 ? setup.withTie(Pin.MODE_STRAP, true) : setup;
        boolean padded = area > USUAL_ROW && (area != WIDE_ROW || textOnly || !drawsPastUsualRow(instructions, home));
        int width = padded || area == USUAL_ROW ? 240 : area * T6963cFamily.cellWidth(fitted);
        boolean sold = setup.family().usualPanels().stream()
                .anyMatch(panel -> panel.width() == width && panel.height() == rows);
        return fitted.withPanel(width, sold || rows == 64 ? rows : 128);
    }

    /** Firmware often pads a row of 30 bytes to 32. The padding is then blank, or goes on with a fill. */
    private static boolean drawsPastUsualRow(List<Instruction> instructions, int home) {
        int before = 0;
        for (DrawingLog.Write write :
                DrawingLog.of(instructions).writes(WIDE_ROW).all()) {
            int place = write.address() - Math.max(home, 0);
            if (place >= 0
                    && place < WIDE_ROW * 64
                    && place % WIDE_ROW >= USUAL_ROW
                    && write.value() != 0
                    && write.value() != before) {
                return true;
            }
            before = place >= 0 ? write.value() : before;
        }
        return false;
    }

    @Override
    public List<String> assumptions(Setup known, Setup found) {
        return found.tied() == known.tied()
                ? List.of()
                : List.of(
                        "Characters are taken to be 6 dots wide, since 40 of them fill a row. If yours are 8 wide, give --tie FS=0.");
    }
}
