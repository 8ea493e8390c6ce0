package org.lcdtrace.internal.protocols.table;

import org.lcdtrace.internal.protocols.emulation.RegisterKey;

/** What a register means to the code that draws and advises. A flag is on at 1. */
public enum RegisterRole implements RegisterKey {
    // The pointer and its window, in cells of the RAM.
    X,
    Y,
    X_FIRST,
    X_LAST,
    Y_FIRST,
    Y_LAST,
    /** The pointer counts down while one of these is 0. */
    X_RISES,
    Y_RISES,
    /** It chooses among the ways that the pointer moves. */
    ADDRESSING,

    // Any panel.
    DISPLAY,
    ASLEEP,
    INVERSE,
    MIRROR_X,
    MIRROR_Y,
    /** The supply for the glass, which is off at 0. */
    POWER,
    /** One less than the lines that are scanned. */
    LAST_LINE,
    START_ROW,
    SCROLLING,
    FIXED_ROWS,

    // A scanned panel.
    ALL_ON,
    CONTRAST,
    OFFSET,
    COM_ALTERNATE,
    COM_SWAP,
    ZOOM,
    LOCKED,
    OTHER_COMMANDS,
    RATIO,
    BIAS,
    CLOCK_RATE,
    CLOCK_DIVIDER,
    /** A supply that most modules do without. */
    CONVERTER,
    SCROLL_FIRST_PAGE,
    SCROLL_LAST_PAGE,
    SCROLLS_SIDEWAYS,
    SCROLL_STEP,
    SHIFT_FIRST_PAGE,
    SHIFT_LAST_PAGE,

    // A colour panel.
    SWAP_XY,
    BOTTOM_UP,
    BGR,
    PIXEL_FORMAT,
    /** How a pixel of 18 bits is split over the strobes of the 16-bit bus. */
    PIXEL_SPLIT,
    LOW_BYTE_FIRST,
    LOW_BYTE_FIRST_ON_PARALLEL,
    IDLE,
    TEARING,
    PARTIAL,
    PARTIAL_FIRST,
    PARTIAL_LAST,
    SCROLL_ROWS,
    /** In groups of eight lines: one less than those that are driven, and the first of them. */
    LINE_GROUPS,
    FIRST_LINE_GROUP,
    /** Each of these five undoes the flag that it is named after, while it differs from its reset value. */
    OTHER_MIRROR_X,
    OTHER_MIRROR_Y,
    OTHER_SWAP_XY,
    OTHER_BGR,
    OTHER_INVERSE,
    /** These two mirror the finished picture. */
    FLIP_X,
    FLIP_Y,

    // E-paper.
    BLACK_AND_WHITE,
    REFRESH_SHOWS,
    QUICK_REFRESH,
    FIRST_BLANK,
    FIRST_INVERTED,
    SECOND_BLANK,
    SECOND_INVERTED,
    NARROW,
    PATTERN,
    LOSES_RAM,
    SIZE,
    WIDTH,
    HEIGHT,
    /** The refresh follows the tables that the driver loads, and not the chip's own. */
    OWN_WAVEFORM,

    /** The next activation replaces the driver's waveform with the chip's own. */
    LOADS_WAVEFORM,

    /** The outputs float while this is 0. */
    BOOSTER,

    /** The chip resets when this is 0. */
    RUNNING;

    static final int COUNT = values().length;
}
