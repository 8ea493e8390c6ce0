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
    // Points beside those of DrawnWindows.fit.
    // Many inits are borrowed from another chip, so a whole frame outweighs them.
    private static final double OWN_INIT = 3;
    private static final double PROVEN_INIT = 8;
    private static final double USUAL_HABITS = 0.5;
    private static final int NOT_ON_SALE = -3;

    private static final int LARGEST_OF_ST7735 = 162;
    private static final int LARGEST_OF_COMMON = 320;
    private static final int LAST_ROW_OF_LARGE = 479;

    /** One vendor command may be any chip's. */
    private static final int FEWEST_VOTES = 2;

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
        List<Sent> commands = Sent.among(instructions);
        if (Sent.arePadded(commands)) {
            Optional<DcsChip> converted = behindShiftRegisters(
                    new InitSignature(commands.stream().map(Sent::unpadded).toList()));
            if (converted.isPresent()) {
                return setup.withPanel(DcsFamily.ALL
                        .get(converted.get().ordinal())
                        .usualPanels()
                        .get(0));
            }
        }
        DrawnWindows windows = windows(instructions);
        InitSignature init = new InitSignature(commands);
        DcsChip byHabits = byHabits(instructions, windows);
        return setup.withPanel(Stream.of(DcsChip.values())
                .filter(one -> isCandidate(one, init, commands, windows))
                .map(one -> {
                    Fit glass = bestGlass(one, setup, windows);
                    double byInit = init.proves(one) && !one.is(DcsChip.Trait.COMMON)
                            ? PROVEN_INIT
                            : init.favours(one) ? OWN_INIT : 0;
                    return new Fit(glass.panel, glass.points + byInit + (one == byHabits ? USUAL_HABITS : 0));
                })
                .reduce(Fit::orBetter)
                .orElseThrow()
                .panel);
    }

    /** Padded parameters are a fault on any but the large chips. Most such boards have an ILI9486. */
    private static Optional<DcsChip> behindShiftRegisters(InitSignature init) {
        return init.mostVotes() < FEWEST_VOTES
                ? Optional.of(DcsChip.ILI9486)
                : Stream.concat(Stream.of(DcsChip.ILI9486), Stream.of(DcsChip.values()))
                        .filter(one -> one.is(DcsChip.Trait.LARGE) && init.favours(one))
                        .findFirst();
    }

    /** A rarer chip needs a sign, or else every wrong window on a common one would be taken for it. */
    private static boolean isCandidate(DcsChip chip, InitSignature init, List<Sent> commands, DrawnWindows windows) {
        if (chip.is(DcsChip.Trait.COMMON) || (init.favours(chip) && init.votes(chip) >= FEWEST_VOTES)) {
            return true;
        }
        if (chip == DcsChip.ILI9342) {
            // M5Stack's drivers send the ILI9341's init, with the inversion that their glass needs.
            return init.favours(DcsChip.ILI9341) && sends(commands, DcsOperation.INVERSION) && windows.isWideUnturned();
        }
        return chip.is(DcsChip.Trait.LARGE)
                && windows.farthest() > LARGEST_OF_COMMON
                && (!sends(commands, DcsOperation.SLEEP_OUT) || windows.farthest() == LAST_ROW_OF_LARGE);
    }

    /** Of a pair of opcodes, the one that switches on. */
    private static boolean sends(List<Sent> commands, DcsOperation operation) {
        return commands.stream().anyMatch(one -> one.opcode() == operation.row().last());
    }

    /** Small windows suggest an ST7735, large ones at 18 bits an ILI9488, and BGR without inversion an ILI9341. */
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
        if (farthest > LARGEST_OF_COMMON) {
            return windows.hasThreeBytePixels() ? DcsChip.ILI9488 : DcsChip.ST7796;
        }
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
                .filter(extent -> chip.is(DcsChip.Trait.ANY_GLASS) && family.supports(extent.width(), extent.height()))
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
