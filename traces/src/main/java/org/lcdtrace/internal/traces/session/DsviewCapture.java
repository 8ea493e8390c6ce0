package org.lcdtrace.internal.traces.session;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.text.Digits;
import org.lcdtrace.internal.traces.text.PlainText;

/** A DSView .dsl session: for each probe, blocks of one bit a sample, least significant first. */
final class DsviewCapture extends SessionCapture {
    private static final int BLOCK_BYTES = 1 << 15;

    private final long total;

    DsviewCapture(String name, ZipFile zip, ReadOptions options) throws IOException {
        super(name, zip, "header", options);
        long stated = number("total samples", Long.MAX_VALUE);
        if (probes.isEmpty() || zip.stream().noneMatch(entry -> entry.getName().startsWith("L-"))) {
            throw damaged("it has no logic samples in the layout of DSView 0.97 or later");
        }
        Set<Long> sizes = new HashSet<>();
        for (int probe : probes) {
            sizes.add(chunks(probe).size());
        }
        // A file that was saved from a range keeps the whole capture's count in its header.
        long stored = sizes.size() == 1 ? sizes.iterator().next() : 0;
        total = stored > 0 && stored < stated / Byte.SIZE ? stored * Byte.SIZE : stated;
        if (total < stated) {
            assume("The session was saved from a range, since it holds " + PlainText.number(total) + " of "
                    + PlainText.count(stated, "sample") + ".");
        }
    }

    private Chunks chunks(int probe) {
        try {
            return new Chunks(zip, "L-" + probe, "L-" + probe + "/", 0);
        } catch (ZipException e) {
            throw InputException.of(name(), e);
        }
    }

    @Override
    public String format() {
        return "DSView session";
    }

    @Override
    public double progress() {
        return (double) samples / (double) total;
    }

    @Override
    protected ChangeStream openRows(int[] selection) {
        List<Lane> lanes = new ArrayList<>();
        for (int bit = 0; bit < selection.length; bit++) {
            if (selection[bit] >= 0) {
                lanes.add(new Lane(bit, probes.get(selection[bit])));
            }
        }
        return new Samples(lanes.toArray(new Lane[0]));
    }

    /** One probe's samples, 64 at a time. */
    private final class Lane {
        private final int bit;
        private final int probe;
        private final Chunks chunks;
        private final byte[] block = new byte[BLOCK_BYTES];
        private long word;

        Lane(int bit, int probe) {
            this.bit = bit;
            this.probe = probe;
            chunks = chunks(probe);
        }

        void load(long needed) {
            try {
                if (chunks.readNBytes(block, 0, BLOCK_BYTES) * 8L < needed) {
                    throw damaged("probe " + probe + " has fewer samples than the header says");
                }
            } catch (IOException e) {
                throw InputException.of(name(), e);
            }
        }
    }

    private final class Samples implements ChangeStream {
        private final Lane[] lanes;
        private long wordStart = -Long.SIZE;

        /** A bit for each sample of the current word at which some probe changes. */
        private long pending;

        Samples(Lane[] lanes) {
            this.lanes = lanes;
        }

        @Override
        public boolean next(ChangeBatch batch) {
            batch.size = 0;
            while (!batch.isFull() && (pending != 0 || wordStart + Long.SIZE < total)) {
                if (pending == 0) {
                    advance();
                    continue;
                }
                int sample = Long.numberOfTrailingZeros(pending);
                pending &= pending - 1;
                int levels = 0;
                for (Lane lane : lanes) {
                    levels |= (int) (lane.word >>> sample & 1) << lane.bit;
                }
                batch.add(time(wordStart + sample), ChangeBatch.state(levels, 0));
            }
            return batch.size > 0;
        }

        private void advance() {
            if (lanes.length == 0) {
                samples = total;
                wordStart = total;
                return;
            }
            wordStart += Long.SIZE;
            int offset = (int) (wordStart / 8 % BLOCK_BYTES);
            if (offset == 0) {
                samples = Math.min(total, wordStart + BLOCK_BYTES * 8L);
            }
            pending = wordStart == 0 ? 1 : 0;
            for (Lane lane : lanes) {
                if (offset == 0) {
                    lane.load(samples - wordStart);
                }
                long before = lane.word >>> (Long.SIZE - 1);
                lane.word = Digits.word(lane.block, offset);
                pending |= lane.word ^ (lane.word << 1 | before);
            }
            if (total - wordStart < Long.SIZE) {
                pending &= (1L << (total - wordStart)) - 1;
            }
        }
    }
}
