package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.controllers.pagemode.FirstDrawing;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Traffic;

/**
 * How a glass is attached to an SH1107, and what the chip is taken to hold if the capture begins after its init.
 *
 * @param page its first column is the one at the left edge while D3 and DC are 0
 * @param offset the parameter of D3
 * @param vertical whether the chip is in vertical addressing mode
 */
record Sh1107Glass(PageGlass page, int offset, boolean vertical) {
    /** The kind on sale that the first drawing fills, or else the usual one. */
    static Sh1107Glass drivenBy(Setup setup, IntFunction<Traffic> ahead) {
        Panel panel = setup.panel();
        List<PageGlass> onSale = GlassKind.of(panel).stream()
                .map(kind -> attached(setup, kind.get(GlassKind.Fact.COLUMN), kind.getOr(GlassKind.Fact.TURNED, 0)))
                .toList();
        PageGlass usual = onSale.isEmpty() ? attached(setup, (Sh1107.SIDE - panel.width()) / 2, 0) : onSale.get(0);
        int usualOffset = wrap(-usual.firstColumn());
        FirstDrawing start = FirstDrawing.of(new Sh1107(setup, new Sh1107Glass(usual, usualOffset, false)), ahead);
        boolean vertical = new Sh1107Signs(start.instructions()).drawsDownColumns();
        if (vertical) {
            start = FirstDrawing.of(new Sh1107(setup, new Sh1107Glass(usual, usualOffset, true)), ahead);
        }
        Sh1107Drawing drawing = new Sh1107Drawing(start.instructions());
        PageRegisters registers = start.registers();
        boolean fills = drawing.width() == panel.width();
        int needed = wrap(drawing.firstColumn() - registers.get(PageRegister.OFFSET));
        Optional<PageGlass> filled = onSale.stream()
                .filter(kind -> fills && kind.firstColumn() == needed)
                .findFirst();
        PageGlass kind = filled.orElse(usual);
        int offset = wrap((fills ? drawing.firstColumn() : 0) - kind.firstColumn());
        if (setup.option(ModuleOption.OFFSET).isPresent()) {
            return new Sh1107Glass(kind, offset, vertical);
        }
        // u8g2 keeps its columns and pages when it turns the picture, also on a glass that is off the middle.
        boolean keepsColumns = filled.isPresent() && registers.get(PageRegister.SCAN) != kind.scan();
        boolean keepsPages = drawing.height() <= panel.height() && registers.get(PageRegister.REMAP) != kind.remap();
        return new Sh1107Glass(
                new PageGlass(
                        panel,
                        keepsColumns ? wrap(-panel.width() - needed) : kind.firstColumn(),
                        keepsPages ? Sh1107.SIDE - panel.height() : 0,
                        kind.remap(),
                        kind.scan()),
                offset,
                vertical);
    }

    private static PageGlass attached(Setup setup, int column, int turned) {
        List<Integer> offset = setup.option(ModuleOption.OFFSET).orElse(List.of(column, 0));
        List<Integer> upright = setup.option(PageGlass.UPRIGHT).orElse(List.of(turned, turned));
        return new PageGlass(setup.panel(), wrap(offset.get(0)), wrap(offset.get(1)), upright.get(0), upright.get(1));
    }

    static int wrap(int line) {
        return line & (Sh1107.SIDE - 1);
    }

    /** The scan line at a column of the glass, which is dark from the multiplex ratio on. */
    int line(int x, PageRegisters registers) {
        int pad = page.firstColumn() + x;
        return wrap((registers.get(PageRegister.SCAN) == page.scan() ? pad : -1 - pad)
                + registers.get(PageRegister.OFFSET));
    }

    int row(int y, PageRegisters registers) {
        int pad = page.firstRow() + y;
        return wrap(registers.get(PageRegister.REMAP) == page.remap() ? pad : -1 - pad);
    }
}
