package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.traces.text.PlainText;

/** The SH1107's instruction table (p23-42). Rows that the SH1106 has too are taken from its table. */
enum Sh1107Operation implements TableOperation {
    COLUMN_LOW(OledOperation.COLUMN_LOW.row()),
    COLUMN_HIGH(Row.address(
            0x10,
            0x17,
            0,
            OledOperation.COLUMN_HIGH.title(),
            OledOperation.COLUMN_HIGH.row().meaning())),
    ADDRESSING(Row.pair(0x20, "Set memory addressing mode", "page", "vertical")),
    CONTRAST(OledOperation.CONTRAST.row()),
    REMAP(Row.pair(0xA0, "Set segment re-map", "row 0 is SEG0", "the last row is SEG0")),
    ALL_ON(OledOperation.ALL_ON.row()),
    INVERSE(OledOperation.INVERSE.row()),
    MULTIPLEX(
            Row.command(0xA8, 0xA8, 1, "Set multiplex ratio", ratio -> PlainText.count((ratio & 0x7F) + 1, "column"))),
    DC_DC(OledOperation.DC_DC.row()),
    DISPLAY(OledOperation.DISPLAY.row()),
    PAGE(Row.address(0xB0, 0xBF, 0, "Set page address", code -> "page " + (code & 0xF))),
    SCAN(OledOperation.SCAN.row()),
    OFFSET(Row.command(0xD3, 0xD3, 1, "Set display offset", offset -> PlainText.count(offset & 0x7F, "column"))),
    CLOCK(OledOperation.CLOCK.row()),
    PRE_CHARGE(OledOperation.PRE_CHARGE.row()),
    VCOMH(OledOperation.VCOMH.row()),
    START_COLUMN(Row.command(0xDC, 0xDC, 1, "Set display start line", line -> "column " + (line & 0x7F))),
    MODIFY(OledOperation.MODIFY.row()),
    NOP(OledOperation.NOP.row()),
    END_MODIFY(OledOperation.END_MODIFY.row()),
    /** Drivers keep these from an SH1106's or SSD1306's init. Their parameters run as commands. */
    OF_A_RELATIVE(OledOperation.OF_A_RELATIVE.row());

    private static final List<@Nullable Sh1107Operation> TABLE = TableOperation.byOpcode(Stream.of(values()));
    private static final Set<Integer> OF_RELATIVES = Set.of(0x22, 0x2E, 0x30, 0x31, 0x32, 0x33, 0x40, 0x8D, 0xDA);

    private final Row row;

    Sh1107Operation(Row row) {
        this.row = row;
    }

    static @Nullable Sh1107Operation decode(int opcode) {
        Sh1107Operation listed = TABLE.get(opcode);
        return (listed == null && OF_RELATIVES.contains(opcode)) ? OF_A_RELATIVE : listed;
    }

    @Override
    public Row row() {
        return row;
    }
}
