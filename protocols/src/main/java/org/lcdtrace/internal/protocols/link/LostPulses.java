package org.lcdtrace.internal.protocols.link;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.Times;

/**
 * Evidence that an analyzer missed pulses of a clock or a strobe. Pulses of one sample are not enough, since a
 * capture that has them may still have caught them all.
 *
 * @param from when the first pulse of one sample begins
 * @param evidence what shows the loss, as a clause
 * @param rate the capture's sample rate, in hertz
 * @param neededRate a rate that would catch the pulses
 */
public record LostPulses(long from, String evidence, double rate, double neededRate) {
    private static final int SAMPLES_PER_CYCLE = 4;

    /** In samples. A clock a little too fast for the analyzer looks like a sound one with a cycle up to this long. */
    private static final int LONGEST_ALIAS = 3;

    private static final int FEWEST_DATA_LINES = 4;
    private static final int FEWEST_UNSTROBED = 4;
    private static final double LEAST_STROBE_SHARE = 0.5;

    /** A strobe is losing pulses if the data moves twice between more than one in so many. */
    private static final int UNSTROBED_SHARE = 50;

    /** For rows of any channels. The mask picks the clock, and the other channels show what kind of bus it is. */
    public static Optional<LostPulses> on(Recording rows, int clockMask, Resolution resolution) {
        return SampledClock.of(rows, clockMask, resolution).flatMap(clock -> {
            int busy = clock.busyChannels();
            // A data line that is taken for the clock seems to lose pulses too, but it is not the busiest channel.
            return Integer.bitCount(busy) >= FEWEST_DATA_LINES
                    ? ofStrobe(clock, busy).filter(lost -> clock.shareOfBusiest() >= LEAST_STROBE_SHARE)
                    : ofClock(clock).filter(lost -> clock.shareOfBusiest() >= 1);
        });
    }

    /** For rows of a serial bus's pins. */
    public static Optional<LostPulses> onSerial(Recording rows, int clockMask, Resolution resolution) {
        return SampledClock.of(rows, clockMask, resolution).flatMap(LostPulses::ofClock);
    }

    /** For rows of a parallel bus's pins. The mask has all its strobes. */
    public static Optional<LostPulses> onParallel(Recording rows, int strobes, Resolution resolution) {
        return SampledClock.of(rows, strobes, resolution).flatMap(clock -> ofStrobe(clock, Pin.DATA));
    }

    private static Optional<LostPulses> ofStrobe(SampledClock strobe, int data) {
        int[] moves = strobe.mostMovesInEachPhase(data);
        long unstrobed = IntStream.of(moves).filter(count -> count > 1).count();
        if (!strobe.isNarrow() || unstrobed < FEWEST_UNSTROBED || unstrobed * UNSTROBED_SHARE < strobe.pulses()) {
            return Optional.empty();
        }
        // The fewer words have a strobe, the shorter the strobe is.
        double wordsPerPulse = Math.max(1, (double) IntStream.of(moves).sum() / strobe.pulses());
        return found(
                strobe,
                "the strobe's pulses are one sample long, and some of the data comes without one",
                wordsPerPulse);
    }

    private static Optional<LostPulses> ofClock(SampledClock clock) {
        boolean narrow = clock.isNarrow();
        boolean outrun = clock.isOutrunByData();
        boolean mayBeAlias = clock.usualCycle() <= LONGEST_ALIAS;
        if (!narrow && !outrun && !mayBeAlias) {
            return Optional.empty();
        }
        int[] channels = clock.otherChannels();
        if (IntStream.of(channels)
                .anyMatch(channel -> clock.betweenMovesOf(channel).areWhole())) {
            return Optional.empty();
        }
        WordCounts bursts = clock.betweenPauses();
        boolean gaps = bursts.fallShort();
        if ((narrow && gaps) || (mayBeAlias && bursts.areThinnedOut())) {
            return found(clock, "the clock's pulses are one sample long, and some are missing from its bytes", 1);
        }
        boolean shortFrames = IntStream.of(channels)
                .anyMatch(channel ->
                        clock.mayFrame(channel) && clock.betweenMovesOf(channel).fallShort());
        return outrun && (gaps || shortFrames)
                ? found(clock, "the data moves faster than the clock seems to, and bytes have too few clock pulses", 1)
                : Optional.empty();
    }

    private static Optional<LostPulses> found(SampledClock clock, String evidence, double shortfall) {
        double rate = Times.SECOND / clock.period();
        // An inferred rate is a hair off the round one, which rounding up would magnify.
        double needed = Rates.roundUp(0.999 * SAMPLES_PER_CYCLE * shortfall * rate, 2);
        return Optional.of(new LostPulses(clock.firstSingle(), evidence, rate, needed));
    }

    /** Whole sentences: that the capture is undersampled, why, and the rate that would do. */
    public String message() {
        return "The capture is undersampled: " + detail() + ". " + fix();
    }

    /** The same as a finding about these pins. */
    public Suspicion asSuspicion(int pins) {
        return new Suspicion(Findings.LOST_PULSES.advising(fix()), pins, detail(), 0);
    }

    private String detail() {
        return "at a sample rate of " + Rates.format(rate) + " " + evidence;
    }

    private String fix() {
        return "Capture again at " + Rates.format(neededRate)
                + " or more, with at least two samples in the shortest pulse, or slow the bus down.";
    }
}
