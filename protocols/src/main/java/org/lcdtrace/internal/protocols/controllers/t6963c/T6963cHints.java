package org.lcdtrace.internal.protocols.controllers.t6963c;

import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.EXTERNAL_GLYPHS;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.MIX;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.OFFSET;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.TEXT_ON;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.advice.DotHints;
import org.lcdtrace.internal.protocols.advice.RepeatWatch;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.WriteRun;

/** What the final state says about a complaint. */
final class T6963cHints {
    private static final int GRAPHICS = 0x8;
    private static final int TEXT = 0x4;

    private final T6963cState state;
    private final RepeatWatch switchingOff = RepeatWatch.ofSwitchingOff("90");
    private final DotHints dots;

    T6963cHints(T6963cState state) {
        this.state = state;
        dots = new DotHints(state.columns() * state.panel.height(), T6963cOperation.WRITE);
    }

    void command(Instruction command, T6963cOperation operation) {

        if (operation == T6963cOperation.DISPLAY_MODE && (command.value & (GRAPHICS | TEXT)) == 0) {
            switchingOff.blanked(command, operation);
        }
    }

    void stored(Instruction write, int value, boolean isGraphic) {
        switchingOff.drawn();
        if (isGraphic) {
            dots.written(write, value);
        }
    }

    /** Returns false, and does nothing, if the writes have to be taken one by one. */
    boolean storedGraphics(WriteRun run) {
        if (!dots.written(run)) {
            return false;
        }
        switchingOff.drawn();
        return true;
    }

    void finish(Diagnostics diagnostics) {
        dots.finish(diagnostics);
        switchingOff.finish(diagnostics);
        if (!state.hasDisplayMode() || Stream.of(Symptom.values()).noneMatch(diagnostics::complainsOf)) {
            return;
        }
        int mix = state.registers.get(MIX);
        Advice advice = new Advice(diagnostics, state.registers);
        judgeLayer("text", TEXT, state.text(), state.textRows(), advice);
        judgeLayer(
                "graphic",
                GRAPHICS,
                state.graphics(),
                mix == T6963cOperation.ATTRIBUTE ? state.textRows() : state.panel.height(),
                advice);
        if (mix == T6963cOperation.AND || mix == T6963cOperation.ATTRIBUTE) {
            advice.give(
                    Hints.LAYER_MIX,
                    MIX,
                    mix == T6963cOperation.AND
                            ? "the layers are mixed with AND, so only dots that are set in both show"
                            : "the graphic area is taken as text attributes, so no graphics show");
        } else if (mix == T6963cOperation.XOR) {
            advice.give(
                    Hints.LAYER_MIX.showingAs(Symptom.NEGATIVE),
                    MIX,
                    "the layers are mixed with XOR, which inverts text over set dots");
        }
        if (state.registers.isOn(EXTERNAL_GLYPHS) && !state.registers.isKnown(OFFSET)) {
            advice.give(
                    Hints.LAYER_MIX.showingAs(Symptom.GARBLED, Symptom.BLANK),
                    MIX,
                    "the font ROM is switched off (CG=1), and no glyph table is set");
        }
    }

    private void judgeLayer(String name, int bit, Layer layer, int rows, Advice advice) {
        boolean on = (state.displayMode() & bit) != 0;
        if (!layer.isKnown()) {
            if (on && (state.text().isKnown() || state.graphics().isKnown())) {
                advice.give(
                        Hints.NEVER_CLEARED.advising(
                                "Set its home and area (" + (bit == TEXT ? "40 and 41" : "42 and 43")
                                        + ") and clear it, or " + sending(state.displayMode() & ~bit)),
                        TEXT_ON,
                        "the " + name + " layer is on, but its place in RAM is never set");
            }
            return;
        }
        int columns = Math.min(layer.area(), state.columns());
        LongStream cells = IntStream.range(0, rows * columns)
                .mapToLong(i -> state.ram.get(layer.address(i % columns, i / columns)));
        if (on && !cells.allMatch(Cell::isKnown)) {
            advice.give(
                    Hints.NEVER_CLEARED.advising("Write 00 to its " + rows * layer.area() + " bytes from "
                            + Hex.of(layer.home(), 4) + " on, or " + sending(state.displayMode() & ~bit)),
                    TEXT_ON,
                    "the " + name + " layer is on, but its RAM is never cleared");
        } else if (!on && cells.anyMatch(cell -> Cell.isKnown(cell) && Cell.value(cell) != 0)) {
            advice.give(
                    Hints.LAYER_OFF.advising("To show it, " + sending(state.displayMode() | bit)),
                    TEXT_ON,
                    "the " + name + " layer is drawn on, but the display mode leaves it off");
        }
    }

    private static String sending(int displayMode) {
        return "send display mode " + Hex.of(0x90 | displayMode, 2) + ".";
    }
}
