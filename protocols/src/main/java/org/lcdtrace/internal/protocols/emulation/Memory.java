package org.lcdtrace.internal.protocols.emulation;

import java.util.Arrays;
import org.lcdtrace.internal.protocols.signal.Hex;

/** A RAM of {@link Cell}s that starts unknown. Copies share pages until one is written, so snapshots are cheap. */
public final class Memory {
    private static final int PAGE_BITS = 8;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final long[] UNKNOWN_PAGE = new long[PAGE];

    private final String name;
    private final int size;
    private final boolean holdsPixels;
    private final long[][] pages;
    private final boolean[] owned;
    private boolean touched;

    /** The size is a power of two, and addresses wrap at it. */
    public Memory(String name, int size) {
        this(name, size, false);
    }

    /** It holds {@link Pixel}s instead, if asked to. */
    public Memory(String name, int size, boolean holdsPixels) {
        this.holdsPixels = holdsPixels;
        this.name = name;
        this.size = size;
        pages = new long[(size + PAGE - 1) / PAGE][];
        owned = new boolean[pages.length];
        Arrays.fill(pages, UNKNOWN_PAGE);
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    /** Whether anything was ever written or read, even at an unknown address. */
    public boolean isTouched() {
        return touched;
    }

    public boolean holdsPixels() {
        return holdsPixels;
    }

    /** What an address holds, in hex, with question marks if that is unknown. */
    public String hex(int address) {
        long cell = get(address);
        return holdsPixels ? Pixel.hex(Pixel.rgb(cell)) : Cell.isKnown(cell) ? Hex.of(Cell.value(cell), 2) : "??";
    }

    public long get(int address) {
        int wrapped = address & (size - 1);
        return pages[wrapped >> PAGE_BITS][wrapped & (PAGE - 1)];
    }

    /** Whether another memory holds something else at an address, whoever wrote it. */
    public boolean differs(Memory other, int address) {
        return ((get(address) ^ other.get(address)) & (holdsPixels ? 0xFFFF_FFFFL : 0xFFFF)) != 0;
    }

    public void set(int address, long cell) {
        int wrapped = address & (size - 1);
        int page = wrapped >> PAGE_BITS;
        if (!owned[page]) {
            pages[page] = pages[page].clone();
            owned[page] = true;
        }
        pages[page][wrapped & (PAGE - 1)] = cell;
        touched = true;
    }

    public void fill(long cell) {
        for (int address = 0; address < size; address++) {
            set(address, cell);
        }
    }

    /** After a write to an unknown address, any cell may have changed. */
    public void forget() {
        Arrays.fill(pages, UNKNOWN_PAGE);
        Arrays.fill(owned, false);
        touched = true;
    }

    /** Takes a byte that was read back. If the cell already holds it, the cell keeps its writer. */
    public void believe(int address, Instruction read) {
        long cell = get(address);
        if (read.unknown == 0 && (!Cell.isKnown(cell) || Cell.value(cell) != read.value)) {
            set(address, Cell.of(read));
        }
    }

    public Memory copy() {
        Memory copy = new Memory(name, size, holdsPixels);
        System.arraycopy(pages, 0, copy.pages, 0, pages.length);
        copy.touched = touched;
        Arrays.fill(owned, false);
        return copy;
    }
}
