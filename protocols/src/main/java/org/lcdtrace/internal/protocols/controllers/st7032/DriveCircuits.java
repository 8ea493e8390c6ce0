package org.lcdtrace.internal.protocols.controllers.st7032;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The ST7032's booster, follower and contrast, which make the voltage that drives the glass (p42). */
final class DriveCircuits {
    private static final String INIT =
            "Send 39, 14, 70, 56 and 6C (at 5 V: 39, 14, 79, 50 and 6C), wait 200 ms, and send 38.";
    static final Finding FOLLOWER_OFF = Findings.DISPLAY_OFF.advising(INIT);
    static final Finding CONTRAST = Hints.CONTRAST
            .atOdds(60)
            .advising("After 39, send 70 and 56 at 3.3 V, or 79 and 50 at 5 V. Then adjust the low digit of 7x.");
    static final Finding MAY_NEED_DRIVE = Hints.PANEL_DRIVE
            .atOdds(30)
            .showingAs(Symptom.BLANK)
            .causing("An ST7032 takes the same traffic, and stays blank without them.")
            .advising("If the chip is an ST7032, give it its own init. " + INIT);

    /* The last command of each kind. */
    private int oscillator = Controller.UNKNOWN;
    private int power = Controller.UNKNOWN;
    private int follower = Controller.UNKNOWN;
    private int contrast = Controller.UNKNOWN;
    private @Nullable Instruction followerCommand;

    DriveCircuits copy() {
        DriveCircuits copy = new DriveCircuits();
        copy.oscillator = oscillator;
        copy.power = power;
        copy.follower = follower;
        copy.contrast = contrast;
        return copy;
    }

    void set(St7032Operation operation, Instruction command) {
        switch (operation) {
            case OSCILLATOR -> oscillator = command.value;
            case POWER -> power = command.value;
            case FOLLOWER -> {
                follower = command.value;
                followerCommand = command.copyAs(operation);
            }
            default -> contrast = command.value;
        }
    }

    /** Takes the first character that was written, and whether the capture has the init. */
    void finish(Instruction text, boolean sawInit, Diagnostics diagnostics) {
        if (followerCommand != null && !Hex.bit(follower, 3)) {
            diagnostics.report(
                    FOLLOWER_OFF.advising("Send 6C while IS is 1. Before a CGRAM address, send 38."),
                    followerCommand,
                    () -> "the voltage follower is switched off by command " + Hex.of(follower, 2));
        } else if (sawInit && follower == Controller.UNKNOWN) {
            diagnostics.report(
                    FOLLOWER_OFF,
                    text,
                    () -> "text is written, but the voltage follower is never switched on (6C after 39)");
        } else if (diagnostics.complainsOf(Symptom.BLANK) || diagnostics.complainsOf(Symptom.DARK)) {
            if (power != Controller.UNKNOWN && contrast != Controller.UNKNOWN) {
                diagnostics.report(
                        CONTRAST,
                        text,
                        () -> "the contrast is " + level() + " of 63, and the booster, which a 3.3 V supply needs, is "
                                + Hex.onOff(power, 2));
            } else if (sawInit) {
                diagnostics.report(
                        CONTRAST,
                        text,
                        () -> power == Controller.UNKNOWN
                                ? "the booster and the contrast's high bits (5x) are never set"
                                : "the contrast's low bits (7x) are never set");
            }
        }
    }

    private int level() {
        return (power == Controller.UNKNOWN || contrast == Controller.UNKNOWN)
                ? Controller.UNKNOWN
                : (power & 3) << 4 | (contrast & 0xF);
    }

    private static int flag(int command, int bit) {
        return command == Controller.UNKNOWN ? command : command >> bit & 1;
    }

    List<StateLine> registers() {
        return List.of(
                StateLine.flag("1/4 bias (BS)", flag(oscillator, 3)),
                StateLine.flag("icons (Ion)", flag(power, 3)),
                StateLine.flag("booster (Bon)", flag(power, 2)),
                StateLine.flag("follower (Fon)", flag(follower, 3)),
                StateLine.number("contrast", level()));
    }
}
