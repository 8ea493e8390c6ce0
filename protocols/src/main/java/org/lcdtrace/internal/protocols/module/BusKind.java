package org.lcdtrace.internal.protocols.module;

import org.lcdtrace.internal.protocols.signal.Pin;

/** How transfers cross the wires. */
public enum BusKind {
    PARALLEL_8("8-bit parallel", Pin.E, Pin.RS.mask() | Pin.DATA),
    PARALLEL_4("4-bit parallel", Pin.E, Pin.RS.mask() | Pin.HIGH_NIBBLE),
    READ_WRITE("8-bit parallel, /WR and /RD", Pin.WR, Pin.CD.mask() | Pin.DATA),
    SERIAL("serial", Pin.SCLK, Pin.SID.mask()),
    I2C("I2C backpack", Pin.SCL, Pin.SDA.mask());

    private final String title;
    private final Pin strobe;
    private final int requiredPins;

    BusKind(String title, Pin strobe, int otherPins) {
        this.title = title;
        this.strobe = strobe;
        this.requiredPins = strobe.mask() | otherPins;
    }

    public String title() {
        return title;
    }

    public Pin strobe() {
        return strobe;
    }

    public int requiredPins() {
        return requiredPins;
    }

    public boolean isEnableStrobed() {
        return strobe == Pin.E;
    }

    public boolean isParallel() {
        return (requiredPins & Pin.DATA) != 0;
    }
}
