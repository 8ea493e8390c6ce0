package org.lcdtrace.internal.protocols.emulation;

import org.lcdtrace.internal.protocols.signal.WriteRun;

/** Takes instructions once they are executed. It must not keep the instance. */
@FunctionalInterface
public interface InstructionSink {
    void executed(Instruction instruction);

    /** Whether it can do without the emulator's state between the writes of a run. */
    default boolean takesRuns() {
        return false;
    }

    /** Takes a run that was stored whole. The instruction is its last write, and must be so again afterwards. */
    default void stored(Instruction last, WriteRun run) {
        last.number -= run.size;
        for (int i = 0; i < run.size; i++) {
            last.stepTo(run, i);
            executed(last);
        }
    }
}
