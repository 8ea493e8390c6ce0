package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.index.EdgeStore;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.report.Waveform;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** The pins: their edges in blocks, and how busy each lane is over the whole capture. */
final class EdgeParts {
    private final Result result;
    private final EdgeStore store;
    private final int[] lanes;
    private long[][] counts = new long[0][];

    EdgeParts(Result result, Timeline timeline) {
        this.result = result;
        store = timeline.edges;
        lanes = Waveform.of(result.setup(), new Recording(), 0, 0).lanes().stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The time at which each block begins. */
    long[] edgeBlocks() {
        return IntStream.range(0, store.blocks()).mapToLong(store::timeOf).toArray();
    }

    void edges(int block, JsonGenerator json) throws IOException {
        Recording rows = new Recording();
        store.read(block, rows::add);
        json.writeStartObject();
        json.writeArrayFieldStart("gaps");
        for (int row = 0; row < rows.size(); row++) {
            PartJson.time(json, rows.time(row) - rows.time(Math.max(0, row - 1)));
        }
        json.writeEndArray();
        PartJson.numbers(json, "levels", column(rows, ChangeBatch::levels));
        long[] unknown = column(rows, ChangeBatch::unknown);
        if (Arrays.stream(unknown).anyMatch(bits -> bits != 0)) {
            PartJson.numbers(json, "unknown", unknown);
        }
        json.writeEndObject();
    }

    private static long[] column(Recording rows, LongToIntFunction half) {
        return IntStream.range(0, rows.size())
                .mapToLong(row -> half.applyAsInt(rows.state(row)))
                .toArray();
    }

    /** For each lane, how often it changes in each equal slice of the capture. That reads every row, so it is kept. */
    long[][] overview(int slices) {
        if (counts.length == 0 || counts[0].length != slices) {
            Counter counter = new Counter(slices);
            for (int block = 0; block < store.blocks(); block++) {
                store.read(block, counter);
            }
            counts = counter.changes;
        }
        return counts;
    }

    private final class Counter implements EdgeStore.RowConsumer {
        private final long[][] changes;
        private final int lastSlice;
        private final long start = result.start();
        private final double slicesInPico;
        private boolean begun;
        private long before;

        Counter(int slices) {
            changes = new long[lanes.length][slices];
            lastSlice = slices - 1;
            slicesInPico = slices / (double) Math.max(1, result.end() - start);
        }

        @Override
        public void accept(long time, long state) {
            long flipped = begun ? state ^ before : 0;
            int pins = ChangeBatch.levels(flipped) | ChangeBatch.unknown(flipped);
            int slice = Math.max(0, Math.min(lastSlice, (int) ((double) (time - start) * slicesInPico)));
            for (int lane = 0; lane < lanes.length; lane++) {
                if ((pins & lanes[lane]) != 0) {
                    changes[lane][slice]++;
                }
            }
            begun = true;
            before = state;
        }
    }
}
