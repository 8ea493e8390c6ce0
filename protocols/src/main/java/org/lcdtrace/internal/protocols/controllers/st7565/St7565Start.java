package org.lcdtrace.internal.protocols.controllers.st7565;

import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.controllers.pagemode.FirstDrawing;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageController;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** Works out how the glass is attached from the first drawing, which is taken to be right for it. */
final class St7565Start {
    private St7565Start() {}

    static PageGlass glass(St7565Chip chip, Setup setup, IntFunction<Traffic> ahead) {
        Panel panel = setup.panel();
        FirstDrawing drawing = FirstDrawing.of(new St7565(chip, setup, new PageGlass(panel, 0, 0, 0, 0)), ahead);
        PageRegisters registers = drawing.registers();
        int column = drawing.firstColumn(panel.width(), St7565Chip.COLUMNS);
        int startLine = registers.get(PageRegister.START_LINE);
        int row = isSold(panel, column, startLine) ? Math.floorMod(-startLine, PageController.LINES) : 0;
        return new PageGlass(panel, column, row, registers.get(PageRegister.REMAP), registers.get(PageRegister.SCAN))
                .withOptions(setup, St7565Chip.COLUMNS);
    }

    /** Whether a glass that needs this start line lies at that column, either way up. On any other, it rolls the picture. */
    private static boolean isSold(Panel panel, int column, int startLine) {
        return GlassKind.of(panel).stream()
                .filter(kind -> kind.getOr(GlassKind.Fact.START_LINE, 0) == startLine)
                .map(kind -> kind.getOr(GlassKind.Fact.COLUMN, column))
                .anyMatch(first -> first == column || first == St7565Chip.COLUMNS - panel.width() - column);
    }
}
