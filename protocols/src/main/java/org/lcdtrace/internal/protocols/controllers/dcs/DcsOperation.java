package org.lcdtrace.internal.protocols.controllers.dcs;

import static org.lcdtrace.internal.protocols.emulation.TableOperation.at;

import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.timing.Condition;

/** The commands that the chips share (ST7735S p104-154, ST7789V p156-252, ILI9341 p83-153). */
enum DcsOperation implements TableOperation {
    NOP(Row.plain(0x00, 0, "NOP")),
    SOFT_RESET(Row.plain(0x01, 0, "Software reset (SWRESET)")),
    READ_ID(Row.plain(0x04, 0, "Read display ID (RDDID)")),
    READ_STATUS(Row.command(0x09, 0x0F, 0, "Read display status or mode", code -> "")),
    SLEEP_IN(Row.plain(0x10, 0, "Sleep in (SLPIN)")),
    SLEEP_OUT(Row.plain(0x11, 0, "Sleep out (SLPOUT)")),
    PARTIAL_ON(Row.plain(0x12, 0, "Partial mode on (PTLON)")),
    NORMAL_ON(Row.plain(0x13, 0, "Normal mode on (NORON)")),
    INVERSION(Row.pair(0x20, "Display inversion (INVOFF, INVON)", "off", "on")),
    GAMMA(Row.plain(0x26, 1, "Gamma set (GAMSET)")),
    DISPLAY(Row.pair(0x28, "Display off/on (DISPOFF, DISPON)", "off", "on")),
    COLUMNS(Row.address(0x2A, 0x2A, 4, "Column address set (CASET)", bytes -> "x " + range(bytes))),
    ROWS(Row.address(0x2B, 0x2B, 4, "Row address set (RASET)", bytes -> "y " + range(bytes))),
    WRITE(Row.address(0x2C, 0x2C, 0, "Memory write (RAMWR)", code -> "")),
    COLOUR_TABLE(Row.plain(0x2D, 0, "Colour set (RGBSET)")),
    READ(Row.address(0x2E, 0x2E, 0, "Memory read (RAMRD)", code -> "")),
    PARTIAL_AREA(Row.command(0x30, 0x30, 4, "Partial area (PTLAR)", bytes -> "rows " + range(bytes))),
    SCROLL_AREA(Row.command(
            0x33,
            0x33,
            6,
            "Scroll area set (VSCRDEF)",
            bytes -> word(bytes, 0) + " rows fixed, " + word(bytes, 1) + " moving, " + word(bytes, 2) + " fixed")),
    TEARING_OFF(Row.plain(0x34, 0, "Tearing effect line off (TEOFF)")),
    TEARING_ON(Row.plain(0x35, 0, "Tearing effect line on (TEON)")),
    ACCESS(Row.command(
            0x36,
            0x36,
            1,
            "Memory access control (MADCTL)",
            bytes -> Hex.flags(at(bytes, 0), 7, "MY", "MX", "MV", "ML", "BGR", "MH"))),
    SCROLL_START(Row.command(0x37, 0x37, 1, "Scroll start address (VSCSAD)", bytes -> "row " + word(bytes, 0))),
    IDLE(Row.pair(0x38, "Idle mode (IDMOFF, IDMON)", "off", "on: 8 colours")),
    FORMAT(Row.command(
            0x3A,
            0x3A,
            1,
            "Pixel format (COLMOD)",
            bytes -> PixelFormat.of(at(bytes, 0)).map(PixelFormat::title).orElse("no such format"))),
    WRITE_ON(Row.address(0x3C, 0x3C, 0, "Memory write continue (RAMWRC)", code -> "")),
    READ_ON(Row.address(0x3E, 0x3E, 0, "Memory read continue (RAMRDC)", code -> "")),
    TEAR_LINE(Row.command(0x44, 0x45, 0, "Set or get the scan line (STE, GSCAN)", code -> "")),
    BACKLIGHT(Row.command(0x51, 0x56, 0, "Brightness control", code -> "")),
    LEAST_BRIGHTNESS(Row.command(0x5E, 0x5F, 0, "CABC minimum brightness", code -> "")),
    READ_IDS(Row.command(0xDA, 0xDC, 0, "Read ID (RDID1-3)", code -> ""));

    private final Row row;

    DcsOperation(Row row) {
        this.row = row;
    }

    @Override
    public Row row() {
        return row;
    }

    @Override
    public Condition busyCase() {
        return switch (this) {
            case SOFT_RESET -> Condition.SOFT_RESET;
            case SLEEP_OUT -> Condition.SLEEP_OUT;
            case SLEEP_IN -> Condition.SLEEP_IN;
            default -> Condition.ALWAYS;
        };
    }

    /** Two parameters, the high one first. */
    static int word(long bytes, int index) {
        return at(bytes, 2 * index) << Byte.SIZE | at(bytes, 2 * index + 1);
    }

    private static String range(long bytes) {
        return word(bytes, 0) + " to " + word(bytes, 1);
    }

    @Override
    public Standing standing(Instruction instruction) {
        return this == FORMAT
                        && instruction.parameter == 1
                        && !instruction.awaitsMore
                        && PixelFormat.of(instruction.value).isEmpty()
                ? Standing.LACKED
                : Standing.LISTED;
    }

    /** What a command that leaves the glass dark has done to the display. */
    String darkening() {
        return this == SOFT_RESET ? "reset after its init" : this == SLEEP_IN ? "put to sleep" : "switched off";
    }

    /** Whether the data after an opcode is pixels. */
    static boolean movesPixels(int opcode) {
        return opcode == WRITE.row().first()
                || opcode == WRITE_ON.row().first()
                || opcode == READ.row().first()
                || opcode == READ_ON.row().first();
    }
}
