package org.lcdtrace.internal.protocols.emulation;

import java.util.function.Supplier;

/** An emulator whose supply is probed. When that goes, it starts over knowing nothing. */
public final class PoweredController extends WrappedController {
    private final Supplier<Controller> fresh;

    public PoweredController(Controller first, Supplier<Controller> fresh) {
        super(first);
        this.fresh = fresh;
    }

    @Override
    void powerOff() {
        chip = fresh.get();
    }

    @Override
    public Controller copy() {
        return new PoweredController(chip.copy(), fresh);
    }
}
