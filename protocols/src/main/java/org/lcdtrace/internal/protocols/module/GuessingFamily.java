package org.lcdtrace.internal.protocols.module;

import java.util.List;
import org.lcdtrace.internal.traces.rows.Recording;

/** The family of the chips that no emulator covers. It has no grammar, so only its picture can speak for it. */
public interface GuessingFamily extends Family {
    /** How far it looks ahead, in 64 MB. A frame may come late, and it takes a whole one to guess from. */
    int START_ROWS = 4_000_000;

    /** What some traffic shows.
     *
     * @param setup with the size and the packing of the picture, if there is one
     * @param looksLikeADisplay whether there is a picture, or there are whole blank frames
     * @param runnersUp the next best pictures, each as options
     */
    record Look(
            Setup setup,
            int transfers,
            boolean hasCommandsAndData,
            boolean looksLikeADisplay,
            List<String> runnersUp) {}

    /** Takes rows of pins. The size and the packing that the setup has are kept. */
    Look look(Setup setup, Recording pins);
}
