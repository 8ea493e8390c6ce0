package org.lcdtrace.internal.protocols.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Widths;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** Where the words of an SPI stream end, as far as its select, its D/C pin or its pauses show. */
public final class WordBorders {
    private static final int ROWS = 200_000;
    private static final int MOST = 64;

    /** Counts of clocks from the start of the capture. */
    private final List<Integer> deselects = new ArrayList<>();

    private final List<Integer> registerMoves = new ArrayList<>();
    private final List<Integer> pauses = new ArrayList<>();
    private boolean startsCleanly;

    /** Takes rows of pins whose select is active low. */
    public WordBorders(Recording rows) {
        long cycle = Math.min(Widths.usual(rows, Pin.SCLK.mask(), 0, ROWS / 50), Limits.TIME / 8)
                + Math.min(Widths.usual(rows, Pin.SCLK.mask(), Pin.SCLK.mask(), ROWS / 50), Limits.TIME / 8);
        int clocks = 0;
        long roseAt = 0;
        for (int row = 1;
                row < Math.min(rows.size(), ROWS) && deselects.size() < MOST && registerMoves.size() < MOST;
                row++) {
            int before = ChangeBatch.levels(rows.state(row - 1));
            int after = ChangeBatch.levels(rows.state(row));
            if (Pin.RST.in(after & ~before) || (clocks == 0 && Pin.CS.in(before))) {
                startsCleanly |= deselects.isEmpty() && clocks < Byte.SIZE;
                clocks = startsCleanly && clocks < Byte.SIZE ? 0 : clocks;
            }
            if (Pin.SCLK.in(after & ~before) && !Pin.CS.in(before & after)) {
                if (clocks > 0 && rows.time(row) - roseAt > cycle + cycle / 4) {
                    add(pauses, clocks);
                }
                roseAt = rows.time(row);
                clocks++;
            }
            if (Pin.CS.in(after & ~before)) {
                add(deselects, clocks);
            }
            if (Pin.RS.in(after ^ before)) {
                add(registerMoves, clocks);
            }
        }
    }

    private static void add(List<Integer> borders, int clocks) {
        if (clocks > 0 && borders.size() < MOST && !borders.contains(clocks)) {
            borders.add(clocks);
        }
    }

    /** How many clocks at the start are the rest of a word that began before the capture. */
    public int leadingBits(int wordBits) {
        if (startsCleanly) {
            return 0;
        }
        if (!deselects.isEmpty()) {
            return deselects.get(0) % wordBits;
        }
        List<Integer> borders = registerMoves.isEmpty() ? pauses : registerMoves;
        int[] votes = new int[wordBits];
        borders.forEach(border -> votes[border % wordBits]++);
        int best = IntStream.range(0, wordBits)
                .reduce((a, b) -> votes[b] > votes[a] ? b : a)
                .orElseThrow();
        return 2 * votes[best] > borders.size() ? best : 0;
    }

    /** How many of the stretches between two borders are whole words. */
    public int wholeStretches(int wordBits) {
        List<Integer> borders = deselects.size() > 1 ? deselects : pauses;
        return (int) IntStream.range(1, borders.size())
                .filter(i -> (borders.get(i) - borders.get(i - 1)) % wordBits == 0)
                .count();
    }
}
