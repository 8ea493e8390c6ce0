package org.lcdtrace.internal.protocols.controllers.ssd1306;

import static org.lcdtrace.internal.protocols.emulation.TableOperation.at;

import java.util.List;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.text.PlainText;

/** The instruction tables (SSD1306 p30-36, SSD1309 p27-34, SSD1315 p37-45, SH1106 p19-31). */
enum OledOperation implements TableOperation {
    COLUMN_LOW(Row.address(
            0x00, 0x0F, 0, "Set lower column address", code -> "column ?" + Hex.of((int) code & 0xF, 1))),
    COLUMN_HIGH(Row.address(
            0x10, 0x1F, 0, "Set higher column address", code -> "column " + Hex.of((int) code & 0xF, 1) + "?")),
    ADDRESSING(Row.command(
            0x20,
            0x20,
            1,
            "Set memory addressing mode",
            mode -> List.of("horizontal", "vertical", "page", "invalid").get((int) mode & 3))),
    COLUMNS(Row.address(
            0x21,
            0x21,
            2,
            "Set column address",
            bytes -> "columns " + (bytes & 0x7F) + " to " + (at(bytes, 1) & 0x7F))),
    PAGES(Row.address(
            0x22, 0x22, 2, "Set page address", bytes -> "pages " + (bytes & 7) + " to " + (at(bytes, 1) & 7))),
    FADE(Row.command(
            0x23,
            0x23,
            1,
            "Set fade out and blinking",
            mode -> List.of("off", "off", "fade out", "blink").get((int) mode >> 4 & 3))),
    SCROLL_SIDEWAYS(Row.command(0x26, 0x27, 6, "Continuous horizontal scroll setup", OledOperation::scrolledPages)),
    SCROLL_DIAGONALLY(Row.command(
            0x29,
            0x2A,
            5,
            "Continuous vertical and horizontal scroll setup",
            bytes -> scrolledPages(bytes) + ", " + PlainText.count(at(bytes, 4) & 0x3F, "row") + " a step")),
    SCROLL_ONCE(Row.command(0x2C, 0x2D, 6, "Content scroll setup", OledOperation::scrolledPages)),
    STOP_SCROLL(Row.plain(0x2E, 0, "Deactivate scroll")),
    START_SCROLL(Row.plain(0x2F, 0, "Activate scroll")),
    PUMP_VOLTAGE(Row.command(
            0x30,
            0x33,
            0,
            "Set pump voltage",
            code -> List.of("6.4", "7.4", "8.0", "9.0").get((int) code & 3) + " V")),
    START_LINE(Row.command(0x40, 0x7F, 0, "Set display start line", code -> "line " + (code & 0x3F))),
    CONTRAST(Row.command(0x81, 0x81, 1, "Set contrast control", level -> level + " of 255")),
    CHARGE_PUMP(Row.command(0x8D, 0x8D, 1, "Charge pump setting", setting -> Hex.onOff((int) setting, 2))),
    REMAP(Row.pair(0xA0, "Set segment re-map", "column 0 is SEG0", "the last column is SEG0")),
    SCROLL_AREA(Row.command(
            0xA3,
            0xA3,
            2,
            "Set vertical scroll area",
            bytes -> (bytes & 0x3F) + " fixed rows, " + (at(bytes, 1) & 0x7F) + " that scroll")),
    ALL_ON(Row.pair(0xA4, "Entire display on", "shows the RAM", "every dot on")),
    INVERSE(Row.pair(0xA6, "Set normal/inverse display", "normal", "inverse")),
    MULTIPLEX(Row.command(0xA8, 0xA8, 1, "Set multiplex ratio", ratio -> (ratio & 0x3F) + 1 + " rows")),
    REFERENCE(Row.command(
            0xAD, 0xAD, 1, "Internal IREF setting", setting -> Hex.bit((int) setting, 4) ? "internal" : "external")),
    DC_DC(Row.command(0xAD, 0xAD, 1, "Set DC-DC off/on", setting -> Hex.onOff((int) setting, 0))),
    DISPLAY(Row.pair(0xAE, "Set display on/off", "off", "on")),
    PAGE(Row.address(0xB0, 0xB7, 0, "Set page start address", code -> "page " + (code & 7))),
    SCAN(Row.command(
            0xC0,
            0xCF,
            0,
            "Set COM output scan direction",
            code -> Hex.bit((int) code, 3) ? "towards COM0" : "from COM0")),
    OFFSET(Row.command(0xD3, 0xD3, 1, "Set display offset", rows -> PlainText.count(rows & 0x3F, "row"))),
    CLOCK(Row.command(
            0xD5,
            0xD5,
            1,
            "Set display clock divide ratio",
            clock -> "oscillator " + (clock >> 4) + ", divided by " + ((clock & 0xF) + 1))),
    ZOOM(Row.command(0xD6, 0xD6, 1, "Set zoom in", zoom -> Hex.onOff((int) zoom, 0))),
    PRE_CHARGE(Row.command(
            0xD9,
            0xD9,
            1,
            "Set pre-charge period",
            phases -> "phases of " + (phases & 0xF) + " and " + (phases >> 4) + " clocks")),
    COM_PINS(Row.command(
            0xDA,
            0xDA,
            1,
            "Set COM pins hardware configuration",
            pins -> (Hex.bit((int) pins, 4) ? "alternative" : "sequential")
                    + (Hex.bit((int) pins, 5) ? ", halves swapped" : ""))),
    VCOMH(Row.plain(0xDB, 1, "Set VCOMH deselect level")),
    GPIO(Row.plain(0xDC, 1, "Set GPIO")),
    MODIFY(Row.plain(0xE0, 0, "Read-modify-write")),
    NOP(Row.plain(0xE3, 0, "NOP")),
    END_MODIFY(Row.address(0xEE, 0xEE, 0, "End", code -> "of the read-modify-write")),
    LOCK(Row.command(0xFD, 0xFD, 1, "Set command lock", lock -> Hex.bit((int) lock, 2) ? "locked" : "unlocked")),
    /** Drivers that serve several of these chips send it. Its parameters then run as commands. */
    OF_A_RELATIVE(
            Row.command(0, -1, 0, "Command of a related chip", code -> "this one has no " + Hex.of((int) code, 2)));

    private final Row row;

    OledOperation(Row row) {
        this.row = row;
    }

    @Override
    public Row row() {
        return row;
    }

    private static String scrolledPages(long bytes) {
        return "pages " + (at(bytes, 1) & 7) + " to " + (at(bytes, 3) & 7);
    }
}
