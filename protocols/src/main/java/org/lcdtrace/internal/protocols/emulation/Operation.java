package org.lcdtrace.internal.protocols.emulation;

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

    /** Its name in the datasheet. */
    String title();

    Role role();

    /** Its bit fields or parameters, such as "D=1 C=0 B=0". */
    String fields(Instruction instruction);

    /** What it did, in words. */
    String effect(Instruction instruction);
}
