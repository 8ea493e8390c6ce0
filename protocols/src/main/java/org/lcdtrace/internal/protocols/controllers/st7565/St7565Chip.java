package org.lcdtrace.internal.protocols.controllers.st7565;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.TableOperation;

/** How the three chips differ. */
enum St7565Chip {
    ST7565,
    ST7567,
    UC1701;

    static final int COLUMNS = 132;

    private static final Map<St7565Chip, List<@Nullable St7565Operation>> TABLES = new ConcurrentHashMap<>();

    private boolean has(St7565Operation operation) {
        return switch (operation) {
            case N_LINE_OFF, N_LINE, SERIAL_READ, EXTENSION -> this == ST7567;
            case ADVANCED, TEST -> this == UC1701;
            default -> true;
        };
    }

    @Nullable
    St7565Operation decode(int opcode) {
        return TABLES.computeIfAbsent(
                        this,
                        chip -> TableOperation.byOpcode(
                                Stream.of(St7565Operation.values()).filter(chip::has)))
                .get(opcode);
    }
}
