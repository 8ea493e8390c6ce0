package org.lcdtrace.internal.protocols.controllers.dcs;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.signal.Hex;

/**
 * How the chips differ. A chip's vendor commands are in the text file of its name, and its RAM and glass in {@code glass.txt}.
 * Where the traffic suits several, the first is taken.
 */
enum DcsChip {
    ST7735(
            0xC0,
            "st7735s",
            "3C 3E 44 51 5E",
            "E0:16 B1:3 B2:3 B3:6 C0:3 C3:2 C4:2",
            Trait.COMMON,
            Trait.ANY_GLASS,
            Trait.BITS_12,
            Trait.LATE_RAM_READ),
    ST7789(0xC0, "st7789v st7789vw", "2D", "E0:14 B2:5 BB:1 C6:1 D0:2", Trait.COMMON, Trait.ANY_GLASS, Trait.BITS_12),
    ILI9341(0x40, "ili9341", "", "E0:15 B1:2 C0:1 C5:2 C7:1 CB:5 CF:3 E8:3 ED:4 F2:1", Trait.COMMON, Trait.READS_ID4),
    ST7796(0x40, "st7796s", "26 2D", "F0=C3 F0=96 E0:14 E8:8", Trait.LARGE, Trait.READS_ID4),
    ILI9488(0x40, "ili9488", "", "F7=A951 E0:15 B1:1 C0:2 C5:3 E9:1", Trait.LARGE, Trait.SPI_3_OR_18, Trait.READS_ID4),
    ILI9486(
            0x40,
            "ili9486",
            "26 2D",
            "E0:15 C0:2 C1:2 C2:1 C5:4 E2:15 F2:9 F8:2 F9:2",
            Trait.LARGE,
            Trait.SPI_3_OR_18,
            Trait.READS_ID4),
    HX8357(0xC0, "hx8357", "", "B9=FF8357 E0:34 B1:6 B4:7 C0:6 C0:5 C8:12 D0:3 D2:2", Trait.LARGE),
    GC9A01(0x40, "gc9a01", "26 2D 2E 3E", "F0:6 F1:6 F2:6 F3:6 62:12 63:12 66:10 67:10", Trait.BITS_12),
    ILI9163(0xC0, "ili9163c", "3C 3E 44 51 5E", "E0:15 B1:2 C0:2 C5:2 C7:1 F2:1", Trait.BITS_12, Trait.READS_ID4),
    ILI9342(0x00, "ili9342", "", "C8=FF9342 E0:15 B6:4", Trait.READS_ID4);

    enum Trait {
        /** Sold so widely that it is taken without a sign of its own. */
        COMMON,
        /** Sold with more sizes of glass than the table lists. */
        ANY_GLASS,
        /** It has 480 rows, and is also sold behind shift registers that turn SPI into its 16-bit bus. */
        LARGE,
        BITS_12,
        /** On SPI, a pixel has 3 or 18 bits (ILI9486L p45 and p47). */
        SPI_3_OR_18,
        /** A RAM read has 9 dummy clocks on either SPI. */
        LATE_RAM_READ,
        READS_ID4
    }

    private static final Map<DcsChip, List<@Nullable TableOperation>> TABLES = new ConcurrentHashMap<>();

    /** The MADCTL that draws the usual glass upright. */
    final int upright;

    final ImmutableList<String> timingTables;

    /** What its inits send: E0:15 is an opcode with so many parameters, and F0=C3 one with a key that only this chip takes. */
    final ImmutableList<String> signs;

    /** The first opcode of each shared command that it lacks. */
    private final ImmutableList<String> lacked;

    private final ImmutableSet<Trait> traits;

    DcsChip(int upright, String timingTables, String lacked, String signs, Trait... traits) {
        this.upright = upright;
        this.timingTables = words(timingTables);
        this.lacked = words(lacked);
        this.signs = words(signs);
        this.traits = ImmutableSet.copyOf(traits);
    }

    private static ImmutableList<String> words(String text) {
        return text.isEmpty() ? ImmutableList.of() : ImmutableList.copyOf(text.split(" "));
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    boolean has(DcsOperation operation) {
        return !lacked.contains(Hex.of(operation.row().first(), 2));
    }

    /** Whether COLMOD can choose it. */
    boolean has(PixelFormat format) {
        return switch (format) {
            case BITS_3 -> is(Trait.SPI_3_OR_18);
            case BITS_12 -> is(Trait.BITS_12);
            case BITS_16, BITS_18 -> true;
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
