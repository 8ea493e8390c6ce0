package org.lcdtrace.internal.protocols.module;

import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.adapter.ControlBytes;
import org.lcdtrace.internal.protocols.adapter.I2cDisplay;
import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.rows.Recording;

/** A display that sits on I2C itself. */
public final class ControlByteBus extends BusType {
    public static final ControlByteBus I2C = new ControlByteBus();

    private static final int ROWS_FOR_PROOF = 20_000;
    private static final int FEWEST_EDGES = 64;

    private ControlByteBus() {
        super(
                "i2c",
                "I2C",
                Protocol.I2C,
                List.of(
                        BusPin.required(PinLabel.SCL, PinLabel.SCLK),
                        BusPin.required(PinLabel.SDA, PinLabel.SID),
                        BusPin.RESET));
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        I2cDisplay display = I2cDisplay.find(start, setup.option(ModuleOption.I2C_ADDRESS));
        return (context, sink) -> {
            if (display.address() >= 0 && setup.option(ModuleOption.I2C_ADDRESS).isEmpty()) {
                context.diagnostics()
                        .assume("The display is taken to be the device at I2C address "
                                + Hex.address(display.address(), 2)
                                + ". If this picture is noise, give the right one with --i2c-address.");
            }
            return new ControlBytes(context, display, sink);
        };
    }

    /** Pins marked SCL and SDA are often SPI. */
    @Override
    public boolean needsProof() {
        return true;
    }

    @Override
    public boolean looksLike(ChannelActivity activity, Wiring wiring) {
        Recording rows = activity.asPins(wiring, Integer.MAX_VALUE, ROWS_FOR_PROOF);
        I2cBytes bytes = new I2cBytes();
        int whole = (int) IntStream.range(0, rows.size())
                .filter(row -> bytes.step(rows.time(row), rows.state(row)))
                .count();
        return rows.size() < FEWEST_EDGES || (whole * (long) FEWEST_EDGES > rows.size() && 4 * bytes.broken <= whole);
    }

    /** Few other devices have these addresses and a valid control byte in each write. */
    @Override
    public double framingEvidence(int transfers) {
        return Math.min(transfers, 8) * 2.5;
    }
}
