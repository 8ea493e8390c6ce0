package org.lcdtrace.internal.protocols.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lcdtrace.internal.traces.rows.Recording;

/** The bytes that the host writes to each device on an I2C bus, for a look ahead. */
public final class I2cWrites {
    /** Stands before the bytes of each transaction. */
    public static final int BEGIN = -1;

    private I2cWrites() {}

    /** By address, the busiest device first. One that never acknowledges counts too. */
    public static Map<Integer, List<Integer>> byAddress(Recording rows, int mostRows) {
        I2cBytes bytes = new I2cBytes();
        Map<Integer, List<Integer>> writes = new TreeMap<>();
        for (int row = 0; row < Math.min(rows.size(), mostRows); row++) {
            if (bytes.step(rows.time(row), rows.state(row)) && !bytes.reading) {
                List<Integer> written = writes.computeIfAbsent(bytes.address, address -> new ArrayList<>());
                written.add(bytes.isAddress ? BEGIN : bytes.value);
                if (bytes.isAddress && bytes.acknowledged) {
                    written.add(BEGIN); // so that a device which answers is busier than one which does not
                }
            }
        }
        Map<Integer, List<Integer>> sorted = new LinkedHashMap<>();
        writes.entrySet().stream()
                .sorted(Comparator.comparingInt(device -> -device.getValue().size()))
                .forEachOrdered(device -> sorted.put(device.getKey(), device.getValue()));
        return sorted;
    }
}
