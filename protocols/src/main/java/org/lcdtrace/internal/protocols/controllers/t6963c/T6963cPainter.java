package org.lcdtrace.internal.protocols.controllers.t6963c;

import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.CURSOR_ON;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.CURSOR_PATTERN;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.CURSOR_X;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.CURSOR_Y;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.GRAPHICS_ON;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.MIX;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.OFFSET;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.TEXT_ON;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Mixes the text and the graphic layer (datasheet p19-21). */
final class T6963cPainter {
    private static final int NORMAL = 0;
    private static final int HIDDEN = 3;
    private static final int REVERSED = 5;

    private final T6963cState state;
    private final Layer text;
    private final Layer graphics;
    private final int mix;
    private final boolean textOn;
    private final boolean graphicsOn;
    private final List<String> assumptions = new ArrayList<>();

    T6963cPainter(T6963cState state) {
        this.state = state;
        text = state.shownText();
        graphics = state.shownGraphics();
        mix = state.registers.get(MIX);
        boolean given = state.hasDisplayMode();
        // Without a display mode, a text layer that shares the graphics' RAM cannot be what is meant to show.
        boolean textEnabled = given ? state.registers.isOn(TEXT_ON) : !text.isKnown() || text.home() != graphics.home();
        boolean graphicsEnabled = !given || state.registers.isOn(GRAPHICS_ON);
        boolean textTouched = textEnabled && isTouched(text, state.textRows());
        boolean graphicsTouched =
                graphicsEnabled && isTouched(graphics, isAttributeMode() ? state.textRows() : state.panel.height());
        textOn = textEnabled && (textTouched || !graphicsTouched || isAttributeMode());
        graphicsOn = graphicsEnabled && (graphicsTouched || !textTouched);
        if (!given) {
            assumptions.add(
                    "The display is taken to show the layers that are written, with no cursor. If yours lacks text or graphics, capture from power-on.");
        } else if (textOn != textEnabled || graphicsOn != graphicsEnabled) {
            assumptions.add(
                    "The " + (textOn ? "graphic" : "text")
                            + " layer is never written, so it is shown blank. If your display has noise, have the firmware clear it.");
        }
        if (!state.registers.isKnown(MIX) && textTouched) {
            assumptions.add(
                    "Text is taken to lie over the graphics (OR mode), in the built-in font. If yours looks different, capture from power-on.");
        }
        assumeLayer("text", textOn, state.text(), text);
        assumeLayer("graphic", graphicsOn, state.graphics(), graphics);
    }

    private void assumeLayer(String name, boolean on, Layer set, Layer shown) {
        if (on && !set.isKnown() && shown.isKnown()) {
            assumptions.add(
                    "The " + name + " layer is taken to start at " + Hex.address(shown.home(), 4) + " with "
                            + shown.area()
                            + " bytes a row, judging by the traffic. If this picture is shifted or slanted, capture from power-on.");
        }
    }

    List<String> assumptions() {
        return assumptions;
    }

    /** A bit for each layer that shows. */
    int layers() {
        return (textOn ? 1 : 0) | (graphicsOn ? 2 : 0);
    }

    private boolean isAttributeMode() {
        return mix == T6963cOperation.ATTRIBUTE;
    }

    private boolean isTouched(Layer layer, int rows) {
        for (int i = 0; layer.isKnown() && i < rows * layer.area(); i++) {
            if (state.ram.get(layer.home() + i) != Cell.UNKNOWN) {
                return true;
            }
        }
        return false;
    }

