package org.lcdtrace.internal.protocols.signal;

import java.util.Arrays;

/** Transfers held compactly, up to a fixed number. */
public final class Traffic implements TransferSink {
    private final int capacity;
    private long[] starts = new long[64];
    private long[] times = new long[64];
    private int[] packed = new int[64];
    private int size;

    public Traffic(int capacity) {
        this.capacity = capacity;
    }

    @Override
    public void accept(Transfer transfer) {
        if (isFull()) {
            return;
        }
        if (size == packed.length) {
            starts = Arrays.copyOf(starts, size + size / 2);
            times = Arrays.copyOf(times, starts.length);
            packed = Arrays.copyOf(packed, starts.length);
        }
        starts[size] = transfer.start;
        times[size] = transfer.time;
        packed[size++] = transfer.pack();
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
        return times[index];
    }

    /** Fills the given instance and returns it. */
    public <T extends Transfer> T get(int index, T transfer) {
        transfer.start = starts[index];
        transfer.latch = times[index];
        transfer.time = times[index];
        transfer.unpack(packed[index]);
        return transfer;
    }

    public void replay(TransferSink sink) {
        Transfer transfer = new Transfer();
        for (int i = 0; i < size; i++) {
            sink.accept(get(i, transfer));
        }
    }
}
