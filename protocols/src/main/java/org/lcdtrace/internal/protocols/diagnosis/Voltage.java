package org.lcdtrace.internal.protocols.diagnosis;

import java.math.BigDecimal;
import org.lcdtrace.internal.traces.VoltageTrace;

/** The voltage of a pin around a fault, with the two input levels. */
public record Voltage(VoltageTrace trace, double low, double high) {
    public static String format(double volts) {
        return BigDecimal.valueOf(Math.round(volts * 100), 2)
                        .stripTrailingZeros()
                        .toPlainString() + " V";
    }
}
