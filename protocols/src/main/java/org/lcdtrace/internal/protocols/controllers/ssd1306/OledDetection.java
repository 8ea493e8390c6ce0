package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageWrites;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;

/** What detection should try for the OLED controllers. */
final class OledDetection implements DetectionHints {
    private static final int WIDEST = 128;
    private static final int NARROWEST = 48;
    private static final int SPARE_COLUMNS = 4;
    private static final int TALLEST = 64;

    private final OledChip chip;

    OledDetection(OledChip chip) {
        this.chip = chip;
    }

    @Override
    public Grammar grammar() {
        return new OledGrammar();
    }

    /** Takes the instructions as an SSD1306 understood them. */
    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        if (new Sh1107Signs(instructions).areConvincing()) {
            return setup.withPanel(Sh1107Family.INSTANCE.usualPanels().get(0));
        }
        OledChip found = OledChip.SSD1306;
        if (isForSh1106(instructions)) {
            found = OledChip.SH1106;
        } else if (parameters(instructions, OledOperation.CHARGE_PUMP).anyMatch(value -> Hex.bit(value, 7))) {
            found = OledChip.SSD1315;
        } else if (parameters(instructions, OledOperation.CHARGE_PUMP).findAny().isEmpty()
                && instructions.stream().anyMatch(OledDetection::isOfSsd1309)) {
            found = OledChip.SSD1309;
        }
        return setup.withPanel(new Panel(OledFamily.ALL.get(found.ordinal()), WIDEST, TALLEST));
    }

    /** Its unlock command, or the values that its drivers give two registers. */
    private static boolean isOfSsd1309(Instruction instruction) {
        return (instruction.isCommand()
                        && instruction.parameter == 0
                        && instruction.value == OledOperation.LOCK.row().first())
                || (instruction.parameter == 1
                        && ((instruction.operation == OledOperation.VCOMH && instruction.value == 0x34)
                                || (instruction.operation == OledOperation.CLOCK && instruction.value == 0xA0)));
    }

    private static IntStream parameters(List<Instruction> instructions, OledOperation operation) {
        return instructions.stream()
                .filter(instruction -> instruction.operation == operation && instruction.parameter == 1)
                .mapToInt(instruction -> instruction.value);
    }

    /** Many of its drivers keep the SSD1306's init, so the columns that are drawn come first. It has no windows. */
    private static boolean isForSh1106(List<Instruction> instructions) {
        if (parameters(instructions, OledOperation.COLUMNS).findAny().isPresent()) {
            return false;
        }
        AddressedRows rows = new AddressedRows(instructions);
        boolean centred = OledFamily.ALL.get(OledChip.SH1106.ordinal()).usualPanels().stream()
                .anyMatch(panel -> rows.areCentredInWideRam(panel.width()));
        boolean dcDc = IntStream.concat(
                        parameters(instructions, OledOperation.REFERENCE),
                        parameters(instructions, OledOperation.DC_DC))
                .anyMatch(value -> (value & 0xFE) == 0x8A);
        boolean chargePump =
                parameters(instructions, OledOperation.CHARGE_PUMP).findAny().isPresent();
        return rows.needWideRam() || centred || (dcDc && !(chargePump && rows.fillNarrowRam()));
    }

    /** The multiplex ratio gives the height. In mid-stream, a frame that is drawn over again does. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        PageWrites writes = PageWrites.among(instructions).drawing();
        int rows = parameters(instructions, OledOperation.MULTIPLEX)
                .map(ratio -> ratio % TALLEST + 1)
                .reduce((first, later) -> later)
                .orElseGet(() -> rowsDrawn(PageWrites.among(instructions)));
        return setup.withPanel(writes.frame()
                // Some drivers give the count of rows as the ratio, and so scan one too many.
                .flatMap(frame -> filledBy(frame, rows == frame.height() + 1 ? frame.height() : rows, setup))
                .orElseGet(() -> holding(writes, rows, setup)));
    }

    private static int rowsDrawn(PageWrites writes) {
        return writes.startOver() && writes.pages() * Byte.SIZE == TALLEST / 2 ? TALLEST / 2 : TALLEST;
    }

    /** The glass that a frame is the whole of: one on sale, or any that lies where a glass would and has the scanned rows. */
    private Optional<Panel> filledBy(PageWrites.Frame frame, int rows, Setup setup) {
        boolean allRows = frame.height() == PageWrites.inTiles(rows);
        Stream<Panel> onSale = setup.family().usualPanels().stream()
                .filter(frame::isAsWideAs)
                .filter(panel -> allRows
                        ? PageWrites.inTiles(panel.height()) == frame.height()
                                && kinds(panel, setup).anyMatch(kind -> kind.rows() == rows)
                        : panel.height() == frame.height() && panel.width() < WIDEST && frame.height() < rows);
        Stream<Panel> asDrawn = Stream.of(new Panel(setup.family(), frame.width(), rows))
                .filter(panel -> allRows && panel.width() >= NARROWEST && panel.width() <= WIDEST);
        return Stream.concat(onSale, asDrawn)
                .filter(panel -> kinds(panel, setup)
                        .anyMatch(kind ->
                                Math.abs(frame.firstColumn() - kind.page().firstColumn()) <= SPARE_COLUMNS))
                .findFirst();
    }

    private Stream<OledGlass> kinds(Panel panel, Setup setup) {
        return OledGlass.kinds(chip, setup.withoutOption(ModuleOption.OFFSET).withPanel(panel)).stream();
    }

    /** The glass on sale with these rows that has room for the drawing. Only a whole frame shows a narrow one of full height. */
    private Panel holding(PageWrites writes, int rows, Setup setup) {
        Family family = setup.family();
        IntSummaryStatistics drawn = writes.columns().summaryStatistics();
        return family.usualPanels().stream()
                .filter(panel -> panel.height() == rows)
                .filter(panel -> panel.width() == WIDEST
                        || (rows < TALLEST && (long) drawn.getMax() - drawn.getMin() < panel.width()))
                .min(Comparator.comparingInt(panel ->
                        kinds(panel, setup).anyMatch(kind -> kind.page().firstColumn() == drawn.getMin()) ? 0 : 1))
                .orElse(new Panel(family, WIDEST, rows > TALLEST / 2 ? TALLEST : TALLEST / 2));
    }
}
