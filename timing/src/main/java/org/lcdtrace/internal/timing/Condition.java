package org.lcdtrace.internal.timing;

import java.util.Set;

/** When a row of a timing table applies. A row with a condition wins over one without. */
public enum Condition {
    ALWAYS,
    WRITE,
    READ,
    /** The serial bus of a controller that also has a parallel one. */
    SERIAL,
    /** SPI with words of nine bits. */
    NINE_BIT,
    /** The I2C bus. */
    I2C,
    /** An expander that can run I2C's Fast mode. */
    FAST,
    /** The enable lines, for a limit on edges; or the 6800 bus of a controller that also has an 8080 one. */
    ENABLE,
    /** For the wait after power-on, that it runs to the end of the reset. For busy, the wait after a reset pulse. */
    RESET,
    /** Execution times, by the instruction that is executing. */
    CLEAR,
    HOME,
    DATA,
    SOFT_RESET,
    SLEEP_OUT,
    SLEEP_IN,
    /** The waits after the first and the second function set of a reset by instruction. */
    FIRST,
    SECOND;

    public boolean suits(Rule rule) {
        boolean aroundLatch = Set.of(Rule.DATA_SETUP, Rule.DATA_HOLD, Rule.ADDRESS_SETUP, Rule.ADDRESS_HOLD)
                .contains(rule);
        return switch (this) {
            case ALWAYS -> true;
            case WRITE, READ ->
                Set.of(Rule.ENABLE_HIGH, Rule.STROBE_WIDTH, Rule.STROBE_CYCLE, Rule.STROBE_IDLE)
                        .contains(rule);
            case SERIAL, ENABLE -> aroundLatch || rule.isSlope();
            case I2C -> rule.isSlope();
            case NINE_BIT -> rule == Rule.SELECT_SETUP || rule == Rule.SELECT_HOLD;
            case FAST -> rule.isI2c();
            case RESET -> rule == Rule.POWER_ON_WAIT || rule == Rule.BUSY;
            case CLEAR, HOME, DATA, SOFT_RESET, SLEEP_OUT, SLEEP_IN -> rule == Rule.BUSY;
            case FIRST, SECOND -> rule == Rule.INIT_WAIT;
        };
    }
}
