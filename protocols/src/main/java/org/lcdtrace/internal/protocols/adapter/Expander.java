package org.lcdtrace.internal.protocols.adapter;

import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.ParallelLink;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/**
 * A chip whose outputs are a parallel bus. They are added to the rows in place, so that waveforms show them beside the
 * wires that were probed.
 */
abstract class Expander implements Link {
    private static final long SUPPLY = ChangeBatch.bothHalves(Pin.VDD.mask());
    private static final long UNWRITTEN = ChangeBatch.state(0, ExpanderWiring.OUTPUTS);

    final BitShuffle toPins;

    private final ParallelLink module;
    private final long wires;
    private long outputs = UNWRITTEN;
    private long supply = ChangeBatch.NO_STATE;

    Expander(LinkContext context, ExpanderWiring wiring, ParallelLink module) {
        toPins = wiring.shuffle();
        this.module = module;
        wires = ChangeBatch.bothHalves(context.declared());
    }

    /** Takes a row of the wires. */
    abstract void step(long time, long state);

    /** Sets the module's pins. */
    final void drive(long time, long pins) {
        outputs = pins;
        module.step(time, outputs | supply);
    }

    @Override
    public final void accept(ChangeBatch batch) {
        for (int i = 0; i < batch.size; i++) {
            long state = batch.states[i];
            if ((state & SUPPLY) != supply) {
                supply = state & SUPPLY;
                drive(batch.times[i], UNWRITTEN);
            }
            step(batch.times[i], state);
            batch.states[i] = (state & wires) | outputs;
        }
    }

    @Override
    public final void finish(long end) {
        module.finish(end);
    }
}
