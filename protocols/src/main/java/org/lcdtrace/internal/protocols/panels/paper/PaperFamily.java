package org.lcdtrace.internal.protocols.panels.paper;

import static org.lcdtrace.internal.protocols.table.RegisterRole.X;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.SpiBus;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.TableFamily;

/** E-paper modules. A size is given as the RAM has it, with the sources across. */
public final class PaperFamily extends TableFamily implements DetectionHints {
    public static final List<PaperFamily> ALL = Chip.builtInNames("paper").stream()
            .map(name -> new PaperFamily(name, null))
            .toList();

    private static final BusPin BUSY = BusPin.optional(PinLabel.of(Pin.BUSY, "BSY"));
    public static final Map<String, BusType> BUSES_WITH_BUSY = Map.of(
            "spi4",
            SpiBus.FOUR_WIRE.with(BUSY, BusyWatch::around),
            "spi9",
            SpiBus.NINE_BIT.with(BUSY, BusyWatch::around));

    public PaperFamily(String name, @Nullable Chip chip) {
        super(name, chip);
    }

    @Override
    public String sizes() {
        return super.sizes() + ", the shorter side first";
    }

    @Override
    protected Map<String, BusType> busesByName() {
        return BUSES_WITH_BUSY;
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return create(setup);
    }

    PaperController create(Setup setup) {
        return chip().table().has(X) ? new CountedPaper(chip(), setup) : new StreamedPaper(chip(), setup);
    }

    @Override
    public DetectionHints detection() {
        return this;
    }

    @Override
    public Grammar grammar() {
        return new PaperGrammar(chip().drivers());
    }

    /** The SSD1681 takes the SSD1680's commands, and shows only in its size. */
    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        PaperSizes sizes = new PaperSizes(instructions);
        PaperFamily square = named(ALL, "ssd1681");
        boolean isSquare = square.chip().drivers().equals(chip().drivers())
                && (sizes.hasWindowBeyond(named(ALL, "ssd1680").chip().ram().width())
                        || sizes.scansOrFills(square.chip().ram()));
        return isSquare ? setup.withPanel(square.usualPanels().get(0)) : setup;
    }

    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return setup.withPanel(new PaperSizes(instructions).best(this));
    }
}
