package org.lcdtrace.internal.protocols.adapter;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.protocols.link.I2cLink;
import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.ParallelLink;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.BitShuffle;
import org.lcdtrace.internal.traces.ChangeBatch;
import org.lcdtrace.internal.traces.Recording;

/**
 * A PCF8574 in front of a parallel bus. Its outputs move at the acknowledge of each byte written to it. They are
 * added to the rows in place, so that waveforms show them beside SCL and SDA.
 */
public final class Pcf8574 implements Link {
    private static final int ROWS_FOR_ADDRESS = 400_000;
    private static final long WIRES = ChangeBatch.bothHalves(Pin.maskOf(Pin.SCL, Pin.SDA, Pin.VDD));
    private static final long SUPPLY = ChangeBatch.bothHalves(Pin.VDD.mask());

    private static final long UNWRITTEN = ChangeBatch.state(0, ExpanderWiring.OUTPUTS);
    private static final int READING = Pin.maskOf(Pin.E, Pin.RW);

    private final I2cLink link;
    private final I2cBytes bytes;
    private final BitShuffle toPins;
    private final int address;
    private final ParallelLink module;
    private final Diagnostics diagnostics;

    private long port = UNWRITTEN;
    /** The module's pins as last written. The expander pulls a low one down harder than the chip drives it. */
    private int written;

    private long supply = ChangeBatch.NO_STATE;

    private boolean answered;

    public Pcf8574(LinkContext context, ExpanderWiring wiring, int address, ParallelLink module) {
        link = new I2cLink(context);
        bytes = link.bytes;
        toPins = wiring.shuffle();
        this.address = address;
        this.module = module;
        diagnostics = context.diagnostics();
        if (address >= 0) {
            diagnostics.assume("The backpack is at I2C address " + Hex.address(address, 2) + " (--i2c-address)"
                    + (wiring.equals(ExpanderWiring.USUAL)
                            ? ", wired P0 RS, P1 RW, P2 E, P4-P7 data (--backpack)."
                            : "."));
        }
    }

    /** The expander address whose E moves most; failing that, the one called most; failing that, -1. */
    public static int findAddress(Recording start, ExpanderWiring wiring) {
        BitShuffle toPins = wiring.shuffle();
        I2cBytes bytes = new I2cBytes();
        long[] scores = new long[128];
        int[] last = new int[128];
        int best = -1;
        for (int row = 0; row < Math.min(start.size(), ROWS_FOR_ADDRESS); row++) {
            if (bytes.step(start.time(row), start.state(row)) && !bytes.reading && isExpander(bytes.address)) {
                int pins = toPins.apply(bytes.value);
                if (bytes.isAddress) {
                    scores[bytes.address] += bytes.acknowledged ? 2 : 1;
                } else {
                    boolean onlyEnable = (pins ^ last[bytes.address]) == Pin.E.mask();
                    scores[bytes.address] += onlyEnable ? ROWS_FOR_ADDRESS : 0;
                    last[bytes.address] = pins;
                }
                best = best < 0 || scores[bytes.address] > scores[best] ? bytes.address : best;
            }
        }
        return best;
    }

    /** 20-27 for the PCF8574, 38-3F for the PCF8574A. */
    private static boolean isExpander(int address) {
        return address >> 3 == 0x20 >> 3 || address >> 3 == 0x38 >> 3;
    }

    @Override
    public void accept(ChangeBatch batch) {
        for (int i = 0; i < batch.size; i++) {
            long time = batch.times[i];
            long state = batch.states[i];
            if ((state & SUPPLY) != supply) {
                supply = state & SUPPLY;
                port = UNWRITTEN;
                module.step(time, port | supply);
            }
            if (link.step(time, state) && bytes.address == address) {
                take(time);
                module.step(time, port | supply);
            }
            batch.states[i] = (state & WIRES) | port;
        }
    }

    private void take(long time) {
        int pins = toPins.apply(bytes.value);
        if (bytes.isAddress) {
            answered = bytes.acknowledged;
            if (!answered) {
                missingAck(time, "address " + Hex.address(address, 2));
            }
        } else if (!answered) {
            return;
        } else if (bytes.reading) {
            if ((written & READING) == READING) {
                read(time, pins);
            }
        } else if (bytes.acknowledged) {
            written = pins;
            // While the chip drives the data lines, only a read of the port shows them.
            port = ChangeBatch.state(pins, (pins & READING) == READING ? Pin.HIGH_NIBBLE : 0);
        } else {
            missingAck(time, "data byte " + Hex.address(bytes.value, 2));
        }
    }

    private void read(long time, int pins) {
        int masked = Pin.HIGH_NIBBLE & ~written;
        port = ChangeBatch.state((written & ~Pin.DATA) | (pins & Pin.DATA), masked);
        // A poll needs only the busy flag.
        if (Pin.RS.in(written) ? masked != 0 : Pin.DB7.in(masked)) {
            diagnostics.reportPins(
                    AdapterFindings.MASKED_READ,
                    bytes.startedAt,
                    time,
                    masked,
                    names -> "the port is read with " + names + " written low");
        }
    }

    private void missingAck(long time, String what) {
        diagnostics.report(
                AdapterFindings.MISSING_ACK, bytes.startedAt, time, Pin.SDA.mask(), () -> "no ACK for " + what);
    }

    @Override
    public void finish(long end) {
        module.finish(end);
    }
}
