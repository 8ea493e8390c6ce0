package org.lcdtrace.internal.protocols.panels.paper;

import static org.lcdtrace.internal.protocols.panels.paper.PixelTables.BLACK_TO_BLACK;
import static org.lcdtrace.internal.protocols.panels.paper.PixelTables.BLACK_TO_WHITE;
import static org.lcdtrace.internal.protocols.panels.paper.PixelTables.WHITE_TO_BLACK;
import static org.lcdtrace.internal.protocols.panels.paper.PixelTables.WHITE_TO_WHITE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.BLACK_AND_WHITE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.BOOSTER;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FIRST_INVERTED;
import static org.lcdtrace.internal.protocols.table.RegisterRole.HEIGHT;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OWN_WAVEFORM;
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

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.ChipLine;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.traces.text.PlainText;

/** E-paper that takes each plane from its first pixel on, as UltraChip's does. Areas are in bytes across and rows down. */
final class StreamedPaper extends PaperController {
    private static final int BOTH_PLANES = 3;
    private static final int EVERY_TABLE = 0b1111;

    private final List<Box> sizes;
    private final PixelTables tables;
    private int position;

    /** The dots that a refresh has left in the wrong colour, and the last refresh to do so. */
    private final BitSet stale;

    private @Nullable Instruction leftStale;

    /** A bit for each plane that has been filled since the last refresh. */
    private int filled;

    StreamedPaper(Chip chip, Setup setup) {
        super(chip, setup, "RAM 10", "RAM 13");
        tables = new PixelTables();
        stale = new BitSet();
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
        tables = other.tables.copy();
        stale = (BitSet) other.stale.clone();
        leftStale = other.leftStale;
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
            case POWER_AND_REFRESH -> refreshIfDriven(row, instruction);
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
        if (row.does(Action.WAVEFORM) && instruction.parameter > 0) {
            tables.load(instruction);
        }
        if (registers.get(RUNNING) == 0) {
            registers.reset();
            tables.reset();
            filled = 0;
        }
    }

    @Override
    protected void reset() {
        super.reset();
        tables.reset();
        filled = 0;
    }

    private void refreshIfPowered(CommandRow row, Instruction instruction) {
        if (registers.get(POWER) == 0) {
            failToRefresh(instruction, row, "no-refresh");
        } else {
            refreshIfDriven(row, instruction);
        }
    }

    private void refreshIfDriven(CommandRow row, Instruction instruction) {
        if (registers.get(OWN_WAVEFORM) == 0) {
            tables.takeMakers();
        }
        if (registers.get(BOOSTER) == 0) {
            failToRefresh(instruction, row, "no-booster");
        } else if (tables.driving() == 0) {
            failToRefresh(instruction, row, "no-waveform");
        } else {
            int staleBefore = stale.cardinality();
            refresh(instruction);
            leftStale = stale.cardinality() > staleBefore ? instruction.copyAs(row) : leftStale;
            filled = 0;
            if (registers.isOn(BLACK_AND_WHITE)) {
                keepAsOld(area());
            }
        }
    }

    /** The sheets do not say that the new picture becomes the old, but GxEPD2's partial refresh writes 10 only once. */
    private void keepAsOld(Box area) {
        for (int row = area.y(); row <= Math.min(area.bottom(), chip.ram().height() - 1); row++) {
            for (int column = area.x(); column <= area.right(); column++) {
                first.set(row * STRIDE + column, second.get(row * STRIDE + column));
            }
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
        int driving = registers.get(OWN_WAVEFORM) == 0 ? EVERY_TABLE : tables.driving();
        for (int y = 0; y < Math.min(picture.height(), whole.height()); y++) {
            for (int x = 0; x < Math.min(picture.width(), whole.width() * Byte.SIZE); x++) {
                int row = registers.isOn(Y_RISES) ? y : whole.height() - 1 - y;
                int column = registers.isOn(X_RISES) ? x : whole.width() * Byte.SIZE - 1 - x;
                if (area.holds(column / Byte.SIZE, row)) {
                    drive(picture, x, y, row * STRIDE + column / Byte.SIZE, 7 - column % Byte.SIZE, driving);
                }
            }
        }
    }

    /** A dot whose table does not drive it stays as it was. */
    private void drive(Picture picture, int x, int y, int address, int bit, int driving) {
        boolean hasRed = !registers.isOn(BLACK_AND_WHITE);
        long black = cell(hasRed ? first : second, address, FIRST_INVERTED);
        long red = hasRed ? cell(second, address, SECOND_INVERTED) : Cell.BLANK;
        int wanted = shade(black, red, bit);
        int candidates = driving == EVERY_TABLE ? driving : tablesFor(wanted, address, bit);
        boolean isKept = (candidates & driving) == 0;
        int was = picture.shade(x, y);
        stale.set(
                y * picture.width() + x,
                isKept && was != wanted && was != Picture.UNKNOWN && wanted != Picture.UNKNOWN);
        if ((candidates & ~driving) == 0) {
            paint(picture, x, y, black, red, bit);
        } else if (!isKept && was != wanted) {
            picture.paint(x, y, Cell.UNKNOWN, bit);
        }
    }

    /** A bit for each table that a dot may follow (UC8151d p20). */
    private int tablesFor(int wanted, int address, int bit) {
        if (wanted == Picture.UNKNOWN) {
            return EVERY_TABLE;
        }
        if (!registers.isOn(BLACK_AND_WHITE)) {
            return 1
                    << (wanted == Picture.RED
                            ? BLACK_TO_WHITE
                            : wanted == Picture.OFF ? WHITE_TO_BLACK : BLACK_TO_BLACK);
        }
        int changing = 1 << (wanted == Picture.ON ? WHITE_TO_BLACK : BLACK_TO_WHITE);
        int staying = 1 << (wanted == Picture.ON ? BLACK_TO_BLACK : WHITE_TO_WHITE);
        // Without red, the bit that would invert it makes the chip ignore the old picture.
        if (registers.isOn(SECOND_INVERTED)) {
            return changing;
        }
        long wasBlack = cell(first, address, FIRST_INVERTED);
        int old = shade(wasBlack, Cell.BLANK, bit);
        if (old == Picture.UNKNOWN && !hasLostRam()) {
            assume(
                    "The old picture in RAM 10 is from before the capture, and is taken to be what the glass showed. If dots stay stale, capture from a full refresh on.");
            return changing;
        }
        return old == Picture.UNKNOWN ? changing | staying : old == wanted ? staying : changing;
    }

    private static int shade(long black, long red, int bit) {
        long either = Cell.or(black, red);
        if (Hex.bit(Cell.value(red), bit)) {
            return Picture.RED;
        }
        return Hex.bit(Cell.knownBits(either), bit) ? Cell.value(either) >> bit & 1 : Picture.UNKNOWN;
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        super.finish(diagnostics);
        int dots = stale.cardinality();
        if (leftStale != null && dots > 0) {
            diagnostics.report(
                    ChipFindings.NEVER_REFRESHED.advising(
                            chip.phrase("stale-fix", "Use a waveform that drives every dot.")),
                    leftStale,
                    () -> "the refresh leaves " + PlainText.count(dots, "dot")
                            + " as before, since the planes send them to a table that drives nothing");
        }
    }
}
