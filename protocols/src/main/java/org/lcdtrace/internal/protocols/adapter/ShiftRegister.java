package org.lcdtrace.internal.protocols.adapter;

import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.link.BitSink;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.ParallelLink;
import org.lcdtrace.internal.protocols.link.SpiLink;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** A 74HC595. Bits shift in as the clock rises, and the last eight reach the outputs as the latch rises. */
public final class ShiftRegister extends Expander {
    private final Stages stages;

    public ShiftRegister(LinkContext context, ExpanderWiring wiring, ParallelLink module) {
        super(context, wiring, module);
        stages = new Stages(context);
    }

    /** The values that reach the outputs in some rows, up to so many. */
    public static int[] outputs(LinkContext context, Recording rows, int most) {
        Stages stages = new Stages(context);
        return IntStream.range(0, rows.size())
                .filter(row -> stages.step(rows.time(row), rows.state(row)))
                .map(row -> stages.bits & 0xFF)
                .limit(most)
                .toArray();
    }

    @Override
    void step(long time, long state) {
        if (stages.step(time, state)) {
            drive(time, ChangeBatch.state(toPins.apply(stages.bits), toPins.apply(stages.unknown)));
        }
    }

    /** The latch takes the select's place in the rows. The display's limits do not apply to these wires. */
    private static final class Stages implements BitSink {
        private static final int LATCH = Pin.CS.mask();

        private final SpiLink link;
        private int bits;
        private int unknown = 0xFF;
        private boolean latchHigh = true;

        Stages(LinkContext context) {
            link = new SpiLink(context.judgingNothing(), this, reset -> {});
        }

        /** Returns true as the latch rises. */
        boolean step(long time, long state) {
            link.step(time, (state & ~ChangeBatch.bothHalves(LATCH)) | LATCH);
            boolean wasHigh = latchHigh;
            latchHigh = (state & LATCH) != 0;
            return latchHigh && !wasHigh;
        }

        @Override
        public void bit(long time, int bit, int unknownBit) {
            bits = bits << 1 | bit;
            unknown = unknown << 1 | unknownBit;
        }
    }
}
