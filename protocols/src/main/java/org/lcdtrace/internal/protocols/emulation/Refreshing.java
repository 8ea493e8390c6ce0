package org.lcdtrace.internal.protocols.emulation;

/** An operation of a chip whose glass changes only when it is told to. */
public interface Refreshing extends Operation {
    /** Whether this instruction brought the RAM to the glass. */
    boolean refreshed(Instruction instruction);
}
