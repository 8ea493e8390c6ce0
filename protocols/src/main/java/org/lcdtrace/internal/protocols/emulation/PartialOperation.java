package org.lcdtrace.internal.protocols.emulation;

import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Transfer;

/** A transfer of which too few pins were probed to know what it does. */
enum PartialOperation implements Operation {
    COMMAND("Write command", Role.COMMAND),
    WRITE("Write data", Role.PARAMETER),
    READ("Read data", Role.READ),
    STATUS("Read status", Role.STATUS),
    SOME_WRITE("Write", Role.COMMAND),
    SOME_READ("Read", Role.READ),
    SOME_DATA("Data", Role.PARAMETER),
    SOME_COMMAND("Command or status", Role.COMMAND),
    STROBE("Strobe", Role.COMMAND);

    private final Kind kind;

    PartialOperation(String title, Role role) {
        kind = new Kind(title, role);
    }

    static PartialOperation of(Transfer transfer) {
        if (transfer.registerUnknown) {
            return transfer.directionUnknown ? STROBE : transfer.read ? SOME_READ : SOME_WRITE;
        }
        if (transfer.directionUnknown) {
            return transfer.data ? SOME_DATA : SOME_COMMAND;
        }
        return transfer.read ? (transfer.data ? READ : STATUS) : (transfer.data ? WRITE : COMMAND);
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String effect(Instruction instruction) {
        StringBuilder bits = new StringBuilder("bits ");
        for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
            bits.append(Hex.bit(instruction.unknown, bit) ? '?' : Hex.bit(instruction.value, bit) ? '1' : '0');
        }
        return instruction.unknown == 0xFF ? "" : bits.toString();
    }
}
