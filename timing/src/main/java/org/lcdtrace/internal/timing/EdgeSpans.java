package org.lcdtrace.internal.timing;

/** How long edges take. On an analog channel an edge lasts from one input level to the other. */
public interface EdgeSpans {
    /** When the edges of the row at this time began. */
    long begin(long time);

    long end(long time);
}
