package org.lcdtrace.internal.protocols.controllers.st7565;

import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The instruction tables (ST7565R p50, ST7567A p37-38, UC1701x p12). */
enum St7565Operation implements TableOperation {
    COLUMN_LOW(Row.address(
            0x00, 0x0F, 0, "Column address set lower bits", code -> "column ?" + Hex.of((int) code & 0xF, 1))),
    COLUMN_HIGH(Row.address(
            0x10, 0x1F, 0, "Column address set upper bits", code -> "column " + Hex.of((int) code & 0xF, 1) + "?")),
    RATIO(Row.command(0x20, 0x27, 0, "Regulator resistor ratio set", code -> (code & 7) + " of 7")),
    POWER(Row.command(
            0x28,
            0x2F,
            0,
            "Power control set",
            code -> "booster " + Hex.onOff((int) code, 2) + ", regulator " + Hex.onOff((int) code, 1) + ", follower "
                    + Hex.onOff((int) code, 0))),
    START_LINE(Row.command(0x40, 0x7F, 0, "Display start line set", code -> "line " + (code & 0x3F))),
    VOLUME(Row.command(0x81, 0x81, 1, "Electronic volume set", level -> (level & 0x3F) + " of 63")),
    N_LINE_OFF(Row.plain(0x84, 0, "Release N-line inversion")),
    N_LINE(Row.plain(0x85, 1, "Set N-line inversion")),
    ADC(Row.pair(0xA0, "ADC select", "normal", "reverse")),
    BIAS(Row.pair(0xA2, "LCD bias set", "1/9", "1/7")),
    ALL_ON(Row.pair(0xA4, "Display all points on/off", "shows the RAM", "all on, or power save while off")),
    INVERSE(Row.pair(0xA6, "Display normal/reverse", "normal", "reverse")),
    INDICATOR_OFF(Row.plain(0xAC, 0, "Static indicator off")),
    INDICATOR_ON(Row.plain(0xAD, 1, "Static indicator on")),
    DISPLAY(Row.pair(0xAE, "Display on/off", "off", "on")),
    PAGE(Row.address(0xB0, 0xB8, 0, "Page address set", code -> "page " + (code & 0xF))),
    SCAN(Row.command(
            0xC0, 0xCF, 0, "Common output mode select", code -> Hex.bit((int) code, 3) ? "reverse" : "normal")),
    MODIFY(Row.plain(0xE0, 0, "Read-modify-write")),
    RESET(Row.plain(0xE2, 0, "Reset")),
    NOP(Row.plain(0xE3, 0, "NOP")),
    END_MODIFY(Row.address(0xEE, 0xEE, 0, "End", code -> "of the read-modify-write")),
    BOOSTER(Row.plain(0xF8, 1, "Booster ratio set")),
    ADVANCED(Row.command(
            0xFA,
            0xFA,
            1,
            "Set advanced program control 0",
            bits -> "column wrap " + Hex.onOff((int) bits, 1) + ", page wrap " + Hex.onOff((int) bits, 0))),
    TEST(Row.command(0xFB, 0xFF, 1, "Set advanced program control or test", bits -> "")),
    SERIAL_READ(Row.pair(0xFC, "SPI read", "status", "RAM")),
    EXTENSION(Row.pair(0xFE, "Extension command set", "leave", "enter")),
    EXTENDED(Row.command(0, -1, 0, "Extension command", code -> ""));

    private final Row row;

    St7565Operation(Row row) {
        this.row = row;
    }

    @Override
    public Row row() {
        return row;
    }
}
