package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;

/** What detection should try for the colour controllers. */
final class DcsDetection implements DetectionHints {
    // Points beside those of DrawnWindows.fit. Many inits are borrowed from another chip, so a whole frame outweighs
    // them.
    private static final double OWN_INIT = 3;
    private static final double USUAL_HABITS = 0.5;
    private static final int NOT_ON_SALE = -3;

    private static final int LARGEST_OF_ST7735 = 162;

    private record Fit(Panel panel, double points) {
        Fit orBetter(Fit other) {
            return other.points > points ? other : this;
        }
    }

    private final DcsChip chip;

    DcsDetection(DcsChip chip) {
        this.chip = chip;
    }

    @Override
    public Grammar grammar() {
        return new DcsGrammar();
    }

    /** The chip and its glass are chosen together, since the size that is drawn is the best sign of the chip. */
    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        DrawnWindows windows = windows(instructions);
        Optional<DcsChip> byInit = InitSignature.likeliest(instructions);
        DcsChip byHabits = byHabits(instructions, windows);
        return setup.withPanel(Stream.of(DcsChip.values())
                .map(one -> {
                    Fit glass = bestGlass(one, setup, windows);
                    return new Fit(
                            glass.panel,
                            glass.points
                                    + (byInit.equals(Optional.of(one)) ? OWN_INIT : 0)
                                    + (one == byHabits ? USUAL_HABITS : 0));
                })
                .reduce(Fit::orBetter)
                .orElseThrow()
                .panel);
    }

    /** Small windows suggest an ST7735, and BGR without inversion an ILI9341. */
    private static DcsChip byHabits(List<Instruction> instructions, DrawnWindows windows) {
        boolean inverts = false;
        boolean bgr = false;
        for (Instruction instruction : instructions) {
            inverts |= instruction.operation == DcsOperation.INVERSION
                    && instruction.isCommand()
                    && Hex.bit(instruction.value, 0);
            if (instruction.operation == DcsOperation.ACCESS && instruction.parameter == 1) {
                bgr = (instruction.value & DcsPicture.BGR) != 0;
            }
        }
        int farthest = windows.farthest();
        if (inverts) {
            return DcsChip.ST7789;
        }
        return farthest > 0 && farthest < LARGEST_OF_ST7735 ? DcsChip.ST7735 : bgr ? DcsChip.ILI9341 : DcsChip.ST7789;
    }

    private static DrawnWindows windows(List<Instruction> instructions) {
        DrawnWindows windows = new DrawnWindows();
        instructions.forEach(windows::add);
        return windows;
    }

    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return setup.withPanel(bestGlass(chip, setup, windows(instructions)).panel);
    }

    /** One on sale, or else what the drawing spans, if that is centred and takes most of the RAM's height. */
    private static Fit bestGlass(DcsChip chip, Setup setup, DrawnWindows windows) {
        Family family = DcsFamily.ALL.get(chip.ordinal());
        Setup open = setup.withoutOption(ModuleOption.OFFSET);
        Function<Panel, List<Placement>> kinds = panel -> Placement.of(chip, open.withPanel(panel));
        Stream<Fit> onSale =
                family.usualPanels().stream().map(panel -> new Fit(panel, windows.fit(kinds.apply(panel))));
        Stream<Fit> asDrawn = kinds.apply(family.usualPanels().get(0)).stream()
                .flatMap(kind -> windows.extent(kind).filter(extent -> couldBeGlass(extent, kind)).stream())
                .filter(extent -> chip != DcsChip.ILI9341 && family.supports(extent.width(), extent.height()))
                .map(extent -> new Panel(family, extent.width(), extent.height()))
                .map(panel -> new Fit(panel, windows.fit(kinds.apply(panel)) + NOT_ON_SALE));
        return Stream.concat(onSale, asDrawn).reduce(Fit::orBetter).orElseThrow();
    }

    private static boolean couldBeGlass(Window extent, Placement kind) {
        return 4 * extent.height() >= 3 * kind.ramHeight()
                && Math.abs(extent.left() + extent.right() + 1 - kind.ramWidth()) <= 1
                && Math.abs(extent.top() + extent.bottom() + 1 - kind.ramHeight()) <= 1;
    }
}
