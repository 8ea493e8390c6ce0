package org.lcdtrace.internal.timing;

/**
 * A row of a table that gives a voltage: the least that counts as high, or the most that counts as low.
 *
 * @param volts added to the share of the supply
 */
public record InputLevel(
        boolean high, Condition when, String symbol, double volts, double shareOfSupply, String source) {
    public double at(double supply) {
        return volts + shareOfSupply * supply;
    }
}
