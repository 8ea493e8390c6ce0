package org.lcdtrace.internal.compare;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;

/** Gathers instructions into items, without the polls and without what only the wiring decides. */
final class ItemRecorder implements Observer {
    /** A colour frame fits, and so do some dozens of them. */
    private static final int MOST_BYTES_OF_ONE = 1 << 18;

    private static final long MOST_BYTES = 8 << 20;

    /** The function sets in a row that bring an HD44780 to 8 bits from any state. */
    private static final int RESET_STEPS = 3;

    final FoldedItems folded = new FoldedItems();
    private final boolean ignoresWidth;
    private final boolean ignoresResets;
    private @Nullable Item open;
    private boolean hasData;
    private int resetSteps;

    ItemRecorder(Setup one, Setup other) {
        ignoresWidth = !one.bus().equals(other.bus());
        ignoresResets = ((one.probed() ^ other.probed()) & Pin.maskOf(Pin.RST, Pin.VDD)) != 0;
    }

    @Override
    public void executed(Instruction instruction) {
        if (instruction.isStatusRead() || (instruction.reset && ignoresResets)) {
            return;
        }
        int widthBits = ignoresWidth && instruction.isCommand() ? instruction.operation.widthBits() : 0;
        Item item = open;
        if (item != null && item.first.operation.role() == Operation.Role.PARAMETER && instruction.isCommand()) {
            item.first = instruction.copy();
        } else if (item == null || !continues(item, instruction)) {
            // Each width of bus is reached by other steps, of which only the last one lasts.
            if (item != null && (widthBits == 0 || !item.first.operation.equals(instruction.operation))) {
                item.wait = instruction.start - item.end;
                folded.add(item);
            }
            item = new Item(instruction);
            open = item;
        }
        item.add(instruction, widthBits, folded.keptBytes < MOST_BYTES ? MOST_BYTES_OF_ONE : 0);
        markResetStep(item, instruction);
    }

    /** Each step of a reset does something else, so each gets its own key, and none is folded as a repeat. */
    private void markResetStep(Item item, Instruction instruction) {
        hasData |= instruction.data;
        boolean isStep = !hasData
                && !ignoresWidth
                && instruction.isCommand()
                && (instruction.value & instruction.operation.widthBits()) != 0;
        resetSteps = isStep ? Math.min(resetSteps + 1, RESET_STEPS) : 0;
        if (resetSteps > 1) {
            item.key = Item.mix(item.key, resetSteps);
        }
    }

    private static boolean continues(Item item, Instruction next) {
        return next.parameter > 0
                || (next.data && item.isRun() && next.read == item.first.read && next.chips == item.first.chips);
    }

    @Override
    public void finished() {
        if (open != null) {
            folded.add(open);
        }
    }
}
