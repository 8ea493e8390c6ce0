package org.lcdtrace.internal.protocols.emulation;

import java.util.List;
import java.util.function.Supplier;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;

/** An emulator whose supply is probed. When that goes, it starts over knowing nothing. */
public final class PoweredController extends Controller {
    private final Supplier<Controller> fresh;
    private Controller chip;

    public PoweredController(Controller first, Supplier<Controller> fresh) {
        chip = first;
        this.fresh = fresh;
    }

    @Override
    void powerOff() {
        chip = fresh.get();
    }

    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        return chip.perform(instruction, diagnostics);
    }

    @Override
    protected void reset() {
        chip.reset();
    }

    @Override
    protected void loseAddress(int chips) {
        chip.loseAddress(chips);
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        chip.finish(diagnostics);
    }

    @Override
    public Glass glass() {
        return chip.glass();
    }

    @Override
    public List<String> assumptions() {
        return chip.assumptions();
    }

    @Override
    public List<Register> registers() {
        return chip.registers();
    }

    @Override
    public List<Memory> memories() {
        return chip.memories();
    }

    @Override
    public Controller copy() {
        return new PoweredController(chip.copy(), fresh);
    }
}
