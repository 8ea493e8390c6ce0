package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.COM_ALTERNATE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.COM_SWAP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OFFSET;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;

import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * An OLED glass, and the settings that it is wired for.
 *
 * @param rows the multiplex ratio
 * @param comPins the parameter of DA
 */
record PadWiring(Mounting mounting, int rows, int comPins) implements ScanWiring {
    static final ModuleOption<Integer> COM_PINS = new ModuleOption<>(
            "com-pins",
            "HEX",
            "The parameter of DA that an OLED glass is wired for: 02, 12, 22 or 32.",
            List.of("02", "12", "22", "32"),
            PadWiring::parse);

    private static final int ALTERNATING = 0x10;
    private static final int SWAPPED = 0x20;

    private static final int PADS = 64;
    private static final int SEQUENTIAL = 0x02;

    private static int parse(String text) {
        if (!text.matches("[0-3]2")) {
            throw new InputException(PlainText.quote(text) + " is not one of 02, 12, 22, 32.");
        }
        return Integer.parseInt(text, 16);
    }

    /** The kinds on sale, the usual one first, as far as the options leave them open. */
    static List<PadWiring> kinds(Chip chip, Setup setup) {
        Panel panel = setup.panel();
        List<GlassKind> onSale = GlassKind.of(panel);
        return (onSale.isEmpty() ? List.of(unlisted(chip, panel)) : onSale)
                .stream()
                        .map(kind -> new PadWiring(
                                new Mounting(
                                                panel,
                                                kind.get(GlassKind.Fact.COLUMN),
                                                Math.floorMod(-kind.getOr(GlassKind.Fact.COM_OFFSET, 0), PADS),
                                                1,
                                                1)
                                        .withOptions(setup, chip.ram().width()),
                                kind.getOr(GlassKind.Fact.MULTIPLEX, panel.height()),
                                setup.option(COM_PINS)
                                        .orElse(kind.getOr(GlassKind.Fact.COM_PINS, SEQUENTIAL | ALTERNATING))))
                        .toList();
    }

    /** Any other size is attached like most that are sold: in the middle, and a flat one like the chip's 128x32. */
    private static GlassKind unlisted(Chip chip, Panel panel) {
        boolean flat = panel.height() <= PADS / 2 && panel.width() >= 96;
        boolean solomon = chip.ram().width() == OledHooks.SOLOMON_COLUMNS;
        return new GlassKind(
                panel.width(),
                panel.height(),
                Map.of(
                        GlassKind.Fact.COLUMN,
                                panel.width() == 96 && solomon ? 0 : (chip.ram().width() - panel.width()) / 2,
                        GlassKind.Fact.COM_PINS, flat && solomon ? SEQUENTIAL : SEQUENTIAL | ALTERNATING,
                        GlassKind.Fact.COM_OFFSET, flat && !solomon ? (PADS - panel.height()) / 2 : 0),
                "derived");
    }

    /** The kind that the first drawing suits best. */
    static PadWiring drivenBy(Chip chip, Setup setup, Function<ScanWiring, FirstDrawing> trial) {
        List<PadWiring> kinds = kinds(chip, setup);
        if (kinds.size() == 1) {
            return kinds.get(0);
        }
        FirstDrawing drawing = trial.apply(kinds.get(0));
        IntSummaryStatistics columns = PageFrames.latestDrawing(PageFrames.writes(drawing.log()))
                .columns()
                .summaryStatistics();
        Registers registers = drawing.registers();
        PadWiring best = Collections.max(
                kinds,
                Comparator.comparing((PadWiring kind) -> kind.holds(columns))
                        .thenComparing(kind -> kind.showsRowsInOrder(registers))
                        .thenComparing(kind ->
                                kind.rows == registers.get(LAST_LINE) + 1 && kind.comPins == comPins(registers)));
        int scanned = registers.get(LAST_LINE) + 1;
        boolean ratioIsSold = kinds.stream().anyMatch(kind -> kind.rows == scanned);
        return ratioIsSold && best.showsRowsInOrder(registers) ? best.scanning(scanned) : best;
    }

    private boolean holds(IntSummaryStatistics columns) {
        return columns.getMin() >= mounting.firstColumn()
                && columns.getMax() < mounting.firstColumn() + mounting.panel().width();
    }

    /** Whether it shows the RAM's first rows, either way up. */
    private boolean showsRowsInOrder(Registers registers) {
        int height = mounting.panel().height();
        boolean upright = registers.get(MIRROR_Y) == mounting.scan();
        return IntStream.range(0, height).allMatch(y -> {
            int row = scannedRow(y, registers);
            return row != DARK && (row + registers.get(START_ROW)) % PADS == (upright ? y : height - 1 - y);
        });
    }

    /** The same glass on the same pads, under another multiplex ratio. */
    private PadWiring scanning(int ratio) {
        int firstRow = Math.floorMod(mounting.firstRow() + mounting.scan() * (ratio - rows), PADS);
        return new PadWiring(
                new Mounting(mounting.panel(), mounting.firstColumn(), firstRow, mounting.remap(), mounting.scan()),
                ratio,
                comPins);
    }

    /** The parameter of DA that these registers stand for. */
    static int comPins(Registers registers) {
        return SEQUENTIAL | registers.get(COM_ALTERNATE) * ALTERNATING | registers.get(COM_SWAP) * SWAPPED;
    }

    @Override
    public void supposeUsual(Registers registers) {
        ScanWiring.super.supposeUsual(registers);
        registers.suppose(LAST_LINE, rows - 1);
        registers.suppose(COM_ALTERNATE, (comPins & ALTERNATING) / ALTERNATING);
        registers.suppose(COM_SWAP, (comPins & SWAPPED) / SWAPPED);
        registers.suppose(OFFSET, Math.floorMod(-mounting.firstRow(), PADS));
    }

    /** It is dark from the multiplex ratio on (SSD1306 tables 10-1 and 10-2). */
    @Override
    public int scannedRow(int y, Registers registers) {
        int line = scanLine(y, comPins(registers));
        int row = Math.floorMod(
                (registers.isOn(MIRROR_Y) ? registers.get(LAST_LINE) - line : line) + registers.get(OFFSET), PADS);
        return row > registers.get(LAST_LINE) ? DARK : row;
    }

    /** Empty if its size leaves no choice. */
    @Override
    public List<String> assumptions(Chip chip, Setup setup) {
        return kinds(chip, setup).stream().allMatch(kind -> kind.rows == rows && kind.comPins == comPins)
                ? List.of()
                : List.of("The glass is taken to be the kind whose rows suit the commands A8 " + Hex.of(rows - 1, 2)
                        + " and DA " + Hex.of(comPins, 2)
                        + ". If yours skips or interleaves rows, give the DA value that it needs with --com-pins.");
    }

    /** The scan line that drives a row of the glass, under the layout of the COM pads that is set (SSD1306 table 10-3). */
    private int scanLine(int y, int setPins) {
        int line = Math.floorMod(
                mounting.scan() == 1 ? rows - 1 - mounting.firstRow() - y : y + mounting.firstRow(), PADS);
        int pad = ((comPins & ALTERNATING) == 0 ? line : line / 2 + PADS / 2 * (line % 2))
                ^ (comPins & SWAPPED)
                ^ (setPins & SWAPPED);
        return (setPins & ALTERNATING) == 0 ? pad : pad % (PADS / 2) * 2 + pad / (PADS / 2);
    }
}
