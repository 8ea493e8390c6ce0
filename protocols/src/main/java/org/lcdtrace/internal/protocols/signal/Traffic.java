package org.lcdtrace.internal.protocols.signal;

import java.util.Arrays;

/** Transfers held compactly, up to a fixed number. */
public final class Traffic implements TransferSink {
    /** Pages are never copied, so a long capture takes no more memory than it fills. */
    private static final int PAGE = 1024;

    private final int capacity;

    /** For each transfer its start and its end. */
    private long[][] times = new long[1][];

    private int[][] packed = new int[1][];
    private int size;

    public Traffic(int capacity) {
        this.capacity = capacity;
    }

    @Override
    public void accept(Transfer transfer) {
        if (isFull()) {
            return;
        }
        int page = size / PAGE;
        int at = size++ % PAGE;
        if (at == 0) {
            open(page);
        }
        times[page][2 * at] = transfer.start;
        times[page][2 * at + 1] = transfer.time;
        packed[page][at] = transfer.pack();
    }

    private void open(int page) {
        if (page == packed.length) {
            times = Arrays.copyOf(times, 2 * page);
            packed = Arrays.copyOf(packed, 2 * page);
        }
        if (packed[page] == null) {
            packed[page] = new int[Math.min(PAGE, capacity)];
            times[page] = new long[2 * packed[page].length];
        }
    }

    public int size() {
        return size;
    }

    public boolean isFull() {
        return size == capacity;
    }

    public void clear() {
        size = 0;
    }

    public long time(int index) {
        return times[index / PAGE][index % PAGE * 2 + 1];
    }

    /** Fills the given instance and returns it. */
    public <T extends Transfer> T get(int index, T transfer) {
        transfer.start = times[index / PAGE][index % PAGE * 2];
        transfer.time = time(index);
        transfer.latch = transfer.time;
        transfer.unpack(packed[index / PAGE][index % PAGE]);
        return transfer;
    }

    public void replay(TransferSink sink) {
        Transfer transfer = new Transfer();
        for (int i = 0; i < size; i++) {
            sink.accept(get(i, transfer));
        }
    }
}
