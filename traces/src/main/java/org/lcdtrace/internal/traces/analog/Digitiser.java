package org.lcdtrace.internal.traces.analog;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.VoltageTrace;
import org.lcdtrace.internal.traces.VoltageTraces;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.RowQueue;
import org.lcdtrace.internal.traces.rows.Sorted;

/**
 * Turns voltages into rows. Each channel is cut at the middle of its own swing, so that a signal that is too weak for
 * the chip still decodes. A row is passed on only when the traces of its edges are complete.
 */
public final class Digitiser implements ChangeStream {
    /** How many voltages are held to find the swings. */
    private static final int LOOK_AHEAD = 1 << 21;

    /** An analog channel: its position in the capture, and the row bits that it drives. */
    public record Input(int channel, int bits) {}

    private record Finished(int channel, VoltageTrace trace) {}

    private final AnalogSamples source;
    private final List<Input> inputs;
    private final VoltageTraces traces;
    private final Lane[] lanes;
    private final RowQueue early = new RowQueue();
    private final RowQueue rows = new RowQueue();
    private final PriorityQueue<Finished> finished =
            new PriorityQueue<>(Comparator.comparingLong(entry -> entry.trace.time()));
    private final float[][] earlyVolts;
    private int replayed;
    private boolean ended;
    private long last = ChangeBatch.NO_STATE;

    /** A threshold that is given replaces the middle of each swing. */
    public Digitiser(AnalogSamples source, List<Input> inputs, @Nullable Double threshold, VoltageTraces traces) {
        this.source = source;
        this.inputs = inputs;
        this.traces = traces;
        earlyVolts = new float[inputs.size()][LOOK_AHEAD / Math.max(4, inputs.size())];
        while (early.size < earlyVolts[0].length && source.next()) {
            for (int lane = 0; lane < earlyVolts.length; lane++) {
                earlyVolts[lane][early.size] = source.volts[lane];
            }
            early.add(source.time, source.logic);
        }
        ended = early.size < earlyVolts[0].length;
        List<Optional<Swing>> swings =
                Stream.of(earlyVolts).map(volts -> Swing.of(volts, early.size)).toList();
        // A line that rests is most likely driven like the weakest of the others.
        Swing resting = swings.stream()
                .flatMap(Optional::stream)
                .filter(swing -> swing.low() < 1 && swing.low() > -1)
                .filter(swing -> swing.middle() < Swing.USUAL.middle())
                .min(Comparator.comparingDouble(Swing::middle))
                .orElse(Swing.USUAL);
        lanes = new Lane[inputs.size()];
        for (int lane = 0; lane < lanes.length; lane++) {
            Swing swing = swings.get(lane).orElse(resting);
            int channel = inputs.get(lane).channel;
            // The first samples of a line that hardly moves may lie on the end of a supply's ramp.
            double usual = swings.get(lane).isEmpty() ? Swing.mean(earlyVolts[lane], early.size) : Double.NaN;
            lanes[lane] = new Lane(
                    swing,
                    threshold == null ? swing.middle() : threshold,
                    trace -> finished.add(new Finished(
                            channel, trace.isEdge() || Double.isNaN(usual) ? trace : trace.settlingAt(usual))));
        }
    }

    @Override
    public boolean next(ChangeBatch batch) {
        int ready = 0;
        boolean more = true;
        while (more && ready == 0) {
            for (int i = 0; i < batch.times.length && more; i++) {
                more = step();
            }
            long pendingFrom =
                    Stream.of(lanes).mapToLong(Lane::pendingFrom).min().orElseThrow();
            ready = Sorted.countAtMost(
                    row -> rows.times[row], Math.min(rows.size, batch.times.length), pendingFrom - 1);
        }
        batch.size = 0;
        for (int row = 0; row < ready; row++) {
            batch.add(rows.times[row], rows.states[row]);
        }
        rows.removeFirst(ready);
        while (ready > 0 && !finished.isEmpty() && finished.element().trace.time() <= batch.times[ready - 1]) {
            Finished entry = finished.remove();
            traces.add(entry.channel, entry.trace);
        }
        return ready > 0;
    }

    private boolean step() {
        boolean replaying = replayed < early.size;
        ended = ended || (!replaying && !source.next());
        if (!replaying && ended) {
            Stream.of(lanes).forEach(Lane::finish);
            return false;
        }
        long time = replaying ? early.times[replayed] : source.time;
        long state = replaying ? early.states[replayed] : source.logic;
        for (int lane = 0; lane < lanes.length; lane++) {
            lanes[lane].sample(time, replaying ? earlyVolts[lane][replayed] : source.volts[lane]);
            int bits = inputs.get(lane).bits;
            state |= ChangeBatch.state(lanes[lane].level == 1 ? bits : 0, lanes[lane].level == Lane.UNKNOWN ? bits : 0);
        }
        replayed += replaying ? 1 : 0;
        if (state != last) {
            rows.add(time, state);
            last = state;
        }
        return true;
    }
}
