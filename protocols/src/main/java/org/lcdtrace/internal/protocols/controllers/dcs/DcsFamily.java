package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.adapter.Replies;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.SelectedParallelBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.SpiBus;
import org.lcdtrace.internal.protocols.module.WideBus;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.timing.Labels;

/** Colour modules with one of the chips in {@link DcsChip}. A size is given upright. */
public final class DcsFamily implements Family {
    public static final List<DcsFamily> ALL =
            Stream.of(DcsChip.values()).map(DcsFamily::new).toList();

    private static final List<BusType> BUSES = List.of(
            SpiBus.FOUR_WIRE, SpiBus.NINE_BIT, SelectedParallelBus.STYLE_8080, new WideBus(DcsOperation::movesPixels));
    private static final int TRANSFERS_FOR_START = 100_000;

    private final DcsChip chip;

    private DcsFamily(DcsChip chip) {
        this.chip = chip;
    }

    @Override
    public String name() {
        return Labels.of(chip);
    }

    @Override
    public List<String> timingTables() {
        return chip.timingTables;
    }

    private Panel largest() {
        return glassKinds().stream()
                .map(kind -> new Panel(this, kind.get(GlassKind.Fact.RAM_WIDTH), kind.get(GlassKind.Fact.RAM_HEIGHT)))
                .max(Comparator.comparingInt(Panel::height))
                .orElseThrow();
    }

    @Override
    public boolean supports(int width, int height) {
        return width > 0
                && width <= largest().width()
                && height > 0
                && (height >= width || isLandscape())
                && height <= largest().height();
    }

    @Override
    public String sizes() {
        return "up to " + largest().width() + "x" + largest().height()
                + (isLandscape() ? "" : ", given upright: the shorter side first");
    }

    private boolean isLandscape() {
        return largest().width() > largest().height();
    }

    @Override
    public List<BusType> buses() {
        return BUSES;
    }

    @Override
    public boolean isSearched(BusType bus) {
        return chip == DcsChip.ST7789;
    }

    @Override
    public List<ModuleOption<?>> options() {
        return List.of(Placement.UPRIGHT, ModuleOption.OFFSET, DcsPicture.Needs.OPTION);
    }

    /** The first windows show which kind of glass the firmware is written for. */
    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        List<Placement> kinds = Placement.of(chip, setup);
        Traffic traffic = ahead.apply(TRANSFERS_FOR_START);
        boolean padded = chip.is(DcsChip.Trait.LARGE) && !setup.bus().isParallel() && isPadded(traffic);
        Controller trial = new Dcs(chip, setup, kinds.get(0), chip.upright, padded);
        DrawnWindows windows = new DrawnWindows();
        Instruction instruction = new Instruction();
        for (int i = 0; i < traffic.size(); i++) {
            trial.execute(traffic.get(i, instruction), Diagnostics.NONE);
            windows.add(instruction);
        }
        Placement placement = windows.best(kinds);
        return new Dcs(chip, setup, placement, windows.supposedMadctl(placement), padded);
    }

    private static boolean isPadded(Traffic traffic) {
        Sent.Collector collector = new Sent.Collector();
        Instruction instruction = new Instruction();
        for (int i = 0; i < traffic.size(); i++) {
            collector.add(traffic.get(i, instruction));
        }
        return Sent.arePadded(collector.commands());
    }

    @Override
    public DetectionHints detection() {
        return new DcsDetection(chip);
    }

    @Override
    public Replies replies(int wordBits) {
        return new DcsReplies(chip, wordBits);
    }

    @Override
    public boolean needsSpiMode3() {
        return chip == DcsChip.ST7789;
    }
}
