package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;

/** The written bytes of some traffic as words, each a byte and its class, and the long runs of data among them. */
final class Writes {
    /** The bit of a word that marks data. */
    static final int DATA = 0x100;
    /** Shorter runs are taken for parameters. */
    private static final int SHORTEST_RUN = 16;
    /** The header is the number of words since the run before it. */
    record Run(int start, int length, int header) {}

    private final short[] words;
    private final List<Run> runs = new ArrayList<>();
    private int size;
    /** Without classes a run is a whole transfer, so it starts at the byte that the bus calls a command. */
    Writes(Traffic traffic, boolean hasClasses) {
        words = new short[traffic.size()];
        traffic.replay(transfer -> {
            if (!transfer.read && !transfer.reset && !transfer.partial) {
                words[size++] = (short) word(transfer);
            }
        });
        int start = 0;
        int lastEnd = 0;
        for (int i = 0; i <= size; i++) {
            if (i == size || words[i] < DATA) {
                if (i - start >= SHORTEST_RUN) {
                    runs.add(new Run(start, i - start, start - lastEnd));
                    lastEnd = i;
                }
                start = hasClasses ? i + 1 : i;
            }
        }
    }

    static int word(Transfer transfer) {
        return transfer.value | (transfer.data ? DATA : 0);
    }

    int size() {
        return size;
    }
    /** Before the first word stands 0, as it does for a placer. */
    int at(int index) {
        return index < 0 ? 0 : words[index];
    }

    List<Run> runs() {
        return runs;
    }
    /** The bytes in all runs. */
    int bulk() {
        return runs.stream().mapToInt(Run::length).sum();
    }
    /** How much a run has to show. */
    int variety(Run run) {
        return variety(i -> words[run.start + i], run.length);
    }
    /** Counts the different pairs of neighbouring bytes, of which a blank or a test pattern has few. */
    static int variety(IntUnaryOperator byteAt, int length) {
        BitSet pairs = new BitSet();
        for (int i = 1; i < length; i++) {
            pairs.set((byteAt.applyAsInt(i - 1) & 0xFF) << Byte.SIZE | (byteAt.applyAsInt(i) & 0xFF));
        }
        return pairs.cardinality();
    }
    /** Of the frames that a new placer draws, the one with most to show; of equals, the last. */
    byte[] mostTellingFrame(BytePlacer placer) {
        byte[] frame = new byte[placer.size()];
        byte[] best = frame;
        int mostVariety = -1;
        BitSet drawn = new BitSet(frame.length);
        int count = 0;
        for (int i = 0; i <= size; i++) {
            int place = i < size ? placer.place(words[i]) : BytePlacer.NOWHERE;
            if (i == size || (place != BytePlacer.NOWHERE && drawn.get(place) && count >= frame.length / 2)) {
                int variety = variety(at -> frame[at], frame.length);
                if (variety >= mostVariety) {
                    mostVariety = variety;
                    best = frame.clone();
                }
                drawn.clear();
                count = 0;
            }
            if (place != BytePlacer.NOWHERE) {
                for (int back = placer.lateWords(); back >= 0; back--) {
                    frame[place - back] = (byte) at(i - back);
                }
                drawn.set(place);
                count++;
            }
        }
        return best;
    }
}
