package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.DrawingLog;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.PlacedWrites;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.RegisterRole;
import org.lcdtrace.internal.protocols.table.SentCommand;

/** What detection should try for the OLED controllers. */
final class OledDetection implements DetectionHints {
    private static final int WIDEST = 128;
    private static final int NARROWEST = 48;
    private static final int SPARE_COLUMNS = 4;
    private static final int TALLEST = 64;

    private final Chip chip;

    OledDetection(Chip chip) {
        this.chip = chip;
    }

    @Override
    public Grammar grammar() {
        return new OledGrammar(chip.drivers());
    }

    /** Takes the instructions as an SSD1306 understood them. */
    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        if (new SidewaysSigns(instructions).areConvincing()) {
            return setup.withPanel(ScannedFamily.named("sh1107").usualPanels().get(0));
        }
        List<SentCommand> commands = SentCommand.among(instructions, false);
        Predicate<String> isSigned =
                name -> commands.stream().anyMatch(ScannedFamily.named(name).chip()::isSignedBy);
        String found = "ssd1306";
        if (isForSh1106(instructions, isSigned)) {
            found = "sh1106";
        } else if (isSigned.test("ssd1315")) {
            found = "ssd1315";
        } else if (!isSigned.test("ssd1306") && isSigned.test("ssd1309")) {
            found = "ssd1309";
        }
        return setup.withPanel(new Panel(ScannedFamily.named(found), WIDEST, TALLEST));
    }

    /** The first parameters of the commands that set a register. */
    private static IntStream parameters(List<Instruction> instructions, RegisterRole role) {
        return instructions.stream()
                .filter(one -> one.parameter == 1 && one.operation instanceof CommandRow command && command.sets(role))
                .mapToInt(one -> one.value);
    }

    /** Many of its drivers keep the SSD1306's init, so the columns that are drawn come first. It has no windows. */
    private static boolean isForSh1106(List<Instruction> instructions, Predicate<String> isSigned) {
        if (parameters(instructions, X_LAST).findAny().isPresent()) {
            return false;
        }
        AddressedRows rows = new AddressedRows(instructions);
        boolean centred = ScannedFamily.named("sh1106").usualPanels().stream()
                .anyMatch(panel -> rows.areCentredInWideRam(panel.width()));
        return rows.needWideRam()
                || centred
                || (isSigned.test("sh1106") && !(isSigned.test("ssd1306") && rows.fillNarrowRam()));
    }

    /** The multiplex ratio gives the height. In mid-stream, a frame that is drawn over again does. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        PlacedWrites all = PageFrames.writes(DrawingLog.of(instructions));
        PlacedWrites writes = PageFrames.latestDrawing(all);
        int rows = parameters(instructions, LAST_LINE)
                .map(ratio -> ratio % TALLEST + 1)
                .reduce((first, later) -> later)
                .orElseGet(() -> PageFrames.rowsDrawn(all));
        return setup.withPanel(PageFrames.frame(writes)
                // Some drivers give the count of rows as the ratio, and so scan one too many.
                .flatMap(frame -> filledBy(frame, rows == frame.height() + 1 ? frame.height() : rows, setup))
                .orElseGet(() -> holding(writes, rows, setup)));
    }

    /** The glass that a frame is the whole of: one on sale, or any that lies where a glass would and has the scanned rows. */
    private Optional<Panel> filledBy(Box frame, int rows, Setup setup) {
        boolean allRows = frame.height() == PageFrames.inTiles(rows);
        Stream<Panel> onSale = setup.family().usualPanels().stream()
                .filter(panel -> PageFrames.isAsWide(frame, panel))
                .filter(panel -> allRows
                        ? PageFrames.inTiles(panel.height()) == frame.height()
                                && kinds(panel, setup).anyMatch(kind -> kind.rows() == rows)
                        : panel.height() == frame.height() && panel.width() < WIDEST && frame.height() < rows);
        Stream<Panel> asDrawn = Stream.of(new Panel(setup.family(), frame.width(), rows))
                .filter(panel -> allRows && panel.width() >= NARROWEST && panel.width() <= WIDEST);
        return Stream.concat(onSale, asDrawn)
                .filter(panel -> kinds(panel, setup)
                        .anyMatch(kind -> Math.abs(frame.x() - kind.mounting().firstColumn()) <= SPARE_COLUMNS))
                .findFirst();
    }

    private Stream<PadWiring> kinds(Panel panel, Setup setup) {
        return PadWiring.kinds(chip, setup.withoutOption(ModuleOption.OFFSET).withPanel(panel)).stream();
    }

    /** The glass on sale with these rows that has room for the drawing. Only a whole frame shows a narrow one of full height. */
    private Panel holding(PlacedWrites writes, int rows, Setup setup) {
        Family family = setup.family();
        IntSummaryStatistics drawn = writes.columns().summaryStatistics();
        return family.usualPanels().stream()
                .filter(panel -> panel.height() == rows)
                .filter(panel -> panel.width() == WIDEST
                        || (rows < TALLEST && (long) drawn.getMax() - drawn.getMin() < panel.width()))
                .min(Comparator.comparingInt(panel ->
                        kinds(panel, setup).anyMatch(kind -> kind.mounting().firstColumn() == drawn.getMin()) ? 0 : 1))
                .orElse(new Panel(family, WIDEST, rows > TALLEST / 2 ? TALLEST : TALLEST / 2));
    }
}
