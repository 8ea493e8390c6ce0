package org.lcdtrace.internal.traces;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;

/** An open capture whose header has been read. Its samples can be read once. */
public abstract class Capture implements AutoCloseable {
    /** The rate of a capture with exact times, such as a simulator's dump. */
    public static final double EXACT = Double.POSITIVE_INFINITY;

    private final String name;
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Set<String> assumptions = Collections.synchronizedSet(new LinkedHashSet<>());

    private volatile boolean cut;
    private @Nullable Consumer<ChangeBatch> tap;
    private @Nullable VoltageTraces voltages;

    protected Capture(String name) {
        this.name = name;
    }

    public final String name() {
        return name;
    }

    public abstract String format();

    public abstract List<Channel> channels();

    /** The sample rate that the file states, in hertz. */
    public abstract OptionalDouble sampleRate();

    /**
     * Starts reading.
     *
     * @param selection for each bit of a row, the position of its channel in {@link #channels}, or -1
     */
    public final ChangeStream read(int[] selection) {
        ChangeStream rows = openRows(selection);
        Consumer<ChangeBatch> listener = tap;
        return listener == null
                ? rows
                : batch -> {
                    boolean more = rows.next(batch);
                    if (more) {
                        listener.accept(batch);
                    }
                    return more;
                };
    }

    protected abstract ChangeStream openRows(int[] selection);

    /** Shows a listener the rows of a later {@link #read} as the file has them, before any channel is left out. */
    public final void tap(Consumer<ChangeBatch> listener) {
        tap = listener;
    }

    /** The time of the last sample, once the stream has ended. */
    public abstract long end();

    /** The share of the file that has been read, or NaN where its size is unknown. */
    public abstract double progress();

    /** False when the file numbers its samples and nothing gives their rate; times then count samples. */
    public boolean hasTimeBase() {
        return true;
    }

    /** The last digit that the file prints of a time, in picoseconds. */
    public long printedStep() {
        return 1;
    }

    /** True for sigrok's files: it takes the timescale of a VCD that it imports for the sample rate. */
    public boolean mayStateTimescale() {
        return false;
    }

    /** True for an analog channel beside the logic channels of a session, which is read only if it is asked for. */
    public boolean isExtra(int channel) {
        return false;
    }

    /** The pin that the user gave a channel in one of the session's protocol analyzers. */
    public Optional<String> assignedPin(int channel) {
        return Optional.empty();
    }

    /** The shapes of the edges that have been read, if any channel that is being read is analog. */
    public final Optional<VoltageTraces> voltages() {
        return Optional.ofNullable(voltages);
    }

    protected final VoltageTraces keepVoltages() {
        voltages = new VoltageTraces();
        return voltages;
    }

    /** True when a spreadsheet may have saved the file, and so may have rounded its times. */
    public boolean mayBeRounded() {
        return false;
    }

    /** The coarsest step that the text of a time read so far shows it was rounded to, or 0. */
    public long visibleRounding() {
        return 0;
    }

    public final List<String> warnings() {
        return List.copyOf(warnings);
    }

    public final List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    public final void warn(String warning) {
        warnings.add(warning);
    }

    /** Notes that the file ends before its data does. The place is a phrase such as "at line 12". */
    public final void cutShort(String place) {
        cut = true;
        warn("The file is cut short " + place + "; it was read up to there.");
    }

    protected final void adoptNotes(Capture other) {
        warnings.addAll(other.warnings());
        assumptions.addAll(other.assumptions());
        cut |= other.cut;
    }

    public final boolean isCutShort() {
        return cut;
    }

    public final void assume(String assumption) {
        assumptions.add(assumption);
    }

    @Override
    public abstract void close();
}
