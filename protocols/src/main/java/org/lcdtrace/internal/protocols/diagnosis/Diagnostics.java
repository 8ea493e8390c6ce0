package org.lcdtrace.internal.protocols.diagnosis;

import java.util.function.Supplier;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;

/** Where buses and emulators report. Details are suppliers, since most are never printed. */
public interface Diagnostics {
    /** For passes that only decode. */
    Diagnostics NONE = new Diagnostics() {};

    /** A fault on the wires, in the transfer that is under way. */
    default void report(Finding finding, long from, long to, int pins, Supplier<String> detail) {}

    /** A fault in an instruction: the one that is executing, or a copy of an earlier one. */
    default void report(Finding finding, Instruction instruction, Supplier<String> detail) {}

    /** A pulse was taken for a spike, and does not reach the decoder. */
    default void dropped(long from, long to, int pin) {}

    default void assume(String assumption) {}

    /** From this time on, a legal waveform may have been decoded wrongly. */
    default void doubt(long time) {}

    /** A read agreed with the emulator. */
    default void confirm() {}

    /** Compares a read with what the emulator holds, and returns whether they differ. */
    default boolean checkRead(long expected, Instruction read) {
        if (!Cell.contradicts(expected, Cell.of(read))) {
            if (Cell.isKnown(expected) && read.unknown == 0) {
                confirm();
            }
            return false;
        }
        report(Finding.READ_MISMATCH, read, () -> {
            int pins = (Cell.value(expected) ^ read.value) & Cell.knownBits(expected) & ~read.unknown;
            return "read 0x" + read.hex() + ", expected 0x" + Hex.of(Cell.value(expected), 2) + " (" + Pin.names(pins)
                    + (Cell.writer(expected) == 0 ? ")" : ", written by #" + Cell.writer(expected) + ")");
        });
        return true;
    }
}
