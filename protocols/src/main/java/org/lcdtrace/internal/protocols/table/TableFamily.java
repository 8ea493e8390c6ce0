package org.lcdtrace.internal.protocols.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.adapter.Replies;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ControlByteBus;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.protocols.module.SelectedParallelBus;
import org.lcdtrace.internal.protocols.module.SpiBus;
import org.lcdtrace.internal.traces.text.PlainText;

/** The modules with a chip that a file describes. A built-in file is read only when more than its name is asked for. */
public abstract class TableFamily implements Family {
    /** By the names that files use. */
    public static final Map<String, BusType> BUSES = Map.of(
            "spi4",
            SpiBus.FOUR_WIRE,
            "spi9",
            SpiBus.NINE_BIT,
            "i2c",
            ControlByteBus.I2C,
            "8080",
            SelectedParallelBus.STYLE_8080,
            "6800",
            SelectedParallelBus.STYLE_6800);

    private final String name;
    private @Nullable Chip chip;

    /** With no chip, it takes the built-in one of that name. */
    protected TableFamily(String name, @Nullable Chip chip) {
        this.name = name;
        this.chip = chip;
    }

    protected static <F extends TableFamily> F named(List<F> families, String name) {
        return families.stream()
                .filter(family -> family.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public final Chip chip() {
        if (chip == null) {
            chip = Chip.builtIn(name);
        }
        return chip;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final List<String> timingTables() {
        return chip().line("timing").words();
    }

    @Override
    public final List<GlassKind> glassKinds() {
        return chip().glass();
    }

    @Override
    public boolean supports(int width, int height) {
        return width > 0
                && width <= largest().width()
                && height > 0
                && height <= largest().height();
    }

    @Override
    public String sizes() {
        return "up to " + largest().width() + "x" + largest().height();
    }

    /** The most dots that the chip drives. */
    protected Box largest() {
        return chip().ram();
    }

    @Override
    public final List<BusType> buses() {
        return busesOn("buses");
    }

    @Override
    public final boolean isSearched(BusType bus) {
        return busesOn("searched").contains(bus);
    }

    private List<BusType> busesOn(String keyword) {
        ChipLine line = chip().line(keyword);
        List<BusType> buses = new ArrayList<>();
        for (String word : line.words()) {
            BusType bus = busesByName().get(word);
            if (bus == null) {
                throw line.error(PlainText.quote(word) + " is no bus of this kind of panel. Use some of: "
                        + String.join(", ", new TreeSet<>(busesByName().keySet())) + ".");
            }
            buses.add(bus);
        }
        return buses;
    }

    protected Map<String, BusType> busesByName() {
        return BUSES;
    }

    @Override
    public final boolean needsSpiMode3() {
        return chip().has("quirks", "spi-mode-3");
    }

    @Override
    public final Replies replies(int wordBits) {
        return new TableReplies(chip(), wordBits);
    }
}
