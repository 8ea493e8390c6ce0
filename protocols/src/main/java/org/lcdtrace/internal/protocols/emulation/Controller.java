package org.lcdtrace.internal.protocols.emulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.WriteRun;

/** An emulator whose state starts unknown, and becomes known only by what crosses the bus. */
public abstract class Controller {
    /** A register that the capture has not shown. */
    public static final int UNKNOWN = -1;

    /** Executes a transfer, and fills in what it meant. */
    public final void execute(Instruction instruction, Diagnostics diagnostics) {
        instruction.address = Instruction.NONE;
        instruction.argument = Instruction.NONE;
        instruction.character = 0;
        instruction.parameter = 0;
        instruction.awaitsMore = false;
        instruction.ready = false;
        instruction.busy = false;
        instruction.offRam = false;
        instruction.refreshes = false;
        if (instruction.powerOff) {
            instruction.operation = CommonOperation.POWER_OFF;
            powerOff();
        } else if (instruction.partial) {
            instruction.operation = instruction.reset ? CommonOperation.RESET : PartialOperation.of(instruction);
        } else if (instruction.reset) {
            instruction.operation = CommonOperation.RESET;
            reset();
        } else if (instruction.unknown != 0 && instruction.isCommand()) {
            instruction.operation = CommonOperation.UNREADABLE;
            loseAddress(instruction.chips);
        } else {
            instruction.operation = perform(instruction, diagnostics);
        }
    }

    /**
     * Stores a run of pixels at once, and turns the write before it into their last. Returns false, and does nothing, unless
     * each would be the same operation as that write and raise no finding.
     */
    protected boolean store(Instruction write, WriteRun run) {
        return false;
    }

    protected abstract Operation perform(Instruction instruction, Diagnostics diagnostics);

    protected abstract void reset();

    /** Only a {@link PoweredController} is ever told. */
    void powerOff() {}

    protected abstract void loseAddress(int chips);

    /** Reports the faults that only the whole capture shows. */
    public abstract void finish(Diagnostics diagnostics);

    /** Reports those faults as they stand so far, and changes nothing. */
    public void review(Diagnostics diagnostics) {
        finish(diagnostics);
    }

    public abstract Picture picture();

    /** The part of the glass that data now goes to. Null if there is no window, or it is unknown or does not show. */
    public @Nullable Box window() {
        return null;
    }

    /** False where the traffic of an unknown chip holds none. The glass is then a stand-in, and is not to be shown. */
    public boolean hasPicture() {
        return true;
    }

    /** What the glass would show if the display were on. */
    public Picture litPicture() {
        Controller lit = copy();
        lit.light();
        return lit.picture();
    }

    /** Does what the commands that light the display would. */
    protected abstract void light();

    /** Brings a glass that showed the moment before an instruction up to date, and marks the dots that change. */
    public void update(Picture picture, Instruction executed) {
        if (!repaint(picture, executed)) {
            picture.become(picture());
        }
    }

    /** Paints only what an instruction changed. Returns false if that may be anything. */
    protected boolean repaint(Picture picture, Instruction executed) {
        return false;
    }

    /** What the picture takes for granted at this moment. */
    public abstract List<String> assumptions();

    public abstract List<StateLine> registers();

    public abstract List<Memory> memories();

    public abstract Controller copy();

    protected static Operation undefined(Instruction instruction, Diagnostics diagnostics) {
        diagnostics.report(
                Findings.UNDEFINED_COMMAND, instruction, () -> "0x" + instruction.hex() + " is no instruction");
        return CommonOperation.UNDEFINED;
    }
}
