package org.lcdtrace.internal.protocols.panels.colour;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;

/** What a picture takes for granted, because neither the options nor the capture say it. */
final class ColourAssumptions {
    private ColourAssumptions() {}

    static List<String> of(
            Setup setup, Placement placement, ColourSettings state, int madctl, @Nullable PixelRun latest) {
        List<String> assumptions = new ArrayList<>();
        if (setup.option(Placement.UPRIGHT).isEmpty()
                || setup.option(ModuleOption.OFFSET).isEmpty()) {
            assumptions.add("If your picture is turned or mirrored from this one, change --upright from "
                    + Hex.of(placement.upright(), 2)
                    + ", the MADCTL (rotation) value taken as upright. If it is shifted, change --offset from "
                    + placement.glass().x() + "," + placement.glass().y() + ".");
        }
        if (setup.option(ColourPainter.Needs.OPTION).isEmpty()) {
            assumptions.add(
                    "The firmware's first colour settings are taken to suit the glass. If yours swaps red and blue or shows a negative, say what it needs with --colours.");
        }
        if (!state.registers().isKnown(ASLEEP) || !state.registers().isKnown(DISPLAY)) {
            assumptions.add(
                    "The display is taken to be awake, on and not scrolled. If yours is blank or shifted, capture from power-on.");
        }
        if (!state.knowsMadctl()) {
            assumptions.add("The capture sets no rotation, so MADCTL is taken as " + Hex.of(madctl, 2)
                    + ". If this picture is turned, use --rotate or capture from power-on.");
        }
        if (latest != null && latest.format == PixelFormat.WIDE_18 && state.isSplitOpen()) {
            assumptions.add(
                    "Two pixels are taken to have three strobes, as after a reset. If this picture is striped or miscoloured, capture from power-on.");
        }
        return assumptions;
    }
}
