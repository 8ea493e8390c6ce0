package org.lcdtrace.internal.protocols.controllers.st7032;

import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;
import org.lcdtrace.internal.protocols.emulation.Registers;

/** The ST7032's booster, follower and contrast, which make the voltage that drives the glass (p42). */
final class DriveCircuits {
    private static final String INIT =
            "Send 39, 14, 70, 56 and 6C (at 5 V: 39, 14, 79, 50 and 6C), wait 200 ms, and send 38.";
    static final Finding CONTRAST = Hints.CONTRAST
            .atOdds(60)
            .advising("After 39, send 70 and 56 at 3.3 V, or 79 and 50 at 5 V. Then adjust the low digit of 7x.");
    static final Finding MAY_NEED_DRIVE = Hints.PANEL_DRIVE
            .atOdds(30)
            .showingAs(Symptom.BLANK)
            .causing("An ST7032 takes the same traffic, and stays blank without them.")
            .advising("If the chip is an ST7032, give it its own init. " + INIT);

    static final RegisterSet REGISTERS = new RegisterSet();
    private static final Register QUARTER_BIAS = REGISTERS.add("Bias and oscillator", "BS");
    private static final Register OSCILLATOR = REGISTERS.add("Bias and oscillator", "F");
    private static final Register ICONS = REGISTERS.add("Power, icons and contrast", "Ion");
    private static final Register BOOSTER = REGISTERS.add("Power, icons and contrast", "Bon");
    private static final Register CONTRAST_HIGH = REGISTERS.add("Power, icons and contrast", "C5-4");
    private static final Register FOLLOWER = REGISTERS.add("Follower control", "Fon");
    private static final Register GAIN = REGISTERS.add("Follower control", "Rab");
    private static final Register CONTRAST_LOW = REGISTERS.add("Contrast set", "C3-0");

    private final Registers registers;

    DriveCircuits(Registers registers) {
        this.registers = registers;
    }

    void set(St7032Operation operation, Instruction command) {
        Instruction setter = command.copyAs(operation);
        switch (operation) {
            case OSCILLATOR -> {
                registers.setFlags(setter, 3, QUARTER_BIAS);
                registers.set(OSCILLATOR, command.value & 7, setter);
            }
            case POWER -> {
                registers.setFlags(setter, 3, ICONS, BOOSTER);
                registers.set(CONTRAST_HIGH, command.value & 3, setter);
            }
            case FOLLOWER -> {
                registers.setFlags(setter, 3, FOLLOWER);
                registers.set(GAIN, command.value & 7, setter);
            }
            default -> registers.set(CONTRAST_LOW, command.value & 0xF, setter);
        }
    }

    /** Takes the first character that was written, and whether the capture has the init. */
    void finish(Instruction text, boolean sawInit, Diagnostics diagnostics) {
        Advice advice = new Advice(diagnostics, registers);
        Instruction follower = registers.setter(FOLLOWER);
        if (follower != null && !registers.isOn(FOLLOWER)) {
            advice.give(
                    Findings.DISPLAY_OFF,
                    FOLLOWER,
                    "the voltage follower is switched off by command " + follower.hex(),
                    "Send 6C while IS is 1. Before a CGRAM address, send 38.");
        } else if (sawInit && follower == null) {
            advice.give(
                    Findings.DISPLAY_OFF.advising(INIT),
                    text,
                    "text is written, but the voltage follower is never switched on (6C after 39)");
        } else if (level() != Controller.UNKNOWN) {
            advice.give(
                    CONTRAST,
                    text,
                    "the contrast is " + level() + " of 63, and the booster, which a 3.3 V supply needs, is "
                            + (registers.isOn(BOOSTER) ? "on" : "off"));
        } else if (sawInit) {
            advice.give(
                    CONTRAST,
                    text,
                    registers.isKnown(BOOSTER)
                            ? "the contrast's low bits (7x) are never set"
                            : "the booster and the contrast's high bits (5x) are never set");
        }
    }

    private int level() {
        return (registers.isKnown(CONTRAST_HIGH) && registers.isKnown(CONTRAST_LOW))
                ? registers.get(CONTRAST_HIGH) << 4 | registers.get(CONTRAST_LOW)
                : Controller.UNKNOWN;
    }
}
