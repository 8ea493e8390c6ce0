package org.lcdtrace.internal.protocols.adapter;

import java.util.function.Supplier;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;

/** The state that a capture finds a chip's interface in. */
public enum NibblePhase {
    EIGHT_BITS,
    HIGH_NEXT,
    LOW_NEXT;

    private static final int VALUES_FOR_IDLE_LOW_NIBBLE = 3;

    /**
     * The phase under which the first strobes go longest without a fault. Where several never meet one, timing
     * decides: the two nibbles of a byte lie closer together than two bytes do.
     */
    public static NibblePhase infer(Traffic strobes, boolean fourWires) {
        if (strobes.size() == 0 || (!fourWires && !lowNibbleIsIdle(strobes))) {
            return EIGHT_BITS;
        }
        NibblePhase best = HIGH_NEXT;
        long bestScore = Long.MIN_VALUE;
        for (NibblePhase phase : values()) {
            if (phase != EIGHT_BITS || !fourWires || startsWithInit(strobes)) {
                long score = phase.score(strobes);
                if (score > bestScore) {
                    best = phase;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /**
     * Whether strobes that were seen on four lines are whole bytes: the init never switches to 4 bits, or RS keeps
     * changing after an odd number of them. Strobes that come in close pairs are nibbles whatever they say.
     */
    public static boolean staysInEightBits(Traffic strobes) {
        Transfer strobe = new Transfer();
        Transfer before = new Transfer();
        int runs = 0;
        int oddRuns = 0;
        int runStart = -1;
        int closePairs = 0;
        boolean inInit = true;
        boolean sawInit = false;
        for (int i = 0; i < strobes.size(); i++) {
            inInit &= !strobes.get(i, strobe).isDataWrite();
            if (inInit && strobe.isCommand() && NibbleAdapter.isFunctionSet(strobe.value)) {
                if (!Hex.bit(strobe.value, 4)) {
                    return false;
                }
                sawInit |= i < 2;
            }
            if (i > 0 && strobe.data != strobes.get(i - 1, before).data) {
                runs += runStart < 0 ? 0 : 1;
                oddRuns += runStart < 0 ? 0 : (i - runStart) % 2;
                runStart = i;
            }
            closePairs += i > 1
                            && strobe.data
                            && before.data
                            && 2 * (strobes.time(i - 1) - strobes.time(i - 2)) < strobes.time(i) - strobes.time(i - 1)
                    ? 1
                    : 0;
        }
        return 5 * closePairs < strobes.size() && ((sawInit && !inInit) || (oddRuns >= 2 && 3 * oddRuns >= runs));
    }

    /** Eight lines may be probed while the firmware uses four. */
    private static boolean lowNibbleIsIdle(Traffic strobes) {
        Transfer strobe = new Transfer();
        int highs = 0;
        int lows = 0;
        for (int i = 0; i < strobes.size(); i++) {
            if (!strobes.get(i, strobe).read && !strobe.reset) {
                highs |= 1 << (strobe.value >> 4);
                lows |= 1 << (strobe.value & 0xF);
            }
        }
        return Integer.bitCount(lows) == 1 && Integer.bitCount(highs) > VALUES_FOR_IDLE_LOW_NIBBLE;
    }

    private static boolean startsWithInit(Traffic strobes) {
        Transfer strobe = new Transfer();
        for (int i = 0; i < Math.min(2, strobes.size()); i++) {
            if (strobes.get(i, strobe).reset) {
                return true;
            }
            if (!strobe.isCommand() || !NibbleAdapter.isFunctionSet(strobe.value)) {
                return false;
            }
        }
        return true;
    }

    private long score(Traffic strobes) {
        TrialRun trial = new TrialRun();
        NibbleAdapter link = new NibbleAdapter(this, true, null, trial, trial);
        Transfer strobe = new Transfer();
        int survived = 0;
        while (survived < strobes.size() && !trial.failed) {
            link.accept(strobes.get(survived, strobe));
            survived += trial.failed ? 0 : 1;
        }
        return (long) survived * (strobes.size() + 1) - trial.stretchedBytes;
    }

    private static final class TrialRun implements Diagnostics, TransferSink {
        private boolean failed;
        private int stretchedBytes;
        private long lastInnerGap;
        private long lastTime;

        @Override
        public void report(Finding finding, long from, long to, int pins, Supplier<String> detail) {
            failed = true;
        }

        @Override
        public void accept(Transfer transfer) {
            failed |= transfer.narrow
                    && !transfer.read
                    && !(transfer.isCommand() && NibbleAdapter.isFunctionSet(transfer.value));
            stretchedBytes += lastInnerGap > transfer.latch - lastTime && lastInnerGap > 0 ? 1 : 0;
            lastInnerGap = transfer.time - transfer.latch;
            lastTime = transfer.time;
        }
    }
}
