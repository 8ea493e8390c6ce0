package org.lcdtrace.internal.protocols.panels.scanned;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The part of the RAM that the glass shows, page by page, and what is odd about it. */
final class ShownRam {
    private final long[] cells;
    private final int width;
    private final int pages;

    ShownRam(ScannedPainter painter) {
        Mounting mounting = painter.wiring().mounting();
        width = mounting.panel().width();
        pages = PageFrames.inTiles(mounting.panel().height()) / Byte.SIZE;
        cells = IntStream.range(0, width * pages)
                .mapToLong(i -> painter.ram().get(i / width * ScannedRam.STRIDE + painter.ramColumn(i % width)))
                .toArray();
    }

    private IntStream known() {
        return LongStream.of(cells).filter(Cell::isKnown).mapToInt(Cell::value);
    }

    boolean isWhole() {
        return known().count() == cells.length;
    }

    /** Whether it is drawn light on dark, as far as it is drawn. */
    boolean isMostlySet() {
        return known().map(Integer::bitCount).average().orElse(0) > Byte.SIZE / 2.0;
    }

    void judgeCover(Advice advice) {
        if (!isWhole()) {
            long drawnPages = IntStream.range(0, cells.length)
                    .filter(i -> Cell.isKnown(cells[i]))
                    .map(i -> i / width)
                    .distinct()
                    .count();
            long drawnColumns = IntStream.range(0, cells.length)
                    .filter(i -> Cell.isKnown(cells[i]))
                    .map(i -> i % width)
                    .distinct()
                    .count();
            advice.give(
                    Hints.PARTLY_DRAWN,
                    "the RAM is never cleared: only " + known().count() + " of the glass's " + cells.length
                            + " bytes are written, in " + drawnPages + " of " + pages + " pages and " + drawnColumns
                            + " of " + width + " columns",
                    "Write 00 to all of it after the init, and give the driver the size " + width + "x"
                            + pages * Byte.SIZE + ".");
        }
    }

    void judgeContent(Advice advice) {
        int[] values = known().distinct().toArray();
        if (values.length == 1 && values[0] == (advice.complainsOf(Symptom.DARK) ? 0xFF : 0)) {
            advice.give(
                    Hints.ONE_COLOUR,
                    "every byte on the glass is " + Hex.of(values[0], 2) + ", so the firmware leaves no picture there",
                    "Draw into the buffer before it is sent, in the other colour, and do not clear it afterwards.");
        } else if (values.length > 2
                && pages > 2
                && isWhole()
                && IntStream.range(width, cells.length)
                        .allMatch(i -> Cell.value(cells[i]) == Cell.value(cells[i - width]))) {
            advice.give(
                    Hints.REPEATED_PAGE,
                    "every page gets the same " + width + " bytes",
                    "Move on by " + width + " bytes in the buffer for each page.");
        }
    }

    /** Pages that are each addressed are judged as they lie in the RAM. */
    void judgeLayout(Advice advice) {
        byte[] bytes = new byte[cells.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Cell.value(cells[i]);
        }
        ByteLayout.judge(advice, bytes, new DataRuns.Path(width, pages, false));
    }
}
