package org.lcdtrace.internal.timing;

/** When a row of a timing table applies. A row with a condition wins over one without. */
public enum Condition {
    ALWAYS,
    WRITE,
    READ,

    /** The serial bus of a controller that also has a parallel one. */
    SERIAL,

    /** The I2C bus. */
    I2C,
    /** The enable lines, for a limit on edges. */
    ENABLE,
    /** A wait that runs to the end of the reset, not to the first strobe. */
    RESET,
    /** Execution times, by the instruction that is executing. */
    CLEAR,
    HOME,
    DATA,

    /** The waits after the first and the second function set of a reset by instruction. */
    FIRST,
    SECOND;

    public boolean suits(Rule rule) {
        return switch (this) {
            case ALWAYS -> true;
            case WRITE, READ -> rule == Rule.ENABLE_HIGH || rule == Rule.STROBE_WIDTH;
            case SERIAL -> rule == Rule.DATA_SETUP || rule == Rule.DATA_HOLD || rule.isSlope();
            case I2C, ENABLE -> rule.isSlope();
            case RESET -> rule == Rule.POWER_ON_WAIT;
            case CLEAR, HOME, DATA -> rule == Rule.BUSY;
            case FIRST, SECOND -> rule == Rule.INIT_WAIT;
        };
    }
}
