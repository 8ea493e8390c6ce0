package org.lcdtrace.internal.analysis;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.WriteRun;

/**
 * Where the runs of writes in one frame began, to tell a redraw from a picture that is built up in layers. On a colour
 * panel a place is a cell and its window, since a fill and the shapes on top of it often share a corner.
 */
final class DrawnPlaces {
    /** Fewer writes than this are a detail, which one picture may well draw twice. */
    private static final int WRITES_IN_A_DRAWING = 8;

    private static final int BYTES_IN_A_COLOUR_DRAWING = 32;

    /** So many details in a row that were all drawn before are a redraw, as of text that is set dot by dot. */
    private static final int DETAILS_IN_A_DRAWING = 64;

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final boolean hasWindows;
    private final int longRun;
    private final Starts drawings = new Starts();
    private final Starts details = new Starts();
    private long frame = 1;
    private @Nullable Operation firstWrite;
    private long firstPlace;
    private int firstChips;
    private long writesElsewhere;
    private @Nullable Operation runWrite;
    private long runPlace;
    private int runChips;
    private long runLength;
    private int repeatedDetails;

    DrawnPlaces(boolean hasWindows) {
        this.hasWindows = hasWindows;
        longRun = hasWindows ? BYTES_IN_A_COLOUR_DRAWING : WRITES_IN_A_DRAWING;
    }

    private boolean startsOver(Instruction write, long place) {
        if (isFirst(write, place)) {
            return writesElsewhere >= WRITES_IN_A_DRAWING;
        }
        if (runWrite != null) {
            return place == runPlace && runLength >= longRun && write.operation.equals(runWrite);
        }
        return drawings.holds(write.operation, place, write.chips)
                || (repeatedDetails >= DETAILS_IN_A_DRAWING && details.holds(write.operation, place, write.chips));
    }

    private boolean isFirst(Instruction write, long place) {
        return place == firstPlace && (write.chips & firstChips) != 0 && write.operation.equals(firstWrite);
    }

    /** Returns whether the drawing starts over with this write, which is then the only one that is kept. */
    boolean add(Instruction write) {
        if (write.address == Instruction.NONE) {
            return false;
        }
        long place = windowOf(write) + write.address;
        if (runWrite == null || write.chips != runChips || place == runPlace || place == firstPlace) {
            return addAtEdge(write, place);
        }
        writesElsewhere++;
        runLength++;
        return false;
    }

    /** Takes a whole run if each of its writes has an address, and none is at an edge. */
    boolean goesOnWith(Instruction last, WriteRun run) {
        long window = windowOf(last);
        for (int i = 0; i < run.size; i++) {
            long place = window + run.addresses[i];
            if (runWrite == null || run.addresses[i] == Instruction.NONE || place == runPlace || place == firstPlace) {
                return false;
            }
        }
        writesElsewhere += run.size;
        runLength += run.size;
        return true;
    }

    private long windowOf(Instruction write) {
        return hasWindows ? write.parameters * MIXER : 0;
    }

    /** For a write that begins a run, or comes back to where one began. Few do. */
    private boolean addAtEdge(Instruction write, long place) {
        boolean startsOver = startsOver(write, place);
        if (startsOver) {
            clear();
        }
        if (firstWrite == null) {
            firstWrite = write.operation;
            firstPlace = place;
            firstChips = write.chips;
        } else if (!isFirst(write, place)) {
            writesElsewhere++;
        }
        if (runWrite == null || write.chips != runChips) {
            endRun();
            runWrite = write.operation;
            runPlace = place;
            runChips = write.chips;
        } else if (place != runPlace) {
            runLength++;
        }
        return startsOver;
    }

    void endRun() {
        if (runWrite != null) {
            repeatedDetails = details.holds(runWrite, runPlace, runChips) ? repeatedDetails + 1 : 0;
            (runLength >= longRun ? drawings : details).add(runWrite, runPlace, runChips);
            runWrite = null;
            runLength = 0;
        }
    }

    boolean isEmpty() {
        return firstWrite == null;
    }

    void clear() {
        frame++;
        firstWrite = null;
        writesElsewhere = 0;
        runWrite = null;
        runLength = 0;
        repeatedDetails = 0;
    }

    /** A set of fixed size that allocates nothing. Of two starts in one slot it keeps the first, which recurs first. */
    private final class Starts {
        private static final int SLOT_BITS = 12;

        private final long[] keys = new long[1 << SLOT_BITS];
        private final long[] frames = new long[keys.length];
        private final Operation[] writes = new Operation[keys.length];

        void add(Operation write, long place, int chips) {
            long key = key(place, chips);
            int slot = slot(key);
            if (frames[slot] != frame) {
                keys[slot] = key;
                frames[slot] = frame;
                writes[slot] = write;
            }
        }

        boolean holds(Operation write, long place, int chips) {
            long key = key(place, chips);
            return keys[slot(key)] == key && frames[slot(key)] == frame && write.equals(writes[slot(key)]);
        }

        private static long key(long place, int chips) {
            return (place ^ (long) chips << Integer.SIZE) * MIXER;
        }

        private static int slot(long key) {
            return (int) (key >>> (Long.SIZE - SLOT_BITS));
        }
    }
}
