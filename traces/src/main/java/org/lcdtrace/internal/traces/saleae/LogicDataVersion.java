package org.lcdtrace.internal.traces.saleae;

/** The known layouts of a Logic 1 session. They store samples alike, but number the kinds of object differently. */
enum LogicDataVersion {
    OLDER(10, 28),
    NEWER(21, 22);

    /** The second number of the header, and of the first block. */
    static final int OPENING = 84;

    /** Starts the header, and follows the first use of each kind of object. */
    final int mark;

    /** Starts each channel's block. */
    final int block;

    LogicDataVersion(int mark, int block) {
        this.mark = mark;
        this.block = block;
    }

    /** The bytes that start the first channel's block, one in each character. */
    String firstBlock() {
        return new String(new char[] {1, (char) block, 1, OPENING, 1, (char) mark});
    }
}
