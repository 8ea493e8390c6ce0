package org.lcdtrace.internal.protocols.table;

/** What a command can do besides setting registers. A panel acts on those that it has a use for. */
public enum Action {
    // A colour panel. The pixels start at the window's corner, or go on from the pointer.
    WRITE,
    WRITE_ON,
    READ,
    READ_ON,

    // A scanned panel.
    END_MODIFY,
    BEGIN_MODIFY,
    SCROLL,
    SHIFT,
    /** Only an init has this command. */
    INIT,
    /** On a relative this code sets a window, so its parameters run as commands here. */
    RELATIVES_WINDOW,

    // E-paper.
    WRITE_FIRST,
    WRITE_SECOND,
    FILL_FIRST,
    FILL_SECOND,
    REFRESH,
    REFRESH_IF_FILLED,
    POWER_AND_REFRESH,
    /** It loads a waveform. */
    WAVEFORM,
    /** It may be sent while BUSY is active. */
    WHILE_BUSY;

    boolean isAddress() {
        return compareTo(END_MODIFY) <= 0;
    }
}
