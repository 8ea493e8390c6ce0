package org.lcdtrace.internal.protocols.diagnosis;

/** What the user sees on the glass. Much traffic is fatal on one glass and fine on another, so only a complaint can make it a cause. */
public enum Symptom {
    BLANK(
            "the supply and the ground at the module, the contrast voltage, the backlight, any reset or select pin that was not probed, and the flat cable"),
    DARK("the contrast voltage or its potentiometer, the supply's level, and the capacitors of the charge pump"),
    GARBLED(
            "the ground between host and module, the length of the wires, the logic levels, the supply's decoupling, and the firmware's own buffer"),
    PARTIAL(
            "the flat cable or the zebra strip, a cracked glass, and whether the module has the size that the driver is given"),
    SHIFTED("whether the module has the glass and the controller that the driver is for"),
    MIRRORED("which way round the glass is mounted, and the module's straps"),
    NEGATIVE("the polariser, the contrast voltage, and whether the glass is of the negative kind"),
    COLOURS("the firmware's own colour values, the flat cable, and the module's straps"),
    FLICKER("the supply's ripple, the backlight's PWM rate, and loose wires");

    private final String offTheBus;

    Symptom(String offTheBus) {
        this.offTheBus = offTheBus;
    }

    /** What else can cause it, as a list in words. */
    public String offTheBus() {
        return offTheBus;
    }
}
