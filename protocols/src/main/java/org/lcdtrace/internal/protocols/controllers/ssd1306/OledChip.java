package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.TableOperation;

/** How the four chips differ. */
enum OledChip {
    SSD1306,
    SSD1309,
    SSD1315,
    SH1106;

    private static final Map<OledChip, List<@Nullable OledOperation>> TABLES = new ConcurrentHashMap<>();

    int columns() {
        return this == SH1106 ? 132 : 128;
    }

    private boolean has(OledOperation operation) {
        return switch (operation) {
            case PUMP_VOLTAGE, DC_DC, MODIFY, END_MODIFY -> this == SH1106;
            case ADDRESSING,
                    COLUMNS,
                    PAGES,
                    SCROLL_SIDEWAYS,
                    SCROLL_DIAGONALLY,
                    STOP_SCROLL,
                    START_SCROLL,
                    SCROLL_AREA -> this != SH1106;
            case FADE, CHARGE_PUMP, REFERENCE, ZOOM -> this == SSD1306 || this == SSD1315;
            case SCROLL_ONCE -> this == SSD1309 || this == SSD1315;
            case GPIO, LOCK -> this == SSD1309;
            default -> true;
        };
    }

    @Nullable
    OledOperation decode(int opcode) {
        OledOperation operation = TABLES.computeIfAbsent(
                        this,
                        chip -> TableOperation.byOpcode(
                                Stream.of(OledOperation.values()).filter(chip::has)))
                .get(opcode);
        if (operation == OledOperation.SCAN && this != SH1106 && (opcode & 7) != 0) {
            return null;
        }
        boolean routine = opcode == 0x8D
                || (opcode >= 0x20 && opcode <= 0x22)
                || opcode == 0x2E
                || (opcode >= 0x30 && opcode <= 0x33);
        return operation == null && routine ? OledOperation.OF_A_RELATIVE : operation;
    }

    int parameters(OledOperation operation) {
        boolean longer = operation == OledOperation.SCROLL_DIAGONALLY
                ? this != SSD1306
                : this == SSD1309
                        && (operation == OledOperation.SCROLL_SIDEWAYS || operation == OledOperation.SCROLL_ONCE);
        return longer ? 7 : operation.row().parameters();
    }

    /** Whether its supply for the panel is on after a reset. The SSD1309 has none of its own. */
    boolean startsPowered() {
        return this == SH1106 || this == SSD1309;
    }
}
