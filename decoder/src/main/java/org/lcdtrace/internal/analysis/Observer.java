package org.lcdtrace.internal.analysis;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** Watches a pass over a capture. The batch and the instruction are reused, so copy what is to be kept. */
public interface Observer {
    Observer NONE = upTo(Long.MAX_VALUE);

    static Observer upTo(long time) {
        return new Observer() {
            @Override
            public long until() {
                return time;
            }

            @Override
            public boolean followsEachWrite() {
                return false;
            }
        };
    }

    /** Comes first, once the module and its wiring are settled. */
    default void opened(Session session) {}

    /** Gives the live emulator, before anything is executed. */
    default void started(Controller emulator) {}

    /** Comes before the first instruction of each frame, and so ends the frame before it. */
    default void frameBegins() {}

    default void executed(Instruction instruction) {}

    /** If not, the emulator may be ahead of the instruction that is given, and some writes of a run are left out. */
    default boolean followsEachWrite() {
        return true;
    }

    /** Gives rows of pins once they are decoded. */
    default void passed(ChangeBatch batch) {}

    /** A consumer for every violation and finding, or null where the first few will do. */
    default @Nullable Consumer<Occurrence> occurrences() {
        return null;
    }

    /** The pass stops after this time. */
    default long until() {
        return Long.MAX_VALUE;
    }

    /** Whether it writes results while the pass is still running. */
    default boolean printsAsItGoes() {
        return false;
    }

    default boolean wantsHistograms() {
        return false;
    }

    default void finished() {}
}
