package org.lcdtrace.internal.timing;

import java.util.Set;

/** When a row of a timing table applies. A row with a condition wins over one without. */
public enum Condition {
    ALWAYS,
    WRITE,
    /** A read strobe, or the clocks of a serial read. */
    READ,
    /** A strobe that reads display memory, where that is slower than reading a register. */
    RAM_READ,
    /** The select of an 8080 bus. A row with no condition is about the select of the serial bus. */
    WRITE_STROBE,
    READ_STROBE,
    /** A clock cycle that runs from rise to rise, not from fall to fall. The cycle of a read runs the same way. */
    RISING,
    /** The width under which a pulse does not reset the chip. It is a fact about the chip, and is not judged. */
    IGNORED,
    /** The serial bus of a controller that also has a parallel one. */
    SERIAL,
    /** The serial clock alone, for a limit on edges. */
    CLOCK,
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
    /** Waits that hold up only one later instruction. */
    RESET_TO_SLEEP_OUT,
    SOFT_RESET_TO_SLEEP_OUT_IF_ASLEEP,
    SOFT_RESET_TO_SLEEP_OUT_IF_AWAKE,
    SLEEP_OUT_TO_SLEEP_IN,
    SLEEP_IN_TO_SLEEP_OUT,
    REFRESH_TO_STATUS,

    /** The waits after the first and the second function set of a reset by instruction. */
    FIRST,
    SECOND;

    public boolean suits(Rule rule) {
        boolean aroundLatch = Set.of(Rule.DATA_SETUP, Rule.DATA_HOLD, Rule.ADDRESS_SETUP, Rule.ADDRESS_HOLD)
                .contains(rule);
        boolean ofStrobe = Set.of(
                        Rule.ENABLE_CYCLE,
                        Rule.ENABLE_HIGH,
                        Rule.ENABLE_LOW,
                        Rule.STROBE_WIDTH,
                        Rule.STROBE_CYCLE,
                        Rule.STROBE_IDLE)
                .contains(rule);
        return switch (this) {
            case ALWAYS -> true;
            case WRITE -> ofStrobe;
            case READ ->
                ofStrobe
                        || Set.of(
                                        Rule.CLOCK_CYCLE,
                                        Rule.CLOCK_HIGH,
                                        Rule.CLOCK_LOW,
                                        Rule.SELECT_SETUP,
                                        Rule.SELECT_HOLD,
                                        Rule.SELECT_IDLE,
                                        Rule.SELECT_AFTER_CLOCK)
                                .contains(rule);
            case RAM_READ ->
                Set.of(Rule.STROBE_WIDTH, Rule.STROBE_CYCLE, Rule.STROBE_IDLE, Rule.SELECT_SETUP, Rule.READ_DELAY)
                        .contains(rule);
            case WRITE_STROBE -> rule == Rule.SELECT_SETUP || rule == Rule.SELECT_HOLD;
            case READ_STROBE -> rule == Rule.SELECT_SETUP;
            case RISING -> rule == Rule.CLOCK_CYCLE;
            case IGNORED -> rule == Rule.RESET_WIDTH;
            case SERIAL -> aroundLatch || rule.isSlope();
            case ENABLE -> aroundLatch || rule.isSlope() || rule == Rule.READ_HOLD;
            case I2C, CLOCK -> rule.isSlope();
            case NINE_BIT ->
                Set.of(Rule.SELECT_SETUP, Rule.SELECT_HOLD, Rule.SELECT_IDLE, Rule.SELECT_AFTER_CLOCK)
                        .contains(rule);
            case FAST -> rule.isI2c();
            case RESET -> rule == Rule.POWER_ON_WAIT || rule == Rule.BUSY;
            case CLEAR,
                    HOME,
                    DATA,
                    SOFT_RESET,
                    SLEEP_OUT,
                    SLEEP_IN,
                    RESET_TO_SLEEP_OUT,
                    SOFT_RESET_TO_SLEEP_OUT_IF_ASLEEP,
                    SOFT_RESET_TO_SLEEP_OUT_IF_AWAKE,
                    SLEEP_OUT_TO_SLEEP_IN,
                    SLEEP_IN_TO_SLEEP_OUT,
                    REFRESH_TO_STATUS -> rule == Rule.BUSY;
            case FIRST, SECOND -> rule == Rule.INIT_WAIT;
        };
    }
}
