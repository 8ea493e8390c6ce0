package org.lcdtrace.internal.protocols.controllers.t6963c;

import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.EXTERNAL_GLYPHS;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.GRAPHICS_ON;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.MIX;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.OFFSET;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.TEXT_ON;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.advice.CodeTour;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Judges what is written against the areas that the registers set out. */
final class T6963cContent {
    private static final int RAM = 0x10000;
    private static final int GLYPH_TABLE = 0x800;
    private static final int GLYPH = T6963cState.CELL_HEIGHT;
    private static final int FEWEST_BYTES = 16;
    private static final int ASCII_OFFSET = 0x20;
    /** A size that was guessed has at least so many rows. */
    private static final int FEWEST_ROWS = 64;

    private final T6963cState state;
    /** The addresses that ever got something other than 0, those that a layer ever covered, and those that were pointed at. */
    private final BitSet drawn = new BitSet();

    private final BitSet covered = new BitSet();
    private final BitSet pointers = new BitSet();
    private final FirstSighting ascii = new FirstSighting();
    private final CodeTour tour = new CodeTour(T6963cRom.CODES, 0);
    private final BitSet textCodes = new BitSet();
    private int previousCode;
    private int wordGaps;
    private long lastWrite;

    T6963cContent(T6963cState state) {
        this.state = state;
    }

    void pointed(int address) {
        pointers.set(address);
    }

    void registersChanged() {
        covered.or(span(state.text(), state.textRows()));
        covered.or(span(state.graphics(), state.panel.height()));
    }

    private static BitSet span(Layer layer, int rows) {
        BitSet span = new BitSet();
        if (layer.isKnown()) {
            span.set(layer.home(), Math.min(RAM, layer.home() + rows * layer.area()));
        }
        return span;
    }

    void stored(int address, int value, long time) {
        lastWrite = time;
        if (value != 0 && !drawn.get(address)) {
            drawn.set(address);
        }
    }

    /** In ASCII a space is 20, and no code is below it. In the ROM, those are the digits and the punctuation. */
    void character(Instruction instruction, int code) {
        textCodes.set(code);
        tour.written(instruction, code, true);
        wordGaps += code == ASCII_OFFSET && previousCode >= ASCII_OFFSET ? 1 : 0;
        previousCode = code;
        if (code > ASCII_OFFSET && code < T6963cRom.CODES && ascii.isOpen()) {
            ascii.see(
                    Findings.TEXT_ENCODING.advising(
                            "The ROM's codes are ASCII less 20 (hex): subtract that from each character."),
                    instruction,
                    T6963cOperation.WRITE,
                    () -> "the text is in ASCII, so '" + (char) code + "' shows as '"
                            + Character.toString(state.rom.character(code)) + "' and a space as '@'");
        }
    }

    void finish(Diagnostics diagnostics) {
        if (!state.hasDisplayMode()) {
            return;
        }
        boolean textOn = state.registers.isOn(TEXT_ON) && state.text().isKnown();
        boolean graphicsOn =
                state.registers.isOn(GRAPHICS_ON) && state.graphics().isKnown();
        boolean external = state.registers.isOn(EXTERNAL_GLYPHS);
        int height = diagnostics.knowsGlass() ? state.panel.height() : Math.min(FEWEST_ROWS, state.panel.height());
        boolean attributes = state.registers.get(MIX) == T6963cOperation.ATTRIBUTE;
        BitSet text = textOn ? span(state.text(), height / GLYPH) : new BitSet();
        BitSet graphics = graphicsOn ? span(state.graphics(), attributes ? height / GLYPH : height) : new BitSet();
        boolean overlaps = overlap("text", text, "graphic", graphics, diagnostics);
        if (textOn
                && !overlaps
                && !external
                && textCodes.get(1, ASCII_OFFSET).isEmpty()
                && textCodes.cardinality() >= 4
                && (wordGaps >= 2 || textCodes.get('a', 'z' + 1).cardinality() >= 4)) {
            ascii.report(diagnostics);
        }
        if (state.registers.isKnown(OFFSET) && !overlaps) {
            glyphs(text, graphics, external, diagnostics);
        }
        if (textOn || graphicsOn) {
            hidden(diagnostics);
        }
    }

    private void report(Finding finding, String detail, Diagnostics diagnostics) {
        diagnostics.report(finding, lastWrite, lastWrite, 0, () -> detail);
    }

    private static String range(BitSet addresses) {
        return Hex.of(addresses.nextSetBit(0), 4) + "-" + Hex.of(addresses.length() - 1, 4);
    }

