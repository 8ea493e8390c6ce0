package org.lcdtrace;

/** Whether the display should work. A firmware can meet every limit, and so {@link Verdict#PASS}, and still show nothing. */
public enum Outlook {
    /** Nothing in the capture speaks against it. */
    HEALTHY,

    /** A limit or a rule is broken, but only such as working drivers break too. */
    MARGINAL,

    /** The capture cannot tell: it is too slow, has too few probes, or is of a chip that is not known. */
    UNKNOWN,

    /** There is a cause that would show on the glass. */
    FAULTY
}
