package org.lcdtrace.internal.protocols.controllers.epaper;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.TableOperation;

/** The instruction table of the UC8151 (UC8151d p8-29). */
enum UcOperation implements PaperOperation {
    PANEL(Row.command(0x00, 0x00, 1, "Panel setting", bytes -> (bytes & 0x10) == 0 ? "with red" : "black and white")),
    POWER(Row.plain(0x01, 5, "Power setting")),
    POWER_OFF(Row.plain(0x02, 0, "Power off")),
    OFF_SEQUENCE(Row.plain(0x03, 1, "Power off sequence")),
    POWER_ON(Row.plain(0x04, 0, "Power on")),
    MEASURE(Row.plain(0x05, 0, "Power on measure")),
    SOFT_START(Row.plain(0x06, 3, "Booster soft start")),
    SLEEP(Row.command(0x07, 0x07, 1, "Deep sleep", bytes -> bytes == 0xA5 ? "" : "no effect without A5")),
    WRITE_FIRST(Row.plain(0x10, 0, "Data start transmission 1")),
    STOP(Row.plain(0x11, 0, "Data stop")),
    REFRESH(Row.plain(0x12, 0, "Display refresh")),
    WRITE_SECOND(Row.plain(0x13, 0, "Data start transmission 2")),
    AUTO(Row.plain(0x17, 1, "Auto sequence")),
    VCOM_WAVEFORM(Row.plain(0x20, 44, "VCOM LUT")),
    WAVEFORM(Row.command(0x21, 0x24, 42, "Pixel LUT", bytes -> "")),
    WAVEFORM_OPTION(Row.plain(0x2A, 2, "LUT option")),
    CLOCK(Row.plain(0x30, 1, "PLL control")),
    READ_TEMPERATURE(Row.plain(0x40, 2, "Read temperature")),
    SENSOR(Row.plain(0x41, 1, "Temperature sensor selection")),
    INTERVAL(Row.command(
            0x50, 0x50, 1, "VCOM and data interval", bytes -> (bytes & 0x10) == 0 ? "0 is white" : "0 is black")),
    READ_LOW_POWER(Row.plain(0x51, 1, "Low power detection")),
    TIMING(Row.plain(0x60, 1, "TCON setting")),
    RESOLUTION(Row.command(
            0x61, 0x61, 3, "Resolution setting", bytes -> (bytes & 0xF8) + "x" + PaperOperation.highFirst(bytes, 1))),
    START(Row.plain(0x65, 3, "Gate and source start")),
    READ_REVISION(Row.plain(0x70, 2, "Read revision")),
    READ_STATUS(Row.plain(0x71, 1, "Read status")),
    MEASURE_VCOM(Row.plain(0x80, 1, "Auto measure VCOM")),
    READ_VCOM(Row.plain(0x81, 1, "Read VCOM")),
    VCOM(Row.plain(0x82, 1, "VCOM DC setting")),
    WINDOW(Row.address(
            0x90,
            0x90,
            7,
            "Partial window",
            bytes -> "columns " + (bytes & 0xF8) + " to " + (TableOperation.at(bytes, 1) | 7) + ", rows "
                    + PaperOperation.highFirst(bytes, 2) + " to " + PaperOperation.highFirst(bytes, 4))),
    PARTIAL_IN(Row.plain(0x91, 0, "Partial in")),
    PARTIAL_OUT(Row.plain(0x92, 0, "Partial out")),
    OTP(Row.command(0xA0, 0xA2, 0, "OTP access", bytes -> "")),
    CASCADE(Row.plain(0xE0, 1, "Cascade setting")),
    POWER_SAVING(Row.plain(0xE3, 1, "Power saving")),
    TEMPERATURE(Row.plain(0xE5, 1, "Force temperature"));

    static final List<@Nullable UcOperation> BY_OPCODE = TableOperation.byOpcode(Stream.of(values()));

    private final Row row;

    UcOperation(Row row) {
        this.row = row;
    }

    @Override
    public Row row() {
        return row;
    }

    @Override
    public boolean isRead() {
        return suitsBusy() || this == READ_TEMPERATURE || this == READ_LOW_POWER;
    }

    @Override
    public boolean suitsBusy() {
        return this == READ_REVISION || this == READ_STATUS || this == READ_VCOM;
    }
}
