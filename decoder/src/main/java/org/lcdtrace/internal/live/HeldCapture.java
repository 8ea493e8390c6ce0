package org.lcdtrace.internal.live;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Recording;

/** The rows of a live capture that have arrived, as a capture that ends there. */
final class HeldCapture extends Capture {
    private final Capture live;
    private final List<Integer> read;
    private final Recording rows;

    /** Takes the position of the channel in each bit of the rows. */
    HeldCapture(Capture live, List<Integer> read, Recording rows) {
        super(live.name());
        this.live = live;
        this.read = read;
        this.rows = rows;
        takeNotes();
    }

    /** Takes over what the reader has had to say so far. */
    void takeNotes() {
        adoptNotes(live);
    }

    /** Moves the bits of the live rows to where a selection wants them. */
    BitShuffle shuffle(int[] selection) {
        return new BitShuffle(Arrays.stream(selection).map(read::indexOf).toArray());
    }

    @Override
    protected ChangeStream openRows(int[] selection) {
        return shuffle(selection).applyTo(rows.replay(rows.size()));
    }

    @Override
    public String format() {
        return live.format();
    }

    @Override
    public List<Channel> channels() {
        return live.channels();
    }

    @Override
    public OptionalDouble sampleRate() {
        return live.sampleRate();
    }

    @Override
    public long end() {
        return rows.size() == 0 ? 0 : rows.time(rows.size() - 1);
    }

    @Override
    public double progress() {
        return Double.NaN;
    }

    @Override
    public long printedStep() {
        return live.printedStep();
    }

    @Override
    public boolean mayStateTimescale() {
        return live.mayStateTimescale();
    }

    @Override
    public boolean isExtra(int channel) {
        return live.isExtra(channel);
    }

    @Override
    public Optional<String> assignedPin(int channel) {
        return live.assignedPin(channel);
    }

    @Override
    public void close() {
        // The live capture outlasts this view of it.
    }
}
