package org.lcdtrace.internal.protocols.emulation;

import org.jspecify.annotations.Nullable;

/** An emulator whose picture is turned clockwise, for viewing. */
public final class TurnedController extends WrappedController {
    private final int quarters;
    private @Nullable Picture upright;
    /** Kept for its size, since a glass is slow to draw. */
    private @Nullable Picture measured;

    public TurnedController(Controller chip, int quarters) {
        super(chip);
        this.quarters = quarters;
    }

    @Override
    public Picture picture() {
        return chip.picture().turned(quarters);
    }

    @Override
    public void update(Picture picture, Instruction executed) {
        if (upright == null) {
            upright = chip.picture();
            picture.become(picture());
            return;
        }
        chip.update(upright, executed);
        upright.turnChangesOnto(picture, quarters);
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
            measured = chip.picture();
        }
        return window.turned(quarters, measured.width(), measured.height());
    }
}
