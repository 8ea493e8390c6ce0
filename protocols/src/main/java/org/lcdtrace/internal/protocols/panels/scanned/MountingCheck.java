package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OFFSET;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;

import java.util.List;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.table.RegisterRole;

/** Compares how the firmware turns and places its picture with the options, the glasses on sale and the complaint. */
final class MountingCheck {
    private final Advice advice;
    private final Mounting mounting;
    private final Registers registers;

    MountingCheck(Advice advice, Mounting mounting, Registers registers) {
        this.advice = advice;
        this.mounting = mounting;
        this.registers = registers;
    }

    private static String commands(int remap, int scan) {
        return "A" + remap + " C" + 8 * scan;
    }

    void judgeDirections(boolean named, boolean sideways) {
        int remap = registers.get(MIRROR_X);
        int scan = registers.get(MIRROR_Y);
        boolean across = sideways ? scan != mounting.scan() : remap != mounting.remap();
        boolean down = sideways ? remap != mounting.remap() : scan != mounting.scan();
        RegisterRole blamed = remap != mounting.remap() ? MIRROR_X : MIRROR_Y;
        String set = "the segment remap and COM scan direction are " + commands(remap, scan);
        if (across || down) {
            String look = across && down
                    ? "turns the picture upside down"
                    : across ? "mirrors the picture left to right" : "mirrors the picture top to bottom";
            advice.give(
                    named ? ChipFindings.MIRRORED : Hints.SCAN_DIRECTION,
                    blamed,
                    set + ", which " + look + (named ? " on this glass" : " on the usual glass"),
                    "Send " + commands(mounting.remap(), mounting.scan()) + " before drawing.");
        } else if (!named) {
            String otherRemap = "A" + (1 - remap);
            String otherScan = "C" + 8 * (1 - scan);
            advice.give(
                    Hints.SCAN_DIRECTION,
                    blamed,
                    set + ", and this glass may be mounted for others",
                    "Before drawing, send " + (sideways ? otherScan : otherRemap) + " to swap left and right, "
                            + (sideways ? otherRemap : otherScan)
                            + " to swap top and bottom, or both to turn the picture.");
        }
    }

    /** Returns whether the columns that are drawn are those of no glass that this could be. */
    boolean judgeColumns(boolean named, int first, int width) {
        String drawn = "the firmware draws " + width + " columns from column " + first;
        if (width == mounting.panel().width() && first != mounting.firstColumn()) {
            advice.give(
                    named ? ChipFindings.WRONG_OFFSET : Hints.FIRST_COLUMN,
                    drawn + ", but this glass starts at column " + mounting.firstColumn()
                            + ", so the picture is shifted by " + Math.abs(first - mounting.firstColumn()) + " columns",
                    startAt(mounting.firstColumn()));
            return true;
        }
        List<GlassKind> small = mounting.panel().family().glassKinds().stream()
                .filter(kind -> !named
                        && kind.width() == width
                        && width < mounting.panel().width()
                        && kind.height() == mounting.panel().height())
                .toList();
        if (small.isEmpty() || small.stream().anyMatch(kind -> kind.getOr(GlassKind.Fact.COLUMN, first) == first)) {
            return false;
        }
        int column = small.get(0).get(GlassKind.Fact.COLUMN);
        advice.give(
                Hints.SMALL_GLASS,
                drawn + ", but a " + width + "x" + mounting.panel().height() + " glass starts at column " + column,
                startAt(column));
        return true;
    }

    /** The fix that moves the picture to a column. */
    static String startAt(int column) {
        return "Draw from column " + column + ": start each page with " + Hex.of(0x10 | column >> 4, 2) + " "
                + Hex.of(column & 0xF, 2) + ", or an SSD1306's window with 21 " + Hex.of(column, 2) + ".";
    }

    void judgeRows() {
        int line = registers.get(START_ROW);
        int offset = registers.get(OFFSET);
        if (line != 0 || (offset != 0 && mounting.firstRow() == 0)) {
            boolean mayHideAll =
                    line >= mounting.panel().height() && line + mounting.panel().height() <= Mounting.LINES;
            advice.give(
                    mayHideAll
                            ? Hints.ROLLED.showingAs(Symptom.BLANK, Symptom.SHIFTED, Symptom.GARBLED, Symptom.PARTIAL)
                            : Hints.ROLLED,
                    line != 0 ? START_ROW : OFFSET,
                    "the " + (line != 0 ? "start line is " + line : "display offset is " + offset)
                            + ", which shifts the picture by as many rows",
                    line != 0 ? "Send 40." : "Send D3 00.");
        }
    }
}
