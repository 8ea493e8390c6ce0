package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ALL_ON;
import static org.lcdtrace.internal.protocols.table.RegisterRole.BIAS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CONTRAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_COMMANDS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.POWER;
import static org.lcdtrace.internal.protocols.table.RegisterRole.RATIO;

import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The settings of an ST7565 or a relative that can explain a complaint. */
final class LcdHooks extends ScannedHooks {
    private static final int VOLUMES = 64;

    LcdHooks(ScannedController emulator) {
        super(emulator);
    }

    @Override
    void advise(Advice advice) {
        int power = registers.get(POWER);
        if (registers.isOn(OTHER_COMMANDS)) {
            advice.give(
                    Hints.LEFT_ON,
                    OTHER_COMMANDS,
                    "the extension command set is left on, so the usual commands are not run",
                    "Send FE.");
        } else if (registers.isOn(ALL_ON) && !emulator.painter.isLit()) {
            advice.give(
                    Hints.LEFT_ON.showingAs(Symptom.BLANK),
                    ALL_ON,
                    "the chip is left in power save (AE with A5)",
                    "Send A4 AF.");
        }
        if (power != 0 && power != 7) {
            advice.give(
                    Hints.PANEL_DRIVE,
                    POWER,
                    "power control " + Hex.of(0x28 | power, 2) + " leaves the "
                            + (!Hex.bit(power, 2) ? "booster" : !Hex.bit(power, 1) ? "regulator" : "voltage follower")
                            + " off",
                    "Send 2F, unless the glass has a supply of its own.");
        }
        if (registers.isFresh() || registers.isKnown(CONTRAST)) {
            boolean dark = advice.complainsOf(Symptom.DARK);
            int volume = registers.get(CONTRAST);
            int ratio = registers.get(RATIO);
            String bias = registers.isOn(BIAS) ? "1/7 (A3)" : "1/9 (A2)";
            advice.give(
                    Hints.CONTRAST,
                    CONTRAST,
                    "the contrast may be too " + (dark ? "high" : "low") + " for this glass: the electronic volume is "
                            + volume + " of 63, the regulator ratio "
                            + (registers.setter(RATIO) != null ? ratio + " of 7" : "never set") + " and the bias "
                            + bias,
                    "Try 81 " + Hex.of(dark ? volume / 2 : (volume + VOLUMES) / 2, 2) + ", then a "
                            + (dark
                                    ? "lower ratio (down to 20) or the bias A2."
                                    : "higher ratio (up to 27) or the bias A3."));
        }
    }

    @Override
    void adviseOnColumns(Advice advice) {
        int spare = emulator.ram.columns() - mounting.panel().width();
        int other = mounting.firstColumn() == 0 ? spare : 0;
        if (spare > 0 && emulator.setup.option(ModuleOption.OFFSET).isEmpty()) {
            advice.give(
                    Hints.FIRST_COLUMN,
                    MIRROR_X,
                    "the firmware draws from column " + mounting.firstColumn() + ", but the RAM is " + spare
                            + " columns wider than the glass, which may start at column " + other,
                    MountingCheck.startAt(other));
        }
    }
}
