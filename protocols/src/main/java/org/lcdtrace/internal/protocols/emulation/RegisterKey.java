package org.lcdtrace.internal.protocols.emulation;

/** What a register is asked for by: the register itself, or a role that it has. */
public interface RegisterKey {
    int ordinal();
}
