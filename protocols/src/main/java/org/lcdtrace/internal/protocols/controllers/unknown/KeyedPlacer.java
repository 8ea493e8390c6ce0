package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Knows a run by its key: the words before it or, on a bus without classes, its first words. */
final class KeyedPlacer implements BytePlacer {
    static final int LONGEST_KEY = 32;
    private static final long MIXER = 0x9E3779B97F4A7C15L;
    private final int[] masks;
    private final boolean keyInRun;
    private final int runLength;
    private final long[] sortedKeys;
    private final int[] slots;
    private final int[] recent = new int[LONGEST_KEY];
    private int taken;
    private int sinceCommand = LONGEST_KEY;
    private int next = NOWHERE;
    private int lateWords;
    /** The masks give the bits that count in each word of a key. The keys are in the order of their runs in the frame. */
    KeyedPlacer(int[] masks, boolean keyInRun, int runLength, List<Long> keys) {
        this.masks = masks;
        this.keyInRun = keyInRun;
        this.runLength = runLength;
        slots = IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get))
                .mapToInt(slot -> slot)
                .toArray();
        sortedKeys = Arrays.stream(slots).mapToLong(keys::get).toArray();
    }

    private KeyedPlacer(KeyedPlacer other) {
        masks = other.masks;
        keyInRun = other.keyInRun;
        runLength = other.runLength;
        slots = other.slots;
        sortedKeys = other.sortedKeys;
        System.arraycopy(other.recent, 0, recent, 0, LONGEST_KEY);
        taken = other.taken;
        sinceCommand = other.sinceCommand;
        next = other.next;
        lateWords = other.lateWords;
    }
    /** The key that starts at an index. */
    static long key(int[] masks, Writes writes, int from) {
        long key = 0;
        for (int i = 0; i < masks.length; i++) {
            key = mix(key, writes.at(from + i) & masks[i]);
        }
        return key;
    }

    private static long mix(long key, int word) {
        return (key + word) * MIXER;
    }

    @Override
    public int place(int word) {
        lateWords = 0;
        if (word < Writes.DATA) {
            sinceCommand = 0;
            next = NOWHERE;
        } else if (sinceCommand < LONGEST_KEY) {
            sinceCommand++;
        }
        if (!keyInRun && sinceCommand == 1) {
            next = startOfRun();
        }
        recent[taken++ & (LONGEST_KEY - 1)] = word;
        if (keyInRun && sinceCommand == masks.length - 1) {
            next = startOfRun();
            lateWords = next == NOWHERE ? 0 : sinceCommand;
            next += lateWords;
        }
        return next == NOWHERE || next == size() ? NOWHERE : next++;
    }

    private int startOfRun() {
        long key = 0;
        for (int i = 0; i < masks.length; i++) {
            key = mix(key, recent[(taken - masks.length + i) & (LONGEST_KEY - 1)] & masks[i]);
        }
        int found = Arrays.binarySearch(sortedKeys, key);
        return found < 0 ? NOWHERE : slots[found] * runLength;
    }

    @Override
    public int lateWords() {
        return lateWords;
    }

    @Override
    public int size() {
        return slots.length * runLength;
    }

    @Override
    public BytePlacer copy() {
        return new KeyedPlacer(this);
    }
}
