package org.lcdtrace.internal.protocols.emulation;

import org.jspecify.annotations.Nullable;

/** An emulator whose picture is turned clockwise, for viewing. */
public final class TurnedController extends WrappedController {
    private final int quarters;
    private @Nullable Glass upright;
    /** Kept for its size, since a glass is slow to draw. */
    private @Nullable Glass measured;

    public TurnedController(Controller chip, int quarters) {
        super(chip);
        this.quarters = quarters;
    }

    @Override
    public Glass glass() {
        return chip.glass().turned(quarters);
    }

    @Override
    public void update(Glass glass, Instruction executed) {
        if (upright == null) {
            upright = chip.glass();
            glass.become(glass());
            return;
        }
        chip.update(upright, executed);
        upright.turnChangesOnto(glass, quarters);
    }

    @Override
    public Controller copy() {
        return new TurnedController(chip.copy(), quarters);
    }

    @Override
    public @Nullable Box window() {
        Box window = chip.window();
        if (window == null) {
            return null;
        }
        if (measured == null) {
            measured = chip.glass();
        }
        return window.turned(quarters, measured.width(), measured.height());
    }
}
