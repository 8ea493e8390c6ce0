package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** What the traffic of an unknown chip most likely draws. */
final class Guess {
    static Guess of(Traffic traffic, Wishes wishes) {
        return new Guess();
    }

    boolean isPicture() {
        return false;
    }

    int width() {
        return 0;
    }

    int height() {
        return 0;
    }

    String packing() {
        return "";
    }

    boolean looksLikeADisplay() {
        return false;
    }

    List<String> runnersUp() {
        return List.of();
    }

    Controller newController() {
        return new GuessedChip();
    }
}
