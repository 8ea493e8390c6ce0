package org.lcdtrace.internal.protocols.panels.scanned;

import java.util.BitSet;
import java.util.Optional;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.DrawingLog;
import org.lcdtrace.internal.protocols.emulation.PlacedWrites;
import org.lcdtrace.internal.protocols.module.Panel;

/** Finds the frame among the writes of some traffic, from which the size of the glass can be told. */
final class PageFrames {
    private static final int PAGES = 8;
    private static final int USUAL_WIDTH = 128;

    private PageFrames() {}

    /** Drivers that draw in tiles round the width up to a multiple of 8. */
    static int inTiles(int dots) {
        return (dots + Byte.SIZE - 1) / Byte.SIZE * Byte.SIZE;
    }

    static boolean isAsWide(Box frame, Panel panel) {
        return frame.width() == panel.width() || frame.width() == inTiles(panel.width());
    }

    /** Those that are not for icons. */
    static PlacedWrites writes(DrawingLog log) {
        return log.writes(ScannedRam.STRIDE).where(write -> write.address() < PAGES * ScannedRam.STRIDE);
    }

    /** The rows of dots down to the last page that is written. */
    static int height(PlacedWrites writes) {
        return writes.extent().height() * Byte.SIZE;
    }

    /** Those since the driver last turned the picture, which may move it to other columns, and since its first clear. */
    static PlacedWrites latestDrawing(PlacedWrites writes) {
        int last = writes.all().size() - 1;
        int from = last + 1;
        while (from > 0 && isMirrored(writes, from - 1) == isMirrored(writes, last)) {
            from--;
        }
        return afterClear(height(writes.from(from)) == height(writes) ? writes.from(from) : writes);
    }

    private static boolean isMirrored(PlacedWrites writes, int index) {
        DrawingLog.Write write = writes.all().get(index);
        return writes.column(write) != write.place();
    }

    /** Drivers clear the whole RAM whatever the glass. */
    private static PlacedWrites afterClear(PlacedWrites writes) {
        BitSet cleared = new BitSet();
        int end = 0;
        for (DrawingLog.Write write : writes.all()) {
            boolean nextFrame = cleared.get(write.address()) && writes.row(write) < PAGES - 1;
            if (write.value() != 0 || nextFrame) {
                break;
            }
            cleared.set(write.address());
            end++;
        }
        return cleared.cardinality() >= PAGES * USUAL_WIDTH
                        && end < writes.all().size()
                ? writes.from(end)
                : writes;
    }

    /** The dots from page 0 down that these writes fill, if they fill some and nothing else. */
    static Optional<Box> frame(PlacedWrites writes) {
        Box bytes = writes.extent();
        return bytes.width() > 0 && writes.addresses().cardinality() == bytes.width() * bytes.height()
                ? Optional.of(new Box(bytes.x(), 0, bytes.width(), bytes.height() * Byte.SIZE))
                : Optional.empty();
    }

    /** In mid-stream, only a frame that is drawn over again shows that a glass has half the usual rows. */
    static int rowsDrawn(PlacedWrites writes) {
        return writes.startOver() && height(writes) == Mounting.LINES / 2 ? Mounting.LINES / 2 : Mounting.LINES;
    }
}
