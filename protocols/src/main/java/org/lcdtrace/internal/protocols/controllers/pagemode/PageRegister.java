package org.lcdtrace.internal.protocols.controllers.pagemode;

/** The registers that page-mode controllers have, each chip some of them. */
public enum PageRegister {
    DISPLAY("display on", true),
    INVERSE("inverse", true),
    ALL_ON("all dots on", true),
    START_LINE("start line", true),
    REMAP("segment remap", true),
    SCAN("reversed scan", true),
    MULTIPLEX("multiplex ratio", true),
    OFFSET("display offset", true),
    COM_PINS("COM pins", true),
    MODE("addressing mode", true),
    FIRST_COLUMN("first column", false),
    LAST_COLUMN("last column", false),
    FIRST_PAGE("first page", false),
    LAST_PAGE("last page", false),
    ZOOM("zoom", false),
    CONTRAST("contrast", false),
    RATIO("regulator ratio", false),
    BIAS("bias", false),
    CLOCK("clock", false),
    POWER("power", false),
    POWER_DOWN("power down", false),
    EXTENDED("extended set", false),
    LOCKED("command lock", false),
    WRAP("wrap", false),
    SCROLLING("scrolling", false);

    final String title;
    /** Whether a report says so if the picture rests on a guess at it. */
    final boolean isTold;

    PageRegister(String title, boolean isTold) {
        this.title = title;
        this.isTold = isTold;
    }
}
