package org.lcdtrace.internal.protocols.panels.colour;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.BGR;
import static org.lcdtrace.internal.protocols.table.RegisterRole.INVERSE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.RegisterRole;
import org.lcdtrace.internal.protocols.table.SentCommand;

/** What detection should try for the colour controllers. */
final class ColourDetection implements DetectionHints {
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

    private record ScoredPanel(Panel panel, double points) {
        ScoredPanel orBetter(ScoredPanel other) {
            return other.points > points ? other : this;
        }
    }

    private final ColourFamily own;

    ColourDetection(ColourFamily own) {
        this.own = own;
    }

    @Override
    public Grammar grammar() {
        return new ColourGrammar(own.chip().drivers());
    }

    /** The chip and its glass are chosen together, since the size that is drawn is the best sign of the chip. */
    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        Padding padding = new Padding(own.chip().table());
        List<SentCommand> commands = padding.commands(instructions);
        if (padding.isIn(commands)) {
            Optional<ColourFamily> converted = behindShiftRegisters(
                    new InitSignature(commands.stream().map(Padding::takenFrom).toList()));
            if (converted.isPresent()) {
                return setup.withPanel(converted.get().usualPanels().get(0));
            }
        }
        DrawnWindows windows = new DrawnWindows(instructions);
        InitSignature init = new InitSignature(commands);
        String byHabits = byHabits(commands, windows);
        return setup.withPanel(ColourFamily.ALL.stream()
                .filter(one -> isCandidate(one, init, commands, windows))
                .map(one -> {
                    ScoredPanel glass = bestGlass(one, setup, windows);
                    double byInit = init.proves(one.chip()) && !one.isCommon()
                            ? PROVEN_INIT
                            : init.favours(one.chip()) ? OWN_INIT : 0;
                    return new ScoredPanel(
                            glass.panel, glass.points + byInit + (one.name().equals(byHabits) ? USUAL_HABITS : 0));
                })
                .reduce(ScoredPanel::orBetter)
                .orElseThrow()
                .panel);
    }

    /** Padded parameters are a fault on any but the large chips. Most such boards have an ILI9486. */
    private static Optional<ColourFamily> behindShiftRegisters(InitSignature init) {
        return init.mostVotes() < FEWEST_VOTES
                ? Optional.of(ColourFamily.named("ili9486"))
                : Stream.concat(Stream.of(ColourFamily.named("ili9486")), ColourFamily.ALL.stream())
                        .filter(one -> one.isLarge() && init.favours(one.chip()))
                        .findFirst();
    }

    /** A rarer chip needs a sign, or else every wrong window on a common one would be taken for it. */
    private boolean isCandidate(
            ColourFamily family, InitSignature init, List<SentCommand> commands, DrawnWindows windows) {
        if (family.isCommon() || (init.favours(family.chip()) && init.votes(family.chip()) >= FEWEST_VOTES)) {
            return true;
        }
        if (family.name().equals("ili9342")) {
            // M5Stack's drivers send the ILI9341's init, with the inversion that their glass needs.
            return init.favours(ColourFamily.named("ili9341").chip())
                    && sends(commands, INVERSE, 1)
                    && windows.isWideUnturned();
        }
        return family.isLarge()
                && windows.farthest() > LARGEST_OF_COMMON
                && (!sends(commands, ASLEEP, 0) || windows.farthest() == LAST_ROW_OF_LARGE);
    }

    private boolean sends(List<SentCommand> commands, RegisterRole role, int value) {
        return values(commands, role).anyMatch(sent -> sent == value);
    }

    /** The values that the commands give a register, in order. */
    private IntStream values(List<SentCommand> commands, RegisterRole role) {
        return commands.stream()
                .mapToInt(sent -> {
                    CommandRow row = own.chip().table().command(sent.opcode());
                    return row == null || sent.count() < row.parameters()
                            ? Controller.UNKNOWN
                            : row.valueOf(role, sent);
                })
                .filter(value -> value != Controller.UNKNOWN);
    }

    /** Small windows suggest an ST7735, large ones at 18 bits an ILI9488, and BGR without inversion an ILI9341. */
    private String byHabits(List<SentCommand> commands, DrawnWindows windows) {
        boolean bgr = values(commands, BGR).reduce(0, (earlier, later) -> later) == 1;
        int farthest = windows.farthest();
        if (farthest > LARGEST_OF_COMMON) {
            return windows.hasThreeBytePixels() ? "ili9488" : "st7796";
        }
        if (sends(commands, INVERSE, 1)) {
            return "st7789";
        }
        return farthest > 0 && farthest < LARGEST_OF_ST7735 ? "st7735" : bgr ? "ili9341" : "st7789";
    }

    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return setup.withPanel(bestGlass(own, setup, new DrawnWindows(instructions)).panel);
    }

    /** One on sale, or else what the drawing spans, if that is centred and takes most of the RAM's height. */
    private static ScoredPanel bestGlass(ColourFamily family, Setup setup, DrawnWindows windows) {
        Setup open = setup.withoutOption(ModuleOption.OFFSET);
        Function<Panel, List<Placement>> kinds = panel -> Placement.of(family.chip(), open.withPanel(panel));
        Stream<ScoredPanel> onSale =
                family.usualPanels().stream().map(panel -> new ScoredPanel(panel, windows.fit(kinds.apply(panel))));
        Stream<ScoredPanel> asDrawn = kinds.apply(family.usualPanels().get(0)).stream()
                .flatMap(kind -> windows.extent(kind).filter(extent -> couldBeGlass(extent, kind)).stream())
                .filter(extent ->
                        family.chip().has("quirks", "any-glass") && family.supports(extent.width(), extent.height()))
                .map(extent -> new Panel(family, extent.width(), extent.height()))
                .map(panel -> new ScoredPanel(panel, windows.fit(kinds.apply(panel)) + NOT_ON_SALE));
        return Stream.concat(onSale, asDrawn).reduce(ScoredPanel::orBetter).orElseThrow();
    }

    private static boolean couldBeGlass(Box extent, Placement kind) {
        return 4 * extent.height() >= 3 * kind.ramHeight()
                && Math.abs(extent.x() + extent.right() + 1 - kind.ramWidth()) <= 1
                && Math.abs(extent.y() + extent.bottom() + 1 - kind.ramHeight()) <= 1;
    }
}
