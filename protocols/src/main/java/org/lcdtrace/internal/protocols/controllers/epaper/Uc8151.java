package org.lcdtrace.internal.protocols.controllers.epaper;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Executes the commands of the UC8151. */
final class Uc8151 extends Paper<UcOperation> {
    static final int COLUMNS = 160;

    private static final int USUAL_PANEL = 0x1F;
    private static final int RESET_INTERVAL = 0xD7;

    /** By the top two bits of 00. */
    private static final List<Area> SIZES =
            List.of(Area.of(96, 230), Area.of(96, 252), Area.of(128, 296), Area.of(COLUMNS, MOST_ROWS));

    /** In bytes across and rows down. */
    record Area(int left, int top, int bytes, int rows) {
        static Area of(int width, int height) {
            return new Area(0, 0, Math.max(1, (width + 7) / Byte.SIZE), height);
        }

        static Area ofResolution(long parameters) {
            return of((int) parameters & 0xF8, PaperOperation.highFirst(parameters, 1));
        }

        static Area ofPanelSetting(int setting) {
            return SIZES.get(setting >> 6);
        }

        int size() {
            return bytes * rows;
        }

        boolean holds(int column, int row) {
            return column >= left && column < left + bytes && row >= top && row < top + rows;
        }
    }

    private int setting = UNKNOWN;
    private int interval = UNKNOWN;
    private int powered = UNKNOWN;
    private Area whole;
    private Area window;
    private boolean sized;
    private boolean partial;
    private int position;

    /** A bit for each plane that has been filled since the last refresh. */
    private int filled;

    Uc8151(Setup setup) {
        super(setup, "RAM 10", "RAM 13");
        whole = Area.of(panel.width(), panel.height());
        window = whole;
        // The resolution may have been set before the capture.
        sized = true;
    }

    private Uc8151(Uc8151 other) {
        super(other);
        setting = other.setting;
        interval = other.interval;
        powered = other.powered;
        whole = other.whole;
        window = other.window;
        sized = other.sized;
        partial = other.partial;
        position = other.position;
        filled = other.filled;
    }

    @Override
    public Controller copy() {
        return new Uc8151(this);
    }

    @Override
    @Nullable
    UcOperation decode(int opcode) {
        return UcOperation.BY_OPCODE.get(opcode);
    }

    @Override
    boolean isIdle(UcOperation operation) {
        return operation.suitsBusy() || operation == UcOperation.SLEEP || operation == UcOperation.POWER_OFF;
    }

    @Override
    void resetRegisters() {
        setting = 0x0F;
        interval = RESET_INTERVAL;
        powered = 0;
        whole = Area.ofPanelSetting(setting);
        window = Area.of(panel.width(), panel.height());
        sized = false;
        partial = false;
        filled = 0;
    }

    @Override
    void apply(UcOperation operation, int given, long bytes, Instruction instruction) {
        // The last parameter of a window does not move it, and some drivers leave it out.
        if (given < operation.row().parameters() - (operation == UcOperation.WINDOW ? 1 : 0)) {
            return;
        }
        int low = TableOperation.at(bytes, 0);
        switch (operation) {
            case PANEL -> setPanel(low);
            case INTERVAL -> interval = low;
            case POWER_ON -> powered = 1;
            case POWER_OFF -> powered = 0;
            case RESOLUTION -> {
                whole = Area.ofResolution(bytes);
                sized = true;
            }
            case WINDOW -> {
                int top = PaperOperation.highFirst(bytes, 2);
                window = new Area(
                        low >> 3,
                        top,
                        Math.max(1, (TableOperation.at(bytes, 1) >> 3) - (low >> 3) + 1),
                        PaperOperation.highFirst(bytes, 4) - top + 1);
            }
            case PARTIAL_IN -> partial = true;
            case PARTIAL_OUT -> partial = false;
            case WRITE_FIRST, WRITE_SECOND -> position = 0;
            case REFRESH -> refreshIfPowered(operation, instruction);
            case STOP -> {
                if (filled == 3) {
                    refreshIfPowered(operation, instruction);
                }
            }
            case AUTO -> {
                if (low == 0xA5 || low == 0xA7) {
                    refresh(instruction);
                    powered = 0;
                }
                if (low == 0xA7) {
                    sleep(false);
                }
            }
            case SLEEP -> {
                if (low == 0xA5) {
                    sleep(false);
                }
            }
            default -> {}
        }
    }

    private void setPanel(int value) {
        if (!Hex.bit(value, 0)) {
            resetRegisters();
            return;
        }
        setting = value;
        whole = sized ? whole : Area.ofPanelSetting(value);
    }

    private void refreshIfPowered(UcOperation operation, Instruction instruction) {
        if (powered == 0) {
            failToRefresh(instruction, operation);
        } else {
            refresh(instruction);
            filled = 0;
        }
    }

    private boolean hasRed() {
        return setting != UNKNOWN && !Hex.bit(setting, 4);
    }

    @Override
    @Nullable
    PaperData store(UcOperation operation, Instruction write) {
        boolean isFirst = operation == UcOperation.WRITE_FIRST;
        if (!isFirst && operation != UcOperation.WRITE_SECOND) {
            return null;
        }
        Area area = partial ? window : whole;
        int column = area.left + position % area.bytes;
        int row = area.top + position / area.bytes;
        if (position < area.size() && row < MOST_ROWS && column < COLUMNS / Byte.SIZE) {
            put(isFirst ? first : second, row * STRIDE + column, Cell.of(write), write, !isFirst || hasRed());
        }
        write.offRam = position >= COLUMNS / Byte.SIZE * MOST_ROWS;
        if (++position == area.size()) {
            filled |= isFirst ? 1 : 2;
        }
        return isFirst ? PaperData.FIRST_PLANE : PaperData.SECOND_PLANE;
    }

    @Override
    void draw(Glass glass) {
        if (setting == UNKNOWN || interval == UNKNOWN) {
            assume(
                    "What the capture lacks of 00 and 50 is taken as upright, black and white, with 0 for black. If the picture is wrong, capture from the reset.");
        }
        int scan = setting == UNKNOWN ? USUAL_PANEL : setting;
        int polarity = interval == UNKNOWN ? RESET_INTERVAL : interval;
        for (int y = 0; y < Math.min(glass.height(), whole.rows); y++) {
            for (int x = 0; x < Math.min(glass.width(), whole.bytes * Byte.SIZE); x++) {
                int row = Hex.bit(scan, 3) ? y : whole.rows - 1 - y;
                int column = Hex.bit(scan, 2) ? x : whole.bytes * Byte.SIZE - 1 - x;
                if (!partial || window.holds(column / Byte.SIZE, row)) {
                    int address = row * STRIDE + column / Byte.SIZE;
                    long black = (hasRed() ? first : second).get(address);
                    long red = Hex.bit(polarity, 5) ? Cell.invert(second.get(address)) : second.get(address);
                    paint(
                            glass,
                            x,
                            y,
                            Hex.bit(polarity, 4) ? Cell.invert(black) : black,
                            hasRed() ? red : Cell.BLANK,
                            7 - column % Byte.SIZE);
                }
            }
        }
    }

    @Override
    String refreshFix() {
        return "Send 04 to power on and 12 after the image, and after each wait until BUSY is high.";
    }

    @Override
    String futileReason() {
        return "the refresh is asked for while the power is off";
    }

    @Override
    List<StateLine> settings() {
        return List.of(
                StateLine.address("panel setting", setting, 2),
                StateLine.address("data interval", interval, 2),
                StateLine.flag("power", powered));
    }
}
