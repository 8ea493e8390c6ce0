package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.TableOperation;

/** How the three chips differ. */
enum DcsChip {
    ST7735(0xC0),
    ST7789(0xC0),
    ILI9341(0x40);

    private static final Map<DcsChip, List<@Nullable TableOperation>> TABLES = new ConcurrentHashMap<>();

    /** The MADCTL that draws the usual glass upright. */
    final int upright;

    DcsChip(int upright) {
        this.upright = upright;
    }

    private boolean has(DcsOperation operation) {
        return switch (operation) {
            case WRITE_ON, READ_ON, TEAR_LINE, BACKLIGHT, LEAST_BRIGHTNESS -> this != ST7735;
            case COLOUR_TABLE -> this != ST7789;
            default -> true;
        };
    }

    TableOperation decode(int opcode) {
        TableOperation operation = TABLES.computeIfAbsent(
                        this,
                        chip -> TableOperation.byOpcode(Stream.<TableOperation>concat(
                                Stream.of(DcsOperation.values()).filter(chip::has), VendorCommand.of(chip))))
                .get(opcode);
        return operation == null ? VendorCommand.UNLISTED : operation;
    }
}
