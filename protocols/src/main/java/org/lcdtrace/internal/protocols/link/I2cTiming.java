package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;

/** Judges the edges of an I2C bus. Once an address has turned out to be another device's, the rest of that transfer is not judged. */
final class I2cTiming {
    private static final long NEVER = Long.MIN_VALUE;
    private static final int SCL = Pin.SCL.mask();
    private static final int SDA = Pin.SDA.mask();

    private final Gauge cycle;
    private final Gauge high;
    private final Gauge low;
    private final Gauge dataSetup;
    private final Gauge dataHold;
    private final Gauge startSetup;
    private final Gauge startHold;
    private final Gauge stopSetup;
    private final Gauge busFree;
    private long roseAt = NEVER;
    private long fellAt = NEVER;
    private long dataAt = NEVER;
    private long startAt = NEVER;
    private long stopAt = NEVER;
    private boolean judging;

    I2cTiming(Judge judge, Condition mode) {
        cycle = judge.gauge(Rule.I2C_CYCLE, mode);
        high = judge.gauge(Rule.I2C_HIGH, mode);
        low = judge.gauge(Rule.I2C_LOW, mode);
        dataSetup = judge.gauge(Rule.I2C_DATA_SETUP, mode);
        dataHold = judge.gauge(Rule.I2C_DATA_HOLD, mode);
        startSetup = judge.gauge(Rule.I2C_START_SETUP, mode);
        startHold = judge.gauge(Rule.I2C_START_HOLD, mode);
        stopSetup = judge.gauge(Rule.I2C_STOP_SETUP, mode);
        busFree = judge.gauge(Rule.I2C_BUS_FREE, mode);
    }

    void passOverTransfer() {
        judging = false;
    }

    /** SDA that moves with SCL does so while SCL is low. Only a bit that follows one of the host's own has the host's hold time. */
    void step(long time, int before, int after, boolean hostKeepsLine) {
        boolean dataMoves = ((before ^ after) & SDA) != 0;
        if ((before & after & SCL) != 0) {
            if (dataMoves) {
                condition(time, (after & SDA) == 0);
            }
            return;
        }
        if ((before & SCL) != 0) {
            fall(time);
        }
        if (dataMoves) {
            if (hostKeepsLine && dataAt == NEVER) {
                measure(dataHold, fellAt, time, SDA);
            }
            dataAt = time;
        }
        if ((after & SCL) != 0) {
            measure(low, fellAt, time, SCL);
            measure(dataSetup, dataAt, time, SDA);
            roseAt = time;
        }
    }

    private void fall(long time) {
        if (startAt != NEVER) {
            measure(startHold, startAt, time, SCL);
        } else {
            measure(high, roseAt, time, SCL);
            measure(cycle, fellAt, time, SCL);
        }
        startAt = NEVER;
        dataAt = NEVER;
        fellAt = time;
    }

    private void condition(long time, boolean start) {
        if (start) {
            judging = true;
            measure(stopAt == NEVER ? startSetup : busFree, stopAt == NEVER ? roseAt : stopAt, time, SDA);
        } else {
            measure(stopSetup, roseAt, time, SDA);
            judging = false;
        }
        startAt = start ? time : NEVER;
        stopAt = start ? NEVER : time;
    }

    private void measure(Gauge gauge, long from, long to, int pins) {
        if (judging && from != NEVER) {
            gauge.measure(from, to, pins);
        }
    }
}
