package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.List;

/**
 * The runs of one frame, joined. They are all of one length.
 *
 * @param mayHaveFraming whether bytes at a run's ends may be addresses or padding
 * @param windowWidth the width in dots if windows gave it, or else 0
 */
@SuppressWarnings("ArrayRecordComponent") // Frames are large, and are never compared.
record FrameBytes(
        byte[] bytes, int runLength, List<Integer> suggestedRowBytes, boolean mayHaveFraming, int windowWidth) {
    int runs() {
        return bytes.length / runLength;
    }
}
