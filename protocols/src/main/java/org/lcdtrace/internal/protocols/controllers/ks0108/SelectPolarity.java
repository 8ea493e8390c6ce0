package org.lcdtrace.internal.protocols.controllers.ks0108;

import java.util.Optional;
import org.lcdtrace.internal.protocols.link.Selects;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** Tells from the select lines themselves whether the host takes them as active low or active high. */
final class SelectPolarity {
    private static final int FEWEST_WRITES = 16;
    private static final int DISPLAY_ON = 0x3F;

    private SelectPolarity() {}

    /** Takes rows of pins. Empty where they do not show it. */
    static Optional<ChipSelect> of(Setup setup, Recording pins) {
        int lines = setup.probed() & Selects.LINES;
        if (Integer.bitCount(lines) != setup.chips() || setup.chips() < 2) {
            return Optional.empty();
        }
        return setup.chips() == 3
                ? byOddOneOut(pins, FEWEST_WRITES, 2)
                : byIdleLevel(lines, pins).or(() -> bySwitchingOn(lines, pins));
    }

    /** A driver that sends display on only with both lines at one level, and nothing with both at the other, means both chips by it. */
    private static Optional<ChipSelect> bySwitchingOn(int lines, Recording pins) {
        Pulses strobes = new Pulses(pins, Pin.E.ordinal(), true);
        int[] writes = new int[3];
        int[] switchedOn = new int[3];
        for (int i = 0; i < strobes.count; i++) {
            int high = Integer.bitCount(strobes.levels[i] & lines);
            writes[high]++;
            switchedOn[high] += (strobes.levels[i] & (Pin.DATA | Pin.RS.mask() | Pin.RW.mask())) == DISPLAY_ON ? 1 : 0;
        }
        if ((strobes.varying() & lines) != lines || writes[1] < FEWEST_WRITES || switchedOn[1] > 0) {
            return Optional.empty();
        }
        if (switchedOn[0] > 0 && writes[2] == 0) {
            return Optional.of(ChipSelect.LOW);
        }
        return switchedOn[2] > 0 && writes[0] == 0 ? Optional.of(ChipSelect.HIGH) : Optional.empty();
    }

    /** For a module that may have either. Even a single strobe then tips the scale, if none speaks against it. */
    static Optional<ChipSelect> likeliestOfThree(Recording pins) {
        return byOddOneOut(pins, 1, 1);
    }

    /** Of three chips, a driver draws on one at a time. */
    private static Optional<ChipSelect> byOddOneOut(Recording pins, int fewestWrites, int fewestChips) {
        Pulses strobes = new Pulses(pins, Pin.E.ordinal(), true);
        int[] writes = new int[4];
        int[] selections = new int[4];
        for (int i = 0; i < strobes.count; i++) {
            int levels = (strobes.levels[i] & Selects.LINES) >> Pin.CS1.ordinal();
            writes[Integer.bitCount(levels)]++;
            selections[Integer.bitCount(levels)] |= 1 << levels;
        }
        int high = writes[1] > writes[2] ? 1 : 2;
        boolean clear = writes[high] >= fewestWrites
                && writes[3 - high] == 0
                && Integer.bitCount(selections[high]) >= fewestChips;
        return clear ? Optional.of(high == 1 ? ChipSelect.HIGH : ChipSelect.LOW) : Optional.empty();
    }

    /** Either polarity makes sense of two lines, with the halves exchanged. But a driver rests with no chip selected. */
    static Optional<ChipSelect> byIdleLevel(int lines, Recording pins) {
        Rests high = new Rests(lines, lines, pins);
        Rests low = new Rests(lines, 0, pins);
        return high.isIdleLevel() && (low.count <= 1 || low.strobed)
                ? Optional.of(ChipSelect.LOW)
                : low.isIdleLevel() && (high.count <= 1 || high.strobed)
                        ? Optional.of(ChipSelect.HIGH)
                        : Optional.empty();
    }

    /** The times that all lines have one level, after the first strobe. */
    private static final class Rests {
        private int count;
        private boolean strobed;
        /** Whether one was more than a step from one chip to the other. */
        private boolean lingers;

        Rests(int lines, int level, Recording pins) {
            boolean begun = false;
            int before = 0;
            int selected = 0;
            long shortestCycle = Long.MAX_VALUE;
            long strobeAt = 0;
            long restAt = 0;
            for (int row = 0; row < pins.size(); row++) {
                int now = ChangeBatch.levels(pins.state(row));
                long time = pins.time(row);
                boolean rests = (now & lines) == level;
                boolean rested = (before & lines) == level;
                if (row > 0 && Pin.E.in(before & ~now)) {
                    strobed |= rested;
                    shortestCycle = begun ? Math.min(shortestCycle, time - strobeAt) : shortestCycle;
                    strobeAt = time;
                    begun = true;
                }
                if (begun && rests && !rested) {
                    count++;
                    restAt = time;
                    selected = before & lines;
                    lingers |= row == pins.size() - 1;
                } else if (count > 0 && rested) {
                    lingers |= time - restAt > 4 * shortestCycle || (now & lines) == selected;
                }
                before = now;
            }
        }

        boolean isIdleLevel() {
            return count >= 2 && lingers && !strobed;
        }
    }
}
