package org.lcdtrace.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A list of items in which a stretch that is repeated at once stands only once, as a frame that is drawn over and over. */
final class FoldedItems {
    /** Beyond these, only a digest is kept. */
    static final int MOST = 100_000;

    /** A repeat is looked for where the last few items were seen before, at the nearest of those places. */
    private static final int CLUE_ITEMS = 3;

    private static final int PLACES_TRIED = 8;
    private static final long BASE = 1_000_000_007;

    final List<Item> items = new ArrayList<>();

    /** Of the items that found no room; 0 if all did. */
    long digest;

    /** How many bytes the items hold. */
    long keptBytes;

    private final Map<Long, Integer> lastPlace = new HashMap<>();

    // By the number of items: the hash of so many, the base to that power, and the place before that has the same clue.
    private final long[] hashes = new long[MOST + 1];
    private final long[] powers = new long[MOST + 1];
    private final int[] placeBefore = new int[MOST + 1];

    FoldedItems() {
        powers[0] = 1;
    }

    void add(Item item) {
        if (items.size() == MOST) {
            digest = Item.mix(digest, item.key);
            return;
        }
        items.add(item);
        keptBytes += item.keptBytes();
        int size = items.size();
        hashes[size] = hashes[size - 1] * BASE + item.key;
        powers[size] = powers[size - 1] * BASE;
        placeBefore[size] = Objects.requireNonNullElse(lastPlace.put(clue(size), size), 0);
        for (int left = repeatedLength(size); left > 0; left--) {
            removeLast();
        }
    }

    private int repeatedLength(int size) {
        for (int length = 1; length < CLUE_ITEMS; length++) {
            if (repeats(size, length)) {
                return length;
            }
        }
        for (int place = placeBefore[size], tried = 0;
                place > 0 && tried < PLACES_TRIED;
                place = placeBefore[place], tried++) {
            if (repeats(size, size - place)) {
                return size - place;
            }
        }
        return 0;
    }

    private boolean repeats(int end, int length) {
        return 2 * length <= end && hash(end, length) == hash(end - length, length);
    }

    private long clue(int end) {
        return hash(end, Math.min(end, CLUE_ITEMS));
    }

    private long hash(int end, int length) {
        return hashes[end] - hashes[end - length] * powers[length];
    }

    private void removeLast() {
        int size = items.size();
        if (placeBefore[size] == 0) {
            lastPlace.remove(clue(size));
        } else {
            lastPlace.put(clue(size), placeBefore[size]);
        }
        keptBytes -= items.remove(size - 1).keptBytes();
    }
}
