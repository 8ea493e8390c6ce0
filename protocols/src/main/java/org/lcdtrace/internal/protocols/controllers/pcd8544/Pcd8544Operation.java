package org.lcdtrace.internal.protocols.controllers.pcd8544;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The instruction table (p14). */
enum Pcd8544Operation implements TableOperation {
    NOP(Row.plain(0x00, 0, "NOP")),
    FUNCTION_SET(Row.command(
            0x20,
            0x27,
            0,
            "Function set",
            code -> (Hex.bit((int) code, 2) ? "powered down, " : "")
                    + (Hex.bit((int) code, 1) ? "vertical" : "horizontal") + ", "
                    + (Hex.bit((int) code, 0) ? "extended" : "basic") + " set")),
    DISPLAY_CONTROL(Row.command(
            0x08,
            0x0D,
            0,
            "Display control",
            code -> List.of("blank", "all on", "normal", "inverse").get((int) ((code >> 1 & 2) | (code & 1))))),
    SET_Y(Row.address(0x40, 0x47, 0, "Set Y address of RAM", code -> "bank " + (code & 7))),
    SET_X(Row.address(0x80, 0xFF, 0, "Set X address of RAM", code -> "column " + (code & 0x7F))),
    TEMPERATURE(Row.command(0x04, 0x07, 0, "Temperature control", code -> "coefficient " + (code & 3))),
    BIAS(Row.command(0x10, 0x17, 0, "Bias system", code -> "BS " + (code & 7))),
    VOP(Row.command(0x80, 0xFF, 0, "Set VOP", code -> code == 0x80 ? "off" : volts(code)));

    private static final List<@Nullable Pcd8544Operation> BASIC =
            TableOperation.byOpcode(Stream.of(NOP, FUNCTION_SET, DISPLAY_CONTROL, SET_Y, SET_X));
    private static final List<@Nullable Pcd8544Operation> EXTENDED =
            TableOperation.byOpcode(Stream.of(NOP, FUNCTION_SET, TEMPERATURE, BIAS, VOP));

    private final Row row;

    Pcd8544Operation(Row row) {
        this.row = row;
    }

    @Override
    public Row row() {
        return row;
    }

    static @Nullable Pcd8544Operation of(int opcode, boolean extended) {
        Pcd8544Operation operation = (extended ? EXTENDED : BASIC).get(opcode);
        return operation == DISPLAY_CONTROL && Hex.bit(opcode, 1) ? null : operation;
    }

    static String volts(long vop) {
        return BigDecimal.valueOf(306 + 6 * (vop & 0x7F), 2) + " V";
    }
}
