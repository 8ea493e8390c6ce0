package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * How a glass is attached to its chip.
 *
 * @param firstColumn the RAM column at its left edge, when it is upright
 * @param firstRow the RAM row at its top edge, while the start line and the display offset are 0
 * @param remap the segment direction that draws it upright
 * @param scan the common direction that does
 */
record Mounting(Panel panel, int firstColumn, int firstRow, int remap, int scan) implements ScanWiring {
    /** The lines that the start line counts through. */
    static final int LINES = 64;

    static final ModuleOption<List<Integer>> UPRIGHT = new ModuleOption<>(
            "upright",
            "HEX",
            "The two scan commands after which an OLED's or ST7565's glass is the right way up: A1,C0.",
            List.of(),
            Mounting::directions);

    private static List<Integer> directions(String text) {
        if (!text.matches("(?i)A[01] ?, ?C[08]")) {
            throw new InputException(PlainText.quote(text) + " is not A0 or A1 and then C0 or C8, as in A1,C0.");
        }
        return List.of(text.charAt(1) - '0', text.endsWith("8") ? 1 : 0);
    }

    /** Where the chip does not settle how a glass lies, the first drawing is taken to be right for it. */
    static Mounting drivenBy(Chip chip, Setup setup, Function<ScanWiring, FirstDrawing> trial) {
        Panel panel = setup.panel();
        int columns = chip.ram().width();
        FirstDrawing drawing = trial.apply(new Mounting(panel, 0, 0, 0, 0));
        Registers registers = drawing.registers();
        int column = drawing.firstColumn(panel.width(), columns);
        int startLine = registers.get(START_ROW);
        // On a glass that is not sold with this start line at that column, either way up, it rolls the picture.
        boolean isSold = GlassKind.of(panel).stream()
                .filter(kind -> kind.getOr(GlassKind.Fact.START_LINE, 0) == startLine)
                .map(kind -> kind.getOr(GlassKind.Fact.COLUMN, column))
                .anyMatch(first -> first == column || first == columns - panel.width() - column);
        // A short glass may lie on the last commons. The start line then stays put, and would else show none of the
        // dots.
        boolean liesLow =
                startLine >= panel.height() && drawing.keepsStartLine() && drawing.isLitOnlyAbove(panel.height());
        return new Mounting(
                        panel,
                        column,
                        isSold || liesLow ? Math.floorMod(-startLine, LINES) : 0,
                        registers.get(MIRROR_X),
                        registers.get(MIRROR_Y))
                .withOptions(setup, columns);
    }

    @Override
    public Mounting mounting() {
        return this;
    }

    @Override
    public int scannedRow(int y, Registers registers) {
        return (registers.get(MIRROR_Y) == scan ? y : panel.height() - 1 - y) + firstRow;
    }

    /** The glass that the options name, as far as they do. */
    Mounting withOptions(Setup setup, int columns) {
        List<Integer> upright = setup.option(UPRIGHT).orElse(List.of(remap, scan));
        return new Mounting(
                panel,
                Math.min(
                        setup.option(ModuleOption.OFFSET)
                                .map(offset -> offset.get(0))
                                .orElse(firstColumn),
                        columns - panel.width()),
                namedRow(setup).orElse(firstRow),
                upright.get(0),
                upright.get(1));
    }

    /** An offset that is only a column leaves the row to the traffic. */
    static Optional<Integer> namedRow(Setup setup) {
        return setup.option(ModuleOption.OFFSET)
                .filter(offset -> setup.options()
                        .getOrDefault(ModuleOption.OFFSET.name(), "")
                        .contains(","))
                .map(offset -> offset.get(1) % LINES);
    }

    List<String> assumption(Setup setup) {
        boolean rowIsSettled = firstRow == 0 || namedRow(setup).isPresent();
        return setup.option(UPRIGHT).isPresent()
                        && setup.option(ModuleOption.OFFSET).isPresent()
                        && rowIsSettled
                ? List.of()
                : List.of("If your picture is mirrored or upside down from this one, change --upright from A" + remap
                        + ",C" + 8 * scan
                        + ", the flip commands taken as upright. If it is shifted, change --offset from column "
                        + firstColumn + (firstRow == 0 ? "" : ", row " + firstRow) + ".");
    }
}
