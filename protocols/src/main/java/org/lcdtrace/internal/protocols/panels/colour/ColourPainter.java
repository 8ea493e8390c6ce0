package org.lcdtrace.internal.protocols.panels.colour;

import static org.lcdtrace.internal.protocols.table.RegisterRole.BOTTOM_UP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FIXED_ROWS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FLIP_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FLIP_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.IDLE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.INVERSE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_INVERSE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PARTIAL;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PARTIAL_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PARTIAL_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLLING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLL_ROWS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** Draws the glass from the RAM. */
final class ColourPainter {

    private static final int WHITE = 0xFFFFFF;
    private static final int TOP_BITS = 0x808080;
    private static final int DARK = -1;
    private static final int NOT_DRIVEN = -2;

    private final ColourSettings state;
    private final Registers registers;
    private final Placement placement;
    private final Memory ram;
    private final DrivenLines driven;
    private final boolean swapped;
    private final boolean inverted;

    /** What a glass needs to show true colours: MADCTL's BGR bit, and inversion. Either may be unknown. */
    record Needs(int bgr, int inversion) {
        static final Needs UNKNOWN = new Needs(Controller.UNKNOWN, Controller.UNKNOWN);
        static final ModuleOption<Needs> OPTION = new ModuleOption<>(
                "colours",
                "ORDER",
                "What a colour glass needs: rgb or bgr, and perhaps ,inverted.",
                List.of("rgb", "bgr", "rgb,inverted", "bgr,inverted"),
                Needs::parse);

        private static Needs parse(String text) {
            String lower = text.toLowerCase(Locale.ROOT);
            if (!lower.matches("(rgb|bgr)(,inverted)?")) {
                throw new InputException(PlainText.quote(text) + " is not rgb or bgr, with or without ,inverted.");
            }
            return new Needs(lower.startsWith("bgr") ? ColourSettings.BGR_BIT : 0, lower.endsWith("inverted") ? 1 : 0);
        }

        static Needs inForce(ColourSettings state) {
            return new Needs(
                    state.knowsMadctl()
                            ? (state.madctl() ^ state.undone()) & ColourSettings.BGR_BIT
                            : Controller.UNKNOWN,
                    state.registers().isKnown(INVERSE)
                            ? state.registers().get(INVERSE)
                                    ^ (state.registers().differsFromReset(OTHER_INVERSE) ? 1 : 0)
                            : Controller.UNKNOWN);
        }

        Needs orElse(Needs other) {
            return new Needs(
                    bgr == Controller.UNKNOWN ? other.bgr : bgr,
                    inversion == Controller.UNKNOWN ? other.inversion : inversion);
        }
    }

    ColourPainter(ColourSettings state, Placement placement, Memory ram, Needs needs) {
        this.state = state;
        registers = state.registers();
        this.placement = placement;
        this.ram = ram;
        driven = new DrivenLines(registers, placement);
        Needs now = Needs.inForce(state).orElse(needs);
        swapped = now.bgr != needs.orElse(now).bgr;
        inverted = now.inversion != needs.orElse(now).inversion;
    }

    Picture draw() {
        Picture picture =
                new Picture(placement.glass().width(), placement.glass().height(), true);
        for (int y = 0; y < picture.height() && state.isLit(); y++) {
            int row = ramRow(y);
            for (int x = 0; x < picture.width() && row != DARK; x++) {
                paint(picture, x, y, row);
            }
        }
        return picture;
    }

    /** Paints one pixel of the RAM, wherever it shows. */
    void redraw(Picture picture, int address) {
        int x = mirrored(address % placement.ramWidth()) - placement.glass().x();
        int row = address / placement.ramWidth();
        boolean moved = registers.isOn(SCROLLING) || state.flips() != 0;
        int from = moved ? 0 : Math.max(0, row - placement.glass().y());
        for (int y = from; y < (moved ? picture.height() : Math.min(from + 1, picture.height())); y++) {
            if (state.isLit() && x >= 0 && x < picture.width() && ramRow(y) == row) {
                paint(picture, x, y, row);
            }
        }
    }

    /** Where a part of the RAM shows. If a scroll has split it, the box holds both pieces. */
    @Nullable
    Box showing(Box inRam) {
        Box glass = placement.glass();
        return Box.around(
                glass.width(),
                glass.height(),
                x -> isWithin(mirrored(glass.x() + x), inRam.x(), inRam.right()),
                y -> isWithin(ramRow(y), Math.max(0, inRam.y()), inRam.bottom()));
    }

    private static boolean isWithin(int place, int first, int last) {
        return place >= first && place <= last;
    }

    private int mirrored(int column) {
        return !registers.isOn(FLIP_X) ? column : placement.ramWidth() - 1 - column;
    }

    private void paint(Picture picture, int x, int y, int row) {
        if (row == NOT_DRIVEN) {
            picture.paintColour(x, y, Picture.UNKNOWN_COLOUR, 0);
            return;
        }
        long pixel =
                ram.get(row * placement.ramWidth() + mirrored(placement.glass().x() + x));
        int rgb = Pixel.rgb(pixel);
        if (rgb != Picture.UNKNOWN_COLOUR) {
            rgb = swapped ? Integer.reverseBytes(rgb) >>> Byte.SIZE : rgb;
            rgb = inverted ? rgb ^ WHITE : rgb;
            rgb = registers.isOn(IDLE) ? ((rgb & TOP_BITS) >> 7) * 0xFF : rgb;
        }
        picture.paintColour(x, y, rgb, Pixel.writer(pixel));
    }

    /** Partial and scroll rows count along the chip's own lines, from the bottom if ML is set (ST7789V p208, p218). */
    private int ramRow(int y) {
        int last = placement.ramHeight() - 1;
        boolean upsideDown = (placement.upright() & Placement.MY) != 0;
        if (driven.leaveOut(lineAt(y, upsideDown))) {
            return NOT_DRIVEN;
        }
        boolean fromBottom = upsideDown != registers.isOn(BOTTOM_UP);
        int line = lineAt(y, fromBottom);
        if (registers.isOn(PARTIAL) && !isInPartialArea(line)) {
            return DARK;
        }
        int top = registers.getOr(FIXED_ROWS, 0);
        int rows = Math.min(registers.getOr(SCROLL_ROWS, last + 1), last + 1 - top);
        if (registers.isOn(SCROLLING) && line >= top && line < top + rows) {
            line = top + Math.floorMod(line + registers.get(START_ROW) - 2 * top, rows);
        }
        return fromBottom ? last - line : line;
    }

    private int lineAt(int y, boolean fromBottom) {
        int row = placement.glass().y() + y;
        return fromBottom != registers.isOn(FLIP_Y) ? placement.ramHeight() - 1 - row : row;
    }

    private boolean isInPartialArea(int line) {
        int first = registers.getOr(PARTIAL_FIRST, 0);
        int last = registers.getOr(PARTIAL_LAST, placement.ramHeight());
        return first <= last ? line >= first && line <= last : line >= first || line <= last;
    }
}