    private boolean overlap(String firstName, BitSet first, String secondName, BitSet second, Diagnostics diagnostics) {
        BitSet shared = (BitSet) first.clone();
        shared.and(second);
        if (shared.intersects(drawn)) {
            report(
                    Findings.AREA_OVERLAP.advising(
                            "Move the " + firstName + " area to " + Hex.of(second.length(), 4) + " or beyond."),
                    "the " + firstName + " area (" + range(first) + ") and the " + secondName + " area ("
                            + range(second) + ") share memory",
                    diagnostics);
        }
        return shared.intersects(drawn);
    }

    private void glyphs(BitSet text, BitSet graphics, boolean external, Diagnostics diagnostics) {
        BitSet used = new BitSet();
        int missing = -1;
        for (int address = text.nextSetBit(0); address >= 0; address = text.nextSetBit(address + 1)) {
            long code = state.ram.get(address);
            int glyph = T6963cState.glyphBase(state.registers.get(OFFSET)) + Cell.value(code) * GLYPH;
            if (Cell.isKnown(code)
                    && !tour.isOnlyToured(Cell.value(code))
                    && (Cell.value(code) >= T6963cRom.CODES || (external && Cell.value(code) > 0))) {
                used.set(glyph, glyph + GLYPH);
                missing = missing < 0 && drawn.get(glyph, glyph + GLYPH).isEmpty() ? glyph : missing;
            }
        }
        if (overlap("glyph", used, "text", text, diagnostics)
                || overlap("glyph", used, "graphic", graphics, diagnostics)
                || missing < 0) {
            return;
        }
        BitSet elsewhere = stray();
        int base = T6963cState.glyphBase(state.registers.get(OFFSET));
        // A blank glyph that was written is meant, unless all are blank and the table's other half has their dots.
        boolean unwritten = state.ram.get(missing) == Cell.UNKNOWN
                || (!used.intersects(drawn)
                        && !elsewhere.get(base, base + GLYPH_TABLE).isEmpty());
        if (unwritten && !elsewhere.isEmpty()) {
            report(
                    Findings.UNDEFINED_GLYPH.advising(
                            "A glyph lies at the offset times 800 plus its code times 8, in hex. Write it there."),
                    "code " + Hex.of((missing - base) / GLYPH, 2) + " is read from " + Hex.of(missing, 4)
                            + ", and the glyphs were written at " + Hex.of(elsewhere.nextSetBit(0) / GLYPH * GLYPH, 4),
                    diagnostics);
        }
    }

    /** What was drawn where no layer ever lay. */
    private BitSet stray() {
        BitSet stray = (BitSet) drawn.clone();
        stray.andNot(covered);
        return stray;
    }

    /** A page for later is no fault, so it takes pointers that make sense the other way round, or a glass with nothing on it. */
    private void hidden(Diagnostics diagnostics) {
        BitSet stray = stray();
        if (state.registers.isKnown(OFFSET)) {
            stray.clear(
                    T6963cState.glyphBase(state.registers.get(OFFSET)),
                    T6963cState.glyphBase(state.registers.get(OFFSET)) + GLYPH_TABLE);
        }
        int[] lost = pointers.stream()
                .filter(pointer -> !covered.get(pointer)
                        && !stray.get(pointer, pointer + FEWEST_BYTES).isEmpty())
                .toArray();
        Map<Integer, List<Integer>> byColumn = IntStream.of(lost)
                .boxed()
                .filter(pointer -> column(swapped(pointer)) >= 0)
                .collect(Collectors.groupingBy(pointer -> column(swapped(pointer))));
        List<Integer> inLine = byColumn.values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (inLine.size() >= 2 && 2 * inLine.size() > lost.length) {
            report(
                    Findings.OFF_GLASS.advising("The pointer's low byte goes first."),
                    "the pointer is set to " + Hex.of(inLine.get(0), 4) + ", outside every area, where "
                            + Hex.of(swapped(inLine.get(0)), 4) + " would be on the glass",
                    diagnostics);
        } else if (stray.cardinality() >= FEWEST_BYTES && !drawn.intersects(covered) && diagnostics.knowsGlass()) {
            report(
                    Findings.OFF_GLASS.advising(
                            "Draw from the text or the graphic home address on, or set that address to match."),
                    "all that is drawn lies at " + range(stray) + ", outside the text and the graphic area",
                    diagnostics);
        }
    }

    private static int swapped(int pointer) {
        return (pointer >> 8 | pointer << 8) & 0xFFFF;
    }

    /** An address's column in the layer that holds it, or -1. */
    private int column(int address) {
        boolean inText = state.text().holds(address, state.textRows());
        Layer layer = inText ? state.text() : state.graphics();
        return inText || layer.holds(address, state.panel.height()) ? (address - layer.home()) % layer.area() : -1;
    }
}
