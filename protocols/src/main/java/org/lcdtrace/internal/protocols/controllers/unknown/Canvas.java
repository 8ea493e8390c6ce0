package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.function.IntUnaryOperator;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** A guessed way from the bus to the dots, which all copies of a chip share. */
final class Canvas {
    private static final int LONGEST_CELL = 4;
    final Layout layout;
    private final BytePlacer placer;
    /* The dots that end in each byte, as linked lists that count from 1. */
    private final int[] firstDot;
    private final int[] nextDot;

    Canvas(BytePlacer placer, Layout layout) {
        this.placer = placer;
        this.layout = layout;
        firstDot = new int[placer.size()];
        nextDot = new int[layout.width() * layout.height()];
        for (int dot = 0; dot < nextDot.length; dot++) {
            int index = layout.byteOf(dot % layout.width(), dot / layout.width());
            nextDot[dot] = firstDot[index];
            firstDot[index] = dot + 1;
        }
    }

    BytePlacer newPen() {
        return placer.copy();
    }
    /** Paints the dots that the bytes from first to last have a part in. */
    void paint(Picture picture, Memory frame, IntUnaryOperator byteAt, int first, int last) {
        for (int index = first; index < Math.min(firstDot.length, last + LONGEST_CELL); index++) {
            long writer = Cell.writer(frame.get(index));
            for (int link = firstDot[index]; link != 0; link = nextDot[link - 1]) {
                int x = (link - 1) % layout.width();
                int y = (link - 1) / layout.width();
                int rgb = layout.rgb(byteAt, x, y);
                if (picture.isColour()) {
                    picture.paintColour(x, y, rgb, (int) Math.min(writer, Integer.MAX_VALUE));
                } else {
                    picture.paint(x, y, Cell.of(rgb, rgb == Picture.UNKNOWN_COLOUR ? 0 : 1, writer), 0);
                }
            }
        }
    }
}
