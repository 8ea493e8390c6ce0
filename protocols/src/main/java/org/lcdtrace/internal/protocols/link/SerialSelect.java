package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;

/** Judges the intervals around the select of a serial bus. */
final class SerialSelect {
    private static final long NEVER = Long.MIN_VALUE;
    private static final int CS = Pin.CS.mask();

    private final Gauge setup;
    private final Gauge readSetup;
    private final Gauge hold;
    private final Gauge readHold;
    private final Gauge idle;
    private final Gauge idleAfterRead;
    private final Gauge afterClock;
    private final Gauge afterReadClock;
    private final Gauge clockBefore;
    private long selectedAt = NEVER;
    private long deselectedAt = NEVER;
    private long firstClockAt = NEVER;
    private boolean read;
    private boolean endedRead;

    SerialSelect(Judge judge, Condition bus) {
        setup = judge.gauge(Rule.SELECT_SETUP, bus);
        readSetup = forReads(judge, Rule.SELECT_SETUP, setup);
        hold = judge.gauge(Rule.SELECT_HOLD, bus);
        readHold = forReads(judge, Rule.SELECT_HOLD, hold);
        idle = judge.gauge(Rule.SELECT_IDLE, bus);
        idleAfterRead = forReads(judge, Rule.SELECT_IDLE, idle);
        afterClock = judge.gauge(Rule.SELECT_AFTER_CLOCK, bus);
        afterReadClock = forReads(judge, Rule.SELECT_AFTER_CLOCK, afterClock);
        clockBefore = judge.gauge(Rule.CLOCK_BEFORE_SELECT);
    }

    /** Without a row of their own, reads have the limit of writes. */
    static Gauge forReads(Judge judge, Rule rule, Gauge forWrites) {
        return judge.table()
                        .limit(rule, Condition.READ)
                        .filter(limit -> limit.when() == Condition.READ)
                        .isPresent()
                ? judge.gauge(rule, Condition.READ)
                : forWrites;
    }

    /** Takes the clock's last rise, whichever device it was for. */
    void selected(long time, long roseAt, boolean fromKnownLevel) {
        if (fromKnownLevel && deselectedAt != NEVER) {
            (endedRead ? idleAfterRead : idle).measure(deselectedAt, time, CS);
        }
        if (fromKnownLevel && roseAt != NEVER) {
            clockBefore.measure(roseAt, time, CS);
        }
        selectedAt = time;
    }

    boolean isClocked() {
        return firstClockAt != NEVER;
    }

    /** Whether the select has ended a transfer. */
    boolean moves() {
        return deselectedAt != NEVER;
    }

    void clocked(long time) {
        if (firstClockAt == NEVER) {
            firstClockAt = time;
            if (selectedAt != NEVER) {
                setup.measure(selectedAt, time, CS);
            }
        }
    }

    /** Only now is it known that the select began a read. A setup that failed as a write's is not counted again. */
    void answered() {
        if (!read && selectedAt != NEVER && !readSetup.equals(setup) && !setup.fails(selectedAt, firstClockAt)) {
            readSetup.measure(selectedAt, firstClockAt, CS);
        }
        read = true;
    }

    void deselected(long time, long roseAt, long fellAt, boolean toKnownLevel) {
        if (isClocked() && roseAt != NEVER && toKnownLevel) {
            (read ? readHold : hold).measure(roseAt, time, CS);
            if (fellAt != NEVER) {
                (read ? afterReadClock : afterClock).measure(fellAt, time, CS);
            }
        }
        deselectedAt = toKnownLevel && (isClocked() || moves()) ? time : NEVER;
        firstClockAt = NEVER;
        endedRead = read;
        read = false;
    }
}
