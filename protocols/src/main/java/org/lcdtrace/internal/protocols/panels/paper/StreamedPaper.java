package org.lcdtrace.internal.protocols.panels.paper;

import static org.lcdtrace.internal.protocols.table.RegisterRole.BLACK_AND_WHITE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FIRST_INVERTED;
import static org.lcdtrace.internal.protocols.table.RegisterRole.HEIGHT;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PARTIAL;
import static org.lcdtrace.internal.protocols.table.RegisterRole.POWER;
import static org.lcdtrace.internal.protocols.table.RegisterRole.RUNNING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SECOND_INVERTED;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SIZE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.WIDTH;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_RISES;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_RISES;

import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.ChipLine;
import org.lcdtrace.internal.protocols.table.CommandRow;

/** E-paper that takes each plane from its first pixel on, as UltraChip's does. Areas are in bytes across and rows down. */
final class StreamedPaper extends PaperController {
    private static final int BOTH_PLANES = 3;

    private final List<Box> sizes;
    private int position;

    /** A bit for each plane that has been filled since the last refresh. */
    private int filled;

    StreamedPaper(Chip chip, Setup setup) {
        super(chip, setup, "RAM 10", "RAM 13");
        ChipLine line = chip.line("sizes");
        sizes = line.words().stream().map(line::size).toList();
        int bytes = (panel.width() + 7) / Byte.SIZE;
        registers.suppose(WIDTH, bytes);
        registers.suppose(HEIGHT, panel.height());
        registers.suppose(X_LAST, bytes - 1);
        registers.suppose(Y_LAST, panel.height() - 1);
    }

    private StreamedPaper(StreamedPaper other) {
        super(other);
        sizes = other.sizes;
        position = other.position;
        filled = other.filled;
    }

    @Override
    public Controller copy() {
        return new StreamedPaper(this);
    }

    @Override
    protected void act(Action action, CommandRow row, Instruction instruction, Diagnostics diagnostics) {
        switch (action) {
            case WRITE_FIRST, WRITE_SECOND -> position = 0;
            case POWER_AND_REFRESH -> refresh(instruction);
            case REFRESH, REFRESH_IF_FILLED -> {
                if (action == Action.REFRESH || filled == BOTH_PLANES) {
                    refreshIfPowered(row, instruction);
                }
            }
            default -> {}
        }
    }

    @Override
    void executed(CommandRow row, Instruction instruction) {
        if (registers.get(RUNNING) == 0) {
            registers.reset();
            filled = 0;
        }
    }

    @Override
    protected void reset() {
        super.reset();
        filled = 0;
    }

    private void refreshIfPowered(CommandRow row, Instruction instruction) {
        if (registers.get(POWER) == 0) {
            failToRefresh(instruction, row);
        } else {
            refresh(instruction);
            filled = 0;
        }
    }

    /** Without a reset in the capture, the resolution may have been set before it. */
    private Box whole() {
        if (registers.isKnown(WIDTH) || !registers.isFresh()) {
            return new Box(0, 0, Math.max(1, registers.get(WIDTH)), registers.get(HEIGHT));
        }
        Box dots = sizes.get(registers.get(SIZE));
        return new Box(0, 0, dots.width() / Byte.SIZE, dots.height());
    }

    /** What is written and refreshed. */
    private Box area() {
        int left = registers.get(X_FIRST);
        int top = registers.get(Y_FIRST);
        return registers.isOn(PARTIAL)
                ? new Box(left, top, Math.max(1, registers.get(X_LAST) - left + 1), registers.get(Y_LAST) - top + 1)
                : whole();
    }

    @Override
    void store(boolean inFirst, Instruction write) {
        Box area = area();
        int column = area.x() + position % area.width();
        int row = area.y() + position / area.width();
        int ramBytes = chip.ram().width() / Byte.SIZE;
        if (position < area.area() && row < chip.ram().height() && column < ramBytes) {
            put(
                    inFirst ? first : second,
                    row * STRIDE + column,
                    Cell.of(write),
                    write,
                    !inFirst || !registers.isOn(BLACK_AND_WHITE));
        }
        write.offRam = position >= ramBytes * chip.ram().height();
        if (++position == area.area()) {
            filled |= inFirst ? 1 : 2;
        }
    }

    @Override
    void draw(Picture picture) {
        if (!registers.isKnown(BLACK_AND_WHITE) || !registers.isKnown(FIRST_INVERTED)) {
            assume(
                    "What the capture lacks of 00 and 50 is taken as upright, black and white, with 0 for black. If the picture is wrong, capture from the reset.");
        }
        Box whole = whole();
        Box area = area();
        boolean hasRed = !registers.isOn(BLACK_AND_WHITE);
        for (int y = 0; y < Math.min(picture.height(), whole.height()); y++) {
            for (int x = 0; x < Math.min(picture.width(), whole.width() * Byte.SIZE); x++) {
                int row = registers.isOn(Y_RISES) ? y : whole.height() - 1 - y;
                int column = registers.isOn(X_RISES) ? x : whole.width() * Byte.SIZE - 1 - x;
                if (area.holds(column / Byte.SIZE, row)) {
                    int address = row * STRIDE + column / Byte.SIZE;
                    long black = (hasRed ? first : second).get(address);
                    long red = registers.isOn(SECOND_INVERTED) ? Cell.invert(second.get(address)) : second.get(address);
                    paint(
                            picture,
                            x,
                            y,
                            registers.isOn(FIRST_INVERTED) ? Cell.invert(black) : black,
                            hasRed ? red : Cell.BLANK,
                            7 - column % Byte.SIZE);
                }
            }
        }
    }
}
