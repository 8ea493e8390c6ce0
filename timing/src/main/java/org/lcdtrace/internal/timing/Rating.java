package org.lcdtrace.internal.timing;

/**
 * A row of a table that gives a voltage which the chip is not made to go beyond.
 *
 * @param ofModule whether it holds only for the module whose manual it is from. Others with that chip may differ
 * @param volts added to the share of the supply
 */
public record Rating(
        Kind kind, boolean ofModule, double volts, double shareOfSupply, Severity severity, String source) {
    /** Each has its label in the column of rules. */
    public enum Kind {
        INPUT_MAX,
        SUPPLY_MIN,
        SUPPLY_MAX
    }

    public double at(double supply) {
        return volts + shareOfSupply * supply;
    }
}
