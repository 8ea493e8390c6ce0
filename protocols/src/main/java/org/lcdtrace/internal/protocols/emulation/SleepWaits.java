package org.lcdtrace.internal.protocols.emulation;

import java.util.stream.Stream;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;

/** Judges the long waits between a reset, sleep out and sleep in. Other commands may come in between. */
final class SleepWaits {
    private static final long NEVER = Long.MIN_VALUE;

    /** A wait that runs until the next sleep out or sleep in. */
    private static final class Wait {
        private final Gauge gauge;
        private long since = NEVER;

        Wait(Judge judge, Condition when) {
            gauge = judge.gaugeOnly(Rule.BUSY, when);
        }

        void end(long time, boolean inDoubt) {
            if (since != NEVER && inDoubt) {
                gauge.measureInDoubt(since, time);
            } else if (since != NEVER) {
                gauge.measure(since, time, 0);
            }
            since = NEVER;
        }
    }

    private final Wait afterReset;
    private final Wait afterSoftResetAsleep;
    private final Wait afterSoftResetAwake;
    private final Wait afterSleepIn;
    private final Wait afterSleepOut;
    private int awake = Controller.UNKNOWN;

    SleepWaits(Judge judge) {
        afterReset = new Wait(judge, Condition.RESET_TO_SLEEP_OUT);
        afterSoftResetAsleep = new Wait(judge, Condition.SOFT_RESET_TO_SLEEP_OUT_IF_ASLEEP);
        afterSoftResetAwake = new Wait(judge, Condition.SOFT_RESET_TO_SLEEP_OUT_IF_AWAKE);
        afterSleepIn = new Wait(judge, Condition.SLEEP_IN_TO_SLEEP_OUT);
        afterSleepOut = new Wait(judge, Condition.SLEEP_OUT_TO_SLEEP_IN);
    }

    void resetEnded(long time) {
        Stream.of(afterSoftResetAsleep, afterSoftResetAwake, afterSleepIn, afterSleepOut)
                .forEach(wait -> wait.since = NEVER);
        afterReset.since = time;
        awake = 0;
    }

    /** Takes a command and its case of the busy limit. One that does not change the state starts no wait. */
    void executed(Instruction command, Condition busyCase, boolean inDoubt) {
        if (busyCase == Condition.SOFT_RESET) {
            if (awake != Controller.UNKNOWN) {
                (awake == 1 ? afterSoftResetAwake : afterSoftResetAsleep).since = command.time;
            }
            afterSleepOut.since = NEVER;
            awake = 0;
        } else if (busyCase == Condition.SLEEP_OUT && awake != 1) {
            Stream.of(afterReset, afterSoftResetAsleep, afterSoftResetAwake, afterSleepIn)
                    .forEach(wait -> wait.end(command.latch, inDoubt));
            afterSleepOut.since = awake == 0 ? command.time : NEVER;
            awake = 1;
        } else if (busyCase == Condition.SLEEP_IN && awake != 0) {
            afterSleepOut.end(command.latch, inDoubt);
            afterSleepIn.since = awake == 1 ? command.time : NEVER;
            awake = 0;
        }
    }
}
