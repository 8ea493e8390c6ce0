package org.lcdtrace.internal.protocols.link;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** The select of an 8080 bus: its setup before a strobe's end, and its hold after a write's. */
final class SelectTimer {
    static final int PIN = Pin.CE.mask();

    final Gauge writeSetup;
    final Gauge writeHold;

    /** When the select last fell, or else when the capture began. */
    long selectedAt;

    private final Gauge readSetup;
    private final Gauge ramReadSetup;
    private final HoldTimer held = new HoldTimer(Gauge::measure);
    private boolean seenToFall;

    private SelectTimer(Judge judge) {
        writeSetup = judge.gaugeOnly(Rule.SELECT_SETUP, Condition.WRITE_STROBE);
        writeHold = judge.gaugeOnly(Rule.SELECT_HOLD, Condition.WRITE_STROBE);
        readSetup = judge.gaugeOnly(Rule.SELECT_SETUP, Condition.READ_STROBE);
        ramReadSetup =
                judge.table().limitOnly(Rule.SELECT_SETUP, Condition.RAM_READ).isPresent()
                        ? judge.gauge(Rule.SELECT_SETUP, Condition.RAM_READ)
                        : readSetup;
    }

    /** Nothing if the select was not probed, or has no limits. */
    static @Nullable SelectTimer of(LinkContext context) {
        if ((context.probed() & PIN) == 0) {
            return null;
        }
        SelectTimer timer = new SelectTimer(context.judge());
        return Stream.of(timer.writeSetup, timer.writeHold, timer.readSetup, timer.ramReadSetup)
                        .anyMatch(SelectTimer::isOn)
                ? timer
                : null;
    }

    private static boolean isOn(Gauge gauge) {
        return gauge.limit().severity() != Severity.OFF;
    }

    boolean judgesHold() {
        return isOn(writeHold);
    }

    /** A select that rises with /WR, or before it, has a hold time of zero. */
    void moved(long time, long state) {
        if ((state & ChangeBatch.bothHalves(PIN)) == 0) {
            fell(time);
        } else if ((ChangeBatch.unknown(state) & PIN) == 0) {
            held.moved(time, PIN);
        } else {
            held.end(time);
        }
    }

    private void fell(long time) {
        selectedAt = time;
        seenToFall = true;
    }

    void written(long end) {
        setUp(writeSetup, end);
        held.start(writeHold, end, PIN);
    }

    void read(long end, boolean ofRam) {
        setUp(ofRam ? ramReadSetup : readSetup, end);
    }

    private void setUp(Gauge gauge, long end) {
        if (seenToFall) {
            gauge.measure(selectedAt, end, PIN);
        } else {
            gauge.atLeast(selectedAt, end);
        }
    }

    /** Takes note of a run of writes in which no interval was worth a look. */
    void skipped(int writes, long lastSelected, long lastEnd) {
        writeSetup.countUneventful(writes);
        writeHold.countUneventful(writes);
        held.restart(lastEnd);
        if (lastSelected != selectedAt) {
            fell(lastSelected);
        }
    }

    void finish(long end) {
        held.end(end);
    }
}
