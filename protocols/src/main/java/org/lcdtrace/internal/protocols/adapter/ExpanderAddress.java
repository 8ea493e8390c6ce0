package org.lcdtrace.internal.protocols.adapter;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.rows.Recording;

/** The addresses that a host calls by mistake when it means a backpack. */
public final class ExpanderAddress {
    private static final int ADDRESSES = 128;

    /** A scan calls each address once or twice. */
    private static final int CALLS_OF_A_SCAN = 2;

    private ExpanderAddress() {}

    /** The busiest address that nothing answers and that is a backpack's shifted by one bit, or -1. */
    public static int findShifted(Recording rows, int mostRows) {
        int[] calls = new int[ADDRESSES];
        boolean[] answered = new boolean[ADDRESSES];
        I2cBytes bytes = new I2cBytes();
        for (int row = 0; row < Math.min(rows.size(), mostRows); row++) {
            if (bytes.step(rows.time(row), rows.state(row)) && bytes.isAddress) {
                calls[bytes.address]++;
                answered[bytes.address] |= bytes.acknowledged;
            }
        }
        return IntStream.range(0, ADDRESSES)
                .filter(address -> calls[address] > CALLS_OF_A_SCAN
                        && !answered[address]
                        && (isHalved(address) || isDoubled(address)))
                .boxed()
                .max(Comparator.comparingInt(address -> calls[address]))
                .orElse(-1);
    }

    private static boolean isHalved(int address) {
        return ExpanderChip.PCF8574.answersAt(address << 1);
    }

    private static boolean isDoubled(int address) {
        return address % 2 == 0 && ExpanderChip.PCF8574.answersAt(address >> 1);
    }

    /** The finding for an address that is not acknowledged, with the fix that suits it. */
    static Finding unanswered(int address) {
        if (isHalved(address)) {
            int meant = address << 1 | 1;
            return Findings.MISSING_ACK.advising("That is " + Hex.address(meant, 2) + " or " + Hex.address(meant - 1, 2)
                    + " shifted right: this I2C library takes the address with the R/W bit after it. Give it "
                    + Hex.address(meant << 1, 2) + " for " + Hex.address(meant, 2) + ".");
        }
        return isDoubled(address)
                ? Findings.MISSING_ACK.advising("That is " + Hex.address(address >> 1, 2)
                        + " shifted left: this I2C library takes the 7-bit address. Give it "
                        + Hex.address(address >> 1, 2) + ".")
                : Findings.MISSING_ACK;
    }
}
