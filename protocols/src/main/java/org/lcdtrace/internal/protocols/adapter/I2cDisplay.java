package org.lcdtrace.internal.protocols.adapter;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.traces.rows.Recording;

/**
 * Which device on an I2C bus is the display, and whether it answers.
 *
 * @param address the one whose traffic is decoded, or -1
 * @param answers whether it ever acknowledges in the look ahead
 * @param other another address that the host or the display is found at, or -1
 * @param otherAnswers whether that one acknowledges
 */
public record I2cDisplay(int address, boolean answers, int other, boolean otherAnswers) {
    /** The only address of the character chips that sit on I2C themselves. */
    public static final int OF_TEXT_CHIPS = 0x3E;

    private static final int ROWS = 600_000;
    private static final int ADDRESSES = 128;
    private static final int FIRST = 0x3C;
    private static final int LAST = 0x3F;
    /** 3C to 3E shifted once too often, or once too few; and a character backpack's address. */
    private static final Set<Integer> SLIPS = Set.of(0x78, 0x7A, 0x7C, 0x1E, 0x1F, 0x27);

    public static I2cDisplay find(Recording rows, Optional<Integer> given) {
        int[] calls = new int[ADDRESSES];
        int[] controlBytes = new int[ADDRESSES];
        boolean[] answered = new boolean[ADDRESSES];
        I2cBytes bytes = new I2cBytes();
        boolean first = false;
        for (int row = 0; row < Math.min(rows.size(), ROWS); row++) {
            if (bytes.step(rows.time(row), rows.state(row)) && !bytes.reading) {
                calls[bytes.address] += bytes.isAddress ? 1 : 0;
                answered[bytes.address] |= bytes.isAddress && bytes.acknowledged;
                controlBytes[bytes.address] +=
                        first && !bytes.isAddress && I2cReceiver.isControlByte(bytes.value) ? 1 : 0;
                first = bytes.isAddress;
            }
        }
        // A scan calls each address once or twice. A driver calls its own again and again.
        int called = IntStream.range(0, ADDRESSES)
                .filter(address -> calls[address] > 0
                        && (isUsual(address) || (SLIPS.contains(address) && !answered[address] && calls[address] > 2)))
                .boxed()
                .max(Comparator.comparingInt((Integer address) -> controlBytes[address])
                        .thenComparingInt(address -> calls[address])
                        .thenComparing(address -> answered[address]))
                .orElse(-1);
        // Modules are marked 78 or 7A, which is the address with the R/W bit after it.
        int address = given.map(typed -> isUsual(typed >> 1) && !answered[typed] ? typed >> 1 : typed)
                .orElse(called);
        int answering = IntStream.rangeClosed(FIRST, LAST)
                .filter(other -> other != address && answered[other])
                .findFirst()
                .orElse(-1);
        int other = called != address && called >= 0 && controlBytes[called] > 0 ? called : answering;
        return new I2cDisplay(address, address >= 0 && answered[address], other, other >= 0 && answered[other]);
    }

    static boolean isUsual(int address) {
        return address >= FIRST && address <= LAST;
    }
}
