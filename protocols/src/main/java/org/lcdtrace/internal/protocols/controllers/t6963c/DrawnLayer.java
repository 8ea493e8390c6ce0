package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.protocols.emulation.DrawingLog;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** The layer that shows the most of the glass's shape: the graphics, unless only text is on. */
final class DrawnLayer {
    private final List<Instruction> instructions;
    private final WriteMap writes = new WriteMap();
    private final boolean isText;
    private final Layer layer;

    DrawnLayer(List<Instruction> instructions) {
        this.instructions = instructions;
        Map<Operation, Integer> registers = new HashMap<>();
        for (Instruction instruction : instructions) {
            writes.add(instruction);
            boolean inOpcode = instruction.operation == T6963cOperation.DISPLAY_MODE
                    || instruction.operation == T6963cOperation.MODE_SET;
            registers.put(instruction.operation, inOpcode ? instruction.value : instruction.argument);
        }
        isText = (registers.getOrDefault(T6963cOperation.DISPLAY_MODE, 0) & 0xC) == 0x4
                || (registers.getOrDefault(T6963cOperation.MODE_SET, 0) & 7) == T6963cOperation.ATTRIBUTE;
        int set = registers.getOrDefault(isText ? T6963cOperation.TEXT_AREA : T6963cOperation.GRAPHIC_AREA, 0);
        layer = new Layer(
                registers.getOrDefault(
                        isText ? T6963cOperation.TEXT_HOME : T6963cOperation.GRAPHIC_HOME, writes.restart),
                set > 0 && set < 0x100 ? set : writes.rowWidth(16, 64).orElse(0));
    }

    /** The bytes in a row, or 0 if the traffic does not show them. */
    int area() {
        return layer.area();
    }

    /** How far down it is written, if a row has so many bytes. */
    int rowsOfDots(int area) {
        int rowHeight = isText ? T6963cState.CELL_HEIGHT : 1;
        return (writes.extent(new Layer(layer.home(), area), 128 / rowHeight) + area - 1) / area * rowHeight;
    }

    /** Whether graphics are drawn from a column on. A row's padding is blank, or goes on with a fill. */
    boolean hasDotsFrom(int column) {
        if (isText) {
            return false;
        }
        int before = 0;
        for (DrawingLog.Write write : DrawingLog.of(instructions).writes(area()).all()) {
            int place = write.address() - Math.max(layer.home(), 0);
            if (place >= 0
                    && place < area() * 64
                    && place % area() >= column
                    && write.value() != 0
                    && write.value() != before) {
                return true;
            }
            before = place >= 0 ? write.value() : before;
        }
        return false;
    }
}
