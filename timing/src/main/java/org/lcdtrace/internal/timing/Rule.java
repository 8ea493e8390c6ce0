package org.lcdtrace.internal.timing;

/** An interval that a datasheet bounds. Which edges it runs between is the bus's business. */
public enum Rule {
    ENABLE_CYCLE,
    ENABLE_HIGH,
    ENABLE_LOW,
    STROBE_WIDTH,
    STROBE_CYCLE,
    STROBE_IDLE,
    CLOCK_CYCLE,
    CLOCK_HIGH,
    CLOCK_LOW,
    ADDRESS_SETUP,
    ADDRESS_HOLD,
    DATA_SETUP,
    DATA_HOLD,
    SELECT_SETUP,
    SELECT_HOLD,
    SELECT_IDLE,
    SELECT_AFTER_CLOCK,
    CLOCK_BEFORE_SELECT,
    I2C_CYCLE,
    I2C_HIGH,
    I2C_LOW,
    I2C_DATA_SETUP,
    I2C_DATA_HOLD,
    I2C_START_SETUP,
    I2C_START_HOLD,
    I2C_STOP_SETUP,
    I2C_BUS_FREE,
    READ_DELAY,
    READ_HOLD,
    RESET_WIDTH,
    BUSY,
    RISE_TIME,
    FALL_TIME,
    POWER_ON_WAIT,

    /** Its limits stand in the tables like the others', but it is reported as a finding. */
    INIT_WAIT;

    private final String label = Labels.of(this);

    public String label() {
        return label;
    }

    public boolean isMaximum() {
        return this == READ_DELAY || isSlope();
    }

    /** Whether it bounds one edge, not the time between two. */
    public boolean isSlope() {
        return this == RISE_TIME || this == FALL_TIME;
    }

    public boolean isI2c() {
        return compareTo(I2C_CYCLE) >= 0 && compareTo(I2C_BUS_FREE) <= 0;
    }

    /** Whether it is measured after the latching edge of the transfer that it belongs to. */
    public boolean followsLatch() {
        return switch (this) {
            case ADDRESS_HOLD,
                    DATA_HOLD,
                    READ_HOLD,
                    SELECT_HOLD,
                    SELECT_AFTER_CLOCK,
                    CLOCK_HIGH,
                    CLOCK_CYCLE,
                    RESET_WIDTH,
                    FALL_TIME -> true;
            default -> false;
        };
    }
}
