package org.lcdtrace.internal.traces;

/** Bounds far above real use, so that a damaged file is refused quickly and in a small heap. */
public final class Limits {
    public static final int LINE_BYTES = 1 << 20;
    public static final int VCD_HEADER_BYTES = 32 << 20;
    public static final int SIGNALS = 200_000;
    public static final int CHANNELS = 500_000;
    public static final int CSV_COLUMNS = 10_000;
    public static final int SCOPE_DEPTH = 256;

    /** About 46 days either side of zero: the difference of any two times fits a long. */
    public static final long TIME = 4_000_000_000_000_000_000L;

    public static final String TIME_ADVICE =
            "is more than 46 days from zero. Export the capture with times relative to its start.";

    private Limits() {}
}
