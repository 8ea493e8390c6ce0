package org.lcdtrace.internal.protocols.emulation;

import com.google.errorprone.annotations.Immutable;
import org.lcdtrace.internal.timing.Condition;

/** A row of a controller's instruction table. */
public interface Operation {
    /** What an operation does, as far as folding, frames and busy times care. */
    enum Role {
        COMMAND,

        /** Sets an address and nothing else. */
        ADDRESS,
        CLEAR,
        HOME,

        /** Stores a byte in memory. */
        WRITE,
        READ,
        STATUS,
        PARAMETER
    }

    /** What an operation is, apart from any one use of it. The title is its name in the datasheet. */
    @Immutable
    record Kind(String title, Role role) {}

    /** The kinds that every controller has, whichever memory they reach. */
    Kind WRITE_DATA = new Kind("Write data", Role.WRITE);

    Kind READ_DATA = new Kind("Read data", Role.READ);

    /** One whose words do not depend on its bytes. */
    static Operation fixed(String title, Role role, String effect) {
        return new FixedOperation(new Kind(title, role), effect);
    }

    Kind kind();

    default String title() {
        return kind().title();
    }

    default Role role() {
        return kind().role();
    }

    /** The case of the busy limit that holds after it. */
    default Condition busyCase() {
        return switch (role()) {
            case CLEAR -> Condition.CLEAR;
            case HOME -> Condition.HOME;
            case WRITE, READ -> Condition.DATA;
            default -> Condition.ALWAYS;
        };
    }

    /** The bits of its opcode that only choose the width of the bus. */
    default int widthBits() {
        return 0;
    }

    /** Its bit fields or parameters, such as "D=1 C=0 B=0". */
    default String fields(Instruction instruction) {
        return "";
    }

    /** What it did, in words. */
    String effect(Instruction instruction);

    /** How a command stands with a chip's datasheet. */
    enum Standing {
        LISTED,
        /** A code that makers use as they like. Drivers copy those from one chip's init to another's. */
        BORROWED,
        LACKED
    }

    default Standing standing(Instruction instruction) {
        return Standing.LISTED;
    }
}
