package org.lcdtrace.internal.protocols.controllers.epaper;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The instruction table of the SSD1680 and the SSD1681 (SSD1680 p20-38). */
enum SsdOperation implements PaperOperation {
    GATES(Row.command(
            0x01,
            0x01,
            3,
            "Driver output control",
            bytes -> (PaperOperation.lowFirst(bytes, 0) + 1) + " rows"
                    + (Hex.bit(TableOperation.at(bytes, 2), 0) ? ", reversed" : ""))),
    GATE_VOLTAGE(Row.plain(0x03, 1, "Gate driving voltage")),
    SOURCE_VOLTAGE(Row.plain(0x04, 3, "Source driving voltage")),
    INITIAL_CODE(Row.command(0x08, 0x0A, 0, "Initial code setting", bytes -> "")),
    SOFT_START(Row.plain(0x0C, 4, "Booster soft start")),
    FIRST_GATE(Row.plain(0x0F, 2, "Gate scan start position")),
    SLEEP(Row.command(
            0x10,
            0x10,
            1,
            "Deep sleep mode",
            bytes -> (bytes & 3) == 0 ? "awake" : (bytes & 3) == 1 ? "keeps the RAM" : "loses the RAM")),
    ENTRY(Row.command(
            0x11,
            0x11,
            1,
            "Data entry mode",
            bytes -> "X " + ((bytes & 1) == 0 ? "down" : "up") + ", Y " + ((bytes & 2) == 0 ? "down" : "up") + ", "
                    + ((bytes & 4) == 0 ? "X" : "Y") + " first")),
    SOFT_RESET(Row.plain(0x12, 0, "Software reset")),
    DETECT(Row.command(0x14, 0x15, 0, "Voltage detection", bytes -> "")),
    SENSOR(Row.plain(0x18, 1, "Temperature sensor control")),
    TEMPERATURE(Row.plain(0x1A, 2, "Write temperature")),
    READ_TEMPERATURE(Row.plain(0x1B, 2, "Read temperature")),
    OUTSIDE_SENSOR(Row.plain(0x1C, 3, "Write to external sensor")),
    ACTIVATE(Row.plain(0x20, 0, "Master activation")),
    RAM_OPTIONS(Row.plain(0x21, 2, "Display update control 1")),
    STEPS(Row.command(
            0x22,
            0x22,
            1,
            "Display update control 2",
            bytes -> (bytes & 4) == 0 ? "no refresh" : (bytes & 8) == 0 ? "refresh in mode 1" : "refresh in mode 2")),
    WRITE_BLACK(Row.plain(0x24, 0, "Write black/white RAM")),
    WRITE_RED(Row.plain(0x26, 0, "Write red RAM")),
    READ_RAM(Row.plain(0x27, 0, "Read RAM")),
    VCOM_SENSE(Row.command(0x28, 0x2B, 0, "VCOM sensing and programming", bytes -> "")),
    VCOM(Row.plain(0x2C, 1, "Write VCOM")),
    READ_OPTIONS(Row.plain(0x2D, 11, "Read display options")),
    READ_ID(Row.plain(0x2E, 10, "Read user ID")),
    READ_STATUS(Row.plain(0x2F, 1, "Read status")),
    WAVEFORM_OTP(Row.command(0x30, 0x31, 0, "Waveform OTP", bytes -> "")),
    WAVEFORM(Row.plain(0x32, 153, "Write LUT")),
    CRC(Row.plain(0x34, 0, "CRC calculation")),
    READ_CRC(Row.plain(0x35, 2, "Read CRC")),
    PROGRAM(Row.plain(0x36, 0, "Program OTP selection")),
    OPTIONS(Row.plain(0x37, 10, "Write display options")),
    USER_ID(Row.plain(0x38, 10, "Write user ID")),
    OTP_MODE(Row.plain(0x39, 1, "OTP program mode")),
    BORDER(Row.plain(0x3C, 1, "Border waveform")),
    END_OPTION(Row.plain(0x3F, 1, "End option")),
    READ_PLANE(Row.plain(0x41, 1, "Read RAM option")),
    X_WINDOW(Row.address(
            0x44,
            0x44,
            2,
            "Set RAM X window",
            bytes -> "bytes " + TableOperation.at(bytes, 0) + " to " + TableOperation.at(bytes, 1))),
    Y_WINDOW(Row.address(
            0x45,
            0x45,
            4,
            "Set RAM Y window",
            bytes -> "rows " + PaperOperation.lowFirst(bytes, 0) + " to " + PaperOperation.lowFirst(bytes, 2))),
    FILL_RED(Row.plain(0x46, 1, "Fill red RAM")),
    FILL_BLACK(Row.plain(0x47, 1, "Fill black/white RAM")),
    X(Row.address(0x4E, 0x4E, 1, "Set RAM X counter", bytes -> "byte " + bytes)),
    Y(Row.address(0x4F, 0x4F, 2, "Set RAM Y counter", bytes -> "row " + PaperOperation.lowFirst(bytes, 0))),
    NOP(Row.plain(0x7F, 0, "NOP"));

    static final List<@Nullable SsdOperation> BY_OPCODE = TableOperation.byOpcode(Stream.of(values()));

    private final Row row;

    SsdOperation(Row row) {
        this.row = row;
    }

    @Override
    public Row row() {
        return row;
    }

    @Override
    public boolean isRead() {
        return this == READ_TEMPERATURE
                || this == READ_OPTIONS
                || this == READ_ID
                || this == READ_STATUS
                || this == READ_CRC;
    }

    @Override
    public boolean suitsBusy() {
        return this == NOP || this == READ_STATUS;
    }
}
