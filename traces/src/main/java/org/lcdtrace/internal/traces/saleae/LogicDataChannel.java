package org.lcdtrace.internal.traces.saleae;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One channel's block in a Logic 1 session: arrays of runs, sorted by size, and an index that puts them in order. */
final class LogicDataChannel {
    static final long ENDED = Long.MAX_VALUE;

    private static final String UNKNOWN_BLOCK = "a channel is stored in an unknown layout";
    private static final String BAD_INDEX = "a channel's index does not fit its runs";
    private static final int INDEX_ITEM_BYTES = 32;
    private static final int PAGE_ITEMS = 32_768;

    /** Samples before this one were dropped while the analyzer waited for its trigger. */
    final long firstKept;

    final long end;

    /** The sample at which the next run begins, or {@link #ENDED}. */
    long sample;

    int level;

    private final long lastRunStart;
    private final int lastLevel;
    private final List<Items> runArrays = new ArrayList<>();
    private final Items index;
    private Items runs;
    private long runEnd;
    /** Where the runs of the current index item must end. */
    private long stretchEnd;

    /** Reads the block's counts, and leaves the cursor after the block. */
    LogicDataChannel(LogicDataCursor in, LogicDataVersion version, boolean first) throws IOException {
        in.expect(UNKNOWN_BLOCK, version.block);
        if (first) {
            in.expect(UNKNOWN_BLOCK, LogicDataVersion.OPENING, version.mark);
        }
        in.integer(); // a serial number
        firstKept = in.integer();
        end = in.integer();
        in.expect(UNKNOWN_BLOCK, 1);
        lastRunStart = in.integer();
        in.require(
                in.integer() == end - lastRunStart && firstKept <= end,
                "a channel's last run does not end with the capture");
        long finalLevel = in.integer();
        in.require(finalLevel <= 1, UNKNOWN_BLOCK);
        lastLevel = (int) finalLevel;
        in.integer(); // its meaning is not known
        int[] introduction = first ? new int[] {0, version.mark} : new int[0];
        in.require(new Items(in, 1, introduction).count == 0, UNKNOWN_BLOCK);
        runs = new Items(in, Byte.BYTES);
        runArrays.add(runs);
        runArrays.add(new Items(in, Short.BYTES, introduction));
        runArrays.add(new Items(in, Integer.BYTES, introduction));
        in.require(new Items(in, Long.BYTES, introduction).count == 0, "a level lasts longer than in any known file");
        index = new Items(in, INDEX_ITEM_BYTES, introduction);
        index.moveTo(index.firstValid);
        in.require(index.left > 0 || runArrays.stream().allMatch(array -> array.firstValid == array.count), BAD_INDEX);
        stretchEnd = nextStretchStart();
        runEnd = stretchEnd;
        advance();
        in.require(sample <= firstKept, "a channel starts later than the capture");
    }

    /** Moves on to the next run, whose level may be the same. */
    void advance() throws IOException {
        sample = runEnd;
        if (sample == ENDED) {
            return;
        }
        while (sample == stretchEnd && index.left > 0) {
            beginStretch();
        }
        if (sample == stretchEnd) {
            level = lastLevel;
            runEnd = ENDED;
            return;
        }
        runs.cursor.require(runs.left > 0, BAD_INDEX);
        runs.left--;
        long run = runs.cursor.raw(runs.itemBytes);
        int lengthBits = runs.itemBytes * Byte.SIZE - 1;
        long length = run & ((1L << lengthBits) - 1);
        runs.cursor.require(length <= stretchEnd - sample, BAD_INDEX);
        level = (int) (run >>> lengthBits);
        runEnd = sample + length;
    }

    private void beginStretch() throws IOException {
        LogicDataCursor in = index.cursor;
        long position = in.raw(Long.BYTES);
        in.raw(Long.BYTES); // its meaning is not known
        long array = in.raw(Long.BYTES);
        index.left--;
        in.require(array >= 1 && array <= runArrays.size(), BAD_INDEX);
        runs = runArrays.get((int) array - 1);
        // No run is used twice, so a damaged index cannot make a small file take long.
        in.require(position >= runs.count - runs.left && position <= runs.count, BAD_INDEX);
        runs.moveTo(position);
        stretchEnd = nextStretchStart();
    }

    private long nextStretchStart() throws IOException {
        long start = index.left > 0 ? index.cursor.raw(Long.BYTES) : lastRunStart;
        index.cursor.require(start >= stretchEnd && start <= lastRunStart, BAD_INDEX);
        return start;
    }

    /** An array in the file, with a cursor of its own. */
    private static final class Items {
        final LogicDataCursor cursor;
        final int itemBytes;
        final long count;
        final long firstValid;
        long left;
        private final long start;

        /** The first array of each kind in the file has some numbers before it. */
        Items(LogicDataCursor in, int itemBytes, int... introduction) throws IOException {
            in.expect(UNKNOWN_BLOCK, introduction);
            this.itemBytes = itemBytes;
            count = in.integer();
            firstValid = in.integer();
            in.require(
                    firstValid <= count
                            && in.integer() == count
                            && in.integer() == count / PAGE_ITEMS
                            && in.integer() == count % PAGE_ITEMS,
                    "a channel's counts do not agree");
            in.require(count <= in.remaining() / itemBytes, "it is cut short");
            start = in.position();
            in.seek(start + count * itemBytes);
            cursor = in.another();
            left = count;
        }

        void moveTo(long item) {
            cursor.seek(start + item * itemBytes);
            left = count - item;
        }
    }
}
