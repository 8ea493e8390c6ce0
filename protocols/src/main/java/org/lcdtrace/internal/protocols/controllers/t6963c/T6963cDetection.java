package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.List;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;

/** What detection should try for the T6963C. */
final class T6963cDetection implements DetectionHints {

    private static final int USUAL_ROW = 30;
    private static final int WIDE_ROW = 32;
    private static final int USUAL_WIDTH = 240;
    private static final int ROWS_OF_AN_INIT = 2000;
    private static final int NARROW_CELL = T6963cFamily.NARROW_CELL;

    @Override
    public Grammar grammar() {
        return new T6963cGrammar();
    }

    /** The width follows from the bytes in a row, and the height from how many rows are written. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        DrawnLayer drawn = new DrawnLayer(instructions);
        int area = drawn.area() > 0 ? drawn.area() : USUAL_ROW;
        boolean padded = area > USUAL_ROW && (area != WIDE_ROW || !drawn.hasDotsFrom(USUAL_ROW));
        int width = padded || area == USUAL_ROW ? USUAL_WIDTH : area * T6963cFamily.cellWidth(setup);
        int rows = drawn.rowsOfDots(area);
        boolean sold = setup.family().usualPanels().stream()
                .anyMatch(panel -> panel.width() == width && panel.height() == rows);
        return setup.withPanel(width, sold || rows == 64 ? rows : 128);
    }

    @Override
    public Setup fitStraps(Setup setup, IntFunction<List<Instruction>> instructions) {
        return !setup.has(Pin.MODE_STRAP)
                        && !setsOnlyWideRows(
                                instructions.apply(ROWS_OF_AN_INIT),
                                setup.panel().width())
                        && hasNarrowCells(
                                new DrawnLayer(instructions.apply(Integer.MAX_VALUE)),
                                setup.panel().width())
                ? setup.withTie(Pin.MODE_STRAP, true)
                : setup;
    }

    /** Most inits settle the matter, which spares a run over the whole look-ahead. */
    private static boolean setsOnlyWideRows(List<Instruction> init, int width) {
        int layers = 0;
        for (Instruction one : init) {
            boolean isText = one.operation == T6963cOperation.TEXT_AREA;
            if (isText || one.operation == T6963cOperation.GRAPHIC_AREA) {
                if (one.argument <= 0 || isUsualNarrowRow(one.argument, width) || fillsRow(one.argument, width)) {
                    return false;
                }
                layers |= isText ? 1 : 2;
            }
        }
        return layers == 3;
    }

    /** A row that is a power of two may only be padded. */
    private static boolean hasNarrowCells(DrawnLayer drawn, int width) {
        int area = drawn.area();
        return isUsualNarrowRow(area, width)
                || (fillsRow(area, width) && (Integer.bitCount(area) > 1 || drawn.hasDotsFrom(wideCells(width))));
    }

    /** Drivers keep the usual glass's row on a smaller one. */
    private static boolean isUsualNarrowRow(int area, int width) {
        return area * NARROW_CELL == USUAL_WIDTH && width <= USUAL_WIDTH;
    }

    private static boolean fillsRow(int area, int width) {
        return area > wideCells(width) && Math.abs(area * NARROW_CELL - width) < NARROW_CELL;
    }

    private static int wideCells(int width) {
        return (width + Byte.SIZE - 1) / Byte.SIZE;
    }

    @Override
    public List<String> assumptions(Setup known, Setup found) {
        return found.tied() == known.tied()
                ? List.of()
                : List.of(
                        "Characters are taken to be 6 dots wide, judging by the bytes in a row. If yours are 8 wide, give --tie FS=0.");
    }
}
