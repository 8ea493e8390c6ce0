package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.adapter.I2cReceiver;
import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.rows.Recording;

/** The device on an I2C bus that is written to most, and how it tells commands from data. */
record I2cDevice(int address, Marking marking) {
    /** With a pair of addresses, the device's is the even one. */
    enum Marking {
        CONTROL_BYTE,
        ADDRESS_PAIR,
        NONE
    }

    private static final int ADDRESSES = 128;

    /** One write in so many may lack its control byte. */
    private static final int WRITES_FOR_A_STRAY = 10;

    static I2cDevice find(Recording rows, Optional<Integer> given) {
        int[] written = new int[ADDRESSES];
        int[] writes = new int[ADDRESSES];
        int[] controlBytes = new int[ADDRESSES];
        boolean[] marksData = new boolean[ADDRESSES];
        I2cBytes bytes = new I2cBytes();
        boolean first = false;
        boolean awaitsControl = false;
        boolean single = false;
        for (int row = 0; row < rows.size(); row++) {
            if (!bytes.step(rows.time(row), rows.state(row)) || bytes.reading) {
                continue;
            }
            if (!bytes.isAddress) {
                boolean isControl = awaitsControl && I2cReceiver.isControlByte(bytes.value);
                written[bytes.address]++;
                writes[bytes.address] += first ? 1 : 0;
                controlBytes[bytes.address] += first && isControl ? 1 : 0;
                marksData[bytes.address] |= isControl && (bytes.value & I2cReceiver.DATA) != 0;
                single = awaitsControl ? isControl && (bytes.value & I2cReceiver.CONTINUATION) != 0 : single;
            }
            awaitsControl = bytes.isAddress || (!awaitsControl && single);
            first = bytes.isAddress;
        }
        int address = given.orElseGet(() -> IntStream.range(0, ADDRESSES)
                .reduce((a, b) -> written[b] > written[a] ? b : a)
                .orElseThrow());
        if (marksData[address] && (writes[address] - controlBytes[address]) * WRITES_FOR_A_STRAY <= writes[address]) {
            return new I2cDevice(address, Marking.CONTROL_BYTE);
        }
        return written[address ^ 1] > 0
                ? new I2cDevice(address & ~1, Marking.ADDRESS_PAIR)
                : new I2cDevice(address, Marking.NONE);
    }

    boolean isAt(int called) {
        return address == (marking == Marking.ADDRESS_PAIR ? called & ~1 : called);
    }

    String assumption() {
        return "The display is taken to be the device at I2C address " + Hex.address(address, 2)
                + (marking == Marking.ADDRESS_PAIR
                        ? " and " + Hex.address(address + 1, 2) + ", one for commands and one for data"
                        : "")
                + ". If it is another, give --i2c-address.";
    }
}
