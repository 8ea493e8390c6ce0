package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.List;

/**
 * One way to gather the traffic into frames.
 *
 * @param placer has taken nothing yet, and is only to be copied
 * @param bytes how many bytes of the traffic it accounts for
 */
record Plan(Evidence evidence, BytePlacer placer, int runLength, List<Integer> suggestedRowBytes, int bytes) {
    /** What, apart from the picture itself, speaks for a display. */
    enum Evidence {
        WINDOWS,
        STEPPING_HEADERS,
        LONG_RUN,
        NONE
    }
}
