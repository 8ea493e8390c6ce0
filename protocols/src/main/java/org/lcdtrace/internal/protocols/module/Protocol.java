package org.lcdtrace.internal.protocols.module;

import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Condition;

/** The kinds of link. Each has a strobe or a clock, and a second pin that no byte can be read without. */
public enum Protocol {
    /** The 6800 style. */
    ENABLE(Pin.E, Pin.RS),
    /** The 8080 style. */
    READ_WRITE(Pin.WR, Pin.CD),
    SPI(Pin.SCLK, Pin.SID),
    I2C(Pin.SCL, Pin.SDA);

    private final Pin strobe;
    private final Pin partner;

    Protocol(Pin strobe, Pin partner) {
        this.strobe = strobe;
        this.partner = partner;
    }

    public Pin strobe() {
        return strobe;
    }

    /** The register select of a parallel bus, or the data line of a serial one. */
    public Pin partner() {
        return partner;
    }

    /** The case of a timing table's rows that are for this kind of bus alone. */
    public Condition condition() {
        return this == SPI ? Condition.SERIAL : this == I2C ? Condition.I2C : Condition.ALWAYS;
    }

    public boolean isParallel() {
        return this == ENABLE || this == READ_WRITE;
    }
}
