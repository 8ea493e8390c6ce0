package org.lcdtrace.internal.protocols.emulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.signal.WriteRun;

/** An emulator that passes everything on to another. */
abstract class WrappedController extends Controller {
    Controller chip;

    WrappedController(Controller chip) {
        this.chip = chip;
    }

    @Override
    void powerOff() {
        chip.powerOff();
    }

    @Override
    protected final Operation perform(Instruction instruction, Diagnostics diagnostics) {
        return chip.perform(instruction, diagnostics);
    }

    @Override
    protected final boolean store(Instruction write, WriteRun run) {
        return chip.store(write, run);
    }

    @Override
    protected final void reset() {
        chip.reset();
    }

    @Override
    protected final void loseAddress(int chips) {
        chip.loseAddress(chips);
    }

    @Override
    public final void finish(Diagnostics diagnostics) {
        chip.finish(diagnostics);
    }

    @Override
    public final void review(Diagnostics diagnostics) {
        chip.review(diagnostics);
    }

    @Override
    public Picture picture() {
        return chip.picture();
    }

    @Override
    public void update(Picture picture, Instruction executed) {
        chip.update(picture, executed);
    }

    @Override
    public final List<String> assumptions() {
        return chip.assumptions();
    }

    @Override
    public final List<StateLine> registers() {
        return chip.registers();
    }

    @Override
    public final List<Memory> memories() {
        return chip.memories();
    }

    @Override
    protected final void light() {
        chip.light();
    }

    @Override
    public boolean hasPicture() {
        return chip.hasPicture();
    }

    @Override
    public @Nullable Box window() {
        return chip.window();
    }
}
