package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.controllers.pagemode.FirstDrawing;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageWrites;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * An OLED glass, and the settings that it is wired for.
 *
 * @param rows the multiplex ratio
 * @param comPins the parameter of DA
 */
record OledGlass(PageGlass page, int rows, int comPins) {
    static final ModuleOption<Integer> COM_PINS = new ModuleOption<>(
            "com-pins",
            "HEX",
            "The parameter of DA that an OLED glass is wired for: 02, 12, 22 or 32.",
            List.of("02", "12", "22", "32"),
            OledGlass::parse);

    static final int ALTERNATING = 0x10;
    static final int SWAPPED = 0x20;

    private static final int PADS = 64;
    private static final int SEQUENTIAL = 0x02;

    private static int parse(String text) {
        if (!text.matches("[0-3]2")) {
            throw new InputException(PlainText.quote(text) + " is not one of 02, 12, 22, 32.");
        }
        return Integer.parseInt(text, 16);
    }

    /** The kinds on sale, the usual one first, as far as the options leave them open. */
    static List<OledGlass> kinds(OledChip chip, Setup setup) {
        Panel panel = setup.panel();
        List<GlassKind> onSale = GlassKind.of(panel);
        return (onSale.isEmpty() ? List.of(unlisted(chip, panel)) : onSale)
                .stream()
                        .map(kind -> new OledGlass(
                                new PageGlass(
                                                panel,
                                                kind.get(GlassKind.Fact.COLUMN),
                                                Math.floorMod(-kind.getOr(GlassKind.Fact.COM_OFFSET, 0), PADS),
                                                1,
                                                1)
                                        .withOptions(setup, chip.columns()),
                                kind.getOr(GlassKind.Fact.MULTIPLEX, panel.height()),
                                setup.option(COM_PINS)
                                        .orElse(kind.getOr(GlassKind.Fact.COM_PINS, SEQUENTIAL | ALTERNATING))))
                        .toList();
    }

    /** Any other size is attached like most that are sold: in the middle, and a flat one like the chip's 128x32. */
    private static GlassKind unlisted(OledChip chip, Panel panel) {
        boolean flat = panel.height() <= PADS / 2 && panel.width() >= 96;
        boolean solomon = chip != OledChip.SH1106;
        return new GlassKind(
                panel.width(),
                panel.height(),
                Map.of(
                        GlassKind.Fact.COLUMN,
                                panel.width() == 96 && solomon ? 0 : (chip.columns() - panel.width()) / 2,
                        GlassKind.Fact.COM_PINS, flat && solomon ? SEQUENTIAL : SEQUENTIAL | ALTERNATING,
                        GlassKind.Fact.COM_OFFSET, flat && !solomon ? (PADS - panel.height()) / 2 : 0),
                "derived");
    }

    /** The kind that the first drawing suits best. */
    static OledGlass drivenBy(OledChip chip, Setup setup, IntFunction<Traffic> ahead) {
        List<OledGlass> kinds = kinds(chip, setup);
        if (kinds.size() == 1) {
            return kinds.get(0);
        }
        FirstDrawing drawing = FirstDrawing.of(new Oled(chip, setup, kinds.get(0)), ahead);
        IntSummaryStatistics columns =
                PageWrites.among(drawing.instructions()).drawing().columns().summaryStatistics();
        PageRegisters registers = drawing.registers();
        OledGlass best = Collections.max(
                kinds,
                Comparator.comparing((OledGlass kind) -> kind.holds(columns))
                        .thenComparing(kind -> kind.showsRowsInOrder(registers))
                        .thenComparing(kind -> kind.rows == registers.get(PageRegister.MULTIPLEX)
                                && kind.comPins == registers.get(PageRegister.COM_PINS)));
        int scanned = registers.get(PageRegister.MULTIPLEX);
        boolean ratioIsSold = kinds.stream().anyMatch(kind -> kind.rows == scanned);
        return ratioIsSold && best.showsRowsInOrder(registers) ? best.scanning(scanned) : best;
    }

    private boolean holds(IntSummaryStatistics columns) {
        return columns.getMin() >= page.firstColumn()
                && columns.getMax() < page.firstColumn() + page.panel().width();
    }

    /** Whether it shows the RAM's first rows, either way up. */
    private boolean showsRowsInOrder(PageRegisters registers) {
        int height = page.panel().height();
        boolean upright = registers.get(PageRegister.SCAN) == page.scan();
        return IntStream.range(0, height).allMatch(y -> {
            int row = scannedRow(y, registers);
            return row < registers.get(PageRegister.MULTIPLEX)
                    && (row + registers.get(PageRegister.START_LINE)) % PADS == (upright ? y : height - 1 - y);
        });
    }

    /** The same glass on the same pads, under another multiplex ratio. */
    private OledGlass scanning(int ratio) {
        int firstRow = Math.floorMod(page.firstRow() + page.scan() * (ratio - rows), PADS);
        return new OledGlass(
                new PageGlass(page.panel(), page.firstColumn(), firstRow, page.remap(), page.scan()), ratio, comPins);
    }

    /** The parameter of D3 that puts RAM row 0 on top. */
    int offset() {
        return Math.floorMod(-page.firstRow(), PADS);
    }

    /** The row that is scanned at a row of the glass, which is dark from the multiplex ratio on (SSD1306 tables 10-1 and 10-2). */
    int scannedRow(int y, PageRegisters registers) {
        int line = scanLine(y, registers.get(PageRegister.COM_PINS));
        return Math.floorMod(
                (registers.isOn(PageRegister.SCAN) ? registers.get(PageRegister.MULTIPLEX) - 1 - line : line)
                        + registers.get(PageRegister.OFFSET),
                PADS);
    }

    /** Empty if its size leaves no choice. */
    List<String> assumption(List<OledGlass> kinds) {
        return kinds.stream().allMatch(kind -> kind.rows == rows && kind.comPins == comPins)
                ? List.of()
                : List.of("The glass is taken to be the kind whose rows suit the commands A8 " + Hex.of(rows - 1, 2)
                        + " and DA " + Hex.of(comPins, 2)
                        + ". If yours skips or interleaves rows, give the DA value that it needs with --com-pins.");
    }

    /** The scan line that drives a row of the glass, under the layout of the COM pads that is set (SSD1306 table 10-3). */
    private int scanLine(int y, int setPins) {
        int line = Math.floorMod(page.scan() == 1 ? rows - 1 - page.firstRow() - y : y + page.firstRow(), PADS);
        int pad = ((comPins & ALTERNATING) == 0 ? line : line / 2 + PADS / 2 * (line % 2))
                ^ (comPins & SWAPPED)
                ^ (setPins & SWAPPED);
        return (setPins & ALTERNATING) == 0 ? pad : pad % (PADS / 2) * 2 + pad / (PADS / 2);
    }
}