    Picture draw() {
        Picture picture = new Picture(state.panel.width(), state.panel.height());
        int columns = state.columns();
        for (int y = 0; y < picture.height() && (textOn || graphicsOn); y++) {
            for (int column = 0; column < columns; column++) {
                picture.paintRow(column * state.cellWidth, y, state.cellWidth, dots(column, y));
            }
        }
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < state.textRows(); row++) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < columns; column++) {
                line.appendCodePoint(character(column, row));
            }
            lines.add(line.toString());
        }
        picture.setText(lines, state.cellWidth, T6963cState.CELL_HEIGHT, false);
        return picture;
    }

    /** Paints the dots of one byte of a layer. Returns false where the byte may show elsewhere too. */
    boolean redraw(Picture picture, int address) {
        boolean inGlyphs = state.registers.isKnown(OFFSET)
                && textOn
                && (address & -T6963cState.glyphBase(1)) == T6963cState.glyphBase(state.registers.get(OFFSET));
        if (inGlyphs
                || isAttributeMode()
                || (textOn && text.holds(address, state.textRows()))
                || (graphics.isKnown() && graphics.area() < state.columns())) {
            return false;
        }
        if (graphicsOn && graphics.holds(address, picture.height())) {
            int offset = (address - graphics.home()) & 0xFFFF;
            int column = offset % graphics.area();
            if (column < state.columns()) {
                picture.paintRow(
                        column * state.cellWidth,
                        offset / graphics.area(),
                        state.cellWidth,
                        dots(column, offset / graphics.area()));
            }
        }
        return true;
    }

    private long at(Layer layer, int column, int row) {
        return layer.isKnown() ? state.ram.get(layer.address(column, row)) : Cell.UNKNOWN;
    }

    /** One byte of the combined picture. */
    long dots(int column, int y) {
        if (!textOn) {
            return graphicsOn && !isAttributeMode() ? at(graphics, column, y) : Cell.BLANK;
        }
        int row = y / T6963cState.CELL_HEIGHT;
        long glyph = glyphRow(at(text, column, row), y % T6963cState.CELL_HEIGHT);
        long mixed = !graphicsOn
                ? glyph
                : switch (mix) {
                    case T6963cOperation.OR -> Cell.or(glyph, at(graphics, column, y));
                    case T6963cOperation.XOR -> Cell.xor(glyph, at(graphics, column, y));
                    case T6963cOperation.AND -> Cell.and(glyph, at(graphics, column, y));
                    default -> withAttribute(glyph, at(graphics, column, row));
                };
        return Cell.or(mixed, cursor(column, y));
    }

    private long glyphRow(long code, int line) {
        if (Cell.isKnown(code) && state.isFromRom(Cell.value(code))) {
            return Cell.known(state.rom.row(Cell.value(code), line), Cell.writer(code));
        }
        boolean found = Cell.isKnown(code) && state.registers.isKnown(OFFSET);
        int address =
                T6963cState.glyphBase(state.registers.get(OFFSET)) + Cell.value(code) * T6963cState.CELL_HEIGHT + line;
        return Cell.alsoBy(found ? state.ram.get(address) : Cell.UNKNOWN, code);
    }

    /** Blinking cells are drawn in their visible phase. */
    private static long withAttribute(long glyph, long attribute) {
        long dots =
                switch (Cell.isKnown(attribute) ? Cell.value(attribute) & 7 : -1) {
                    case NORMAL -> glyph;
                    case REVERSED -> Cell.invert(glyph);
                    case HIDDEN -> Cell.BLANK;
                    default -> Cell.UNKNOWN;
                };
        return Cell.alsoBy(dots, attribute);
    }

    private long cursor(int column, int y) {
        Registers registers = state.registers;
        if (!registers.isOn(CURSOR_ON)) {
            return Cell.BLANK;
        }
        int fromBottom = T6963cState.CELL_HEIGHT - 1 - y % T6963cState.CELL_HEIGHT;
        boolean elsewhere = registers.isKnown(CURSOR_X)
                && (registers.get(CURSOR_X) != column || registers.get(CURSOR_Y) != y / T6963cState.CELL_HEIGHT);
        if (elsewhere || fromBottom > registers.getOr(CURSOR_PATTERN, fromBottom)) {
            return Cell.BLANK;
        }
        boolean sure = registers.isKnown(CURSOR_X) && (registers.isKnown(CURSOR_PATTERN) || fromBottom == 0);
        return sure ? Cell.known(0xFF, 0) : Cell.UNKNOWN;
    }

    private int character(int column, int row) {
        long attribute = graphicsOn && isAttributeMode() ? at(graphics, column, row) : Cell.BLANK;
        if (!textOn || (Cell.isKnown(attribute) && (Cell.value(attribute) & 7) == HIDDEN)) {
            return ' ';
        }
        long code = at(text, column, row);
        return Cell.isKnown(code) ? state.character(Cell.value(code)) : Picture.UNKNOWN_CHARACTER;
    }
}
