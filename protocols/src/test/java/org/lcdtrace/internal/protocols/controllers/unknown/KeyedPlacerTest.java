package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyedPlacerTest {
    /** Two runs of three bytes, with keys of two words. */
    private static BytePlacer placer(boolean keyInRun, int firstMask, String keys) {
        int[] masks = {firstMask, 0x1FF};
        Writes words = Samples.writes(keys, true);
        return new KeyedPlacer(
                masks, keyInRun, 3, List.of(KeyedPlacer.key(masks, words, 0), KeyedPlacer.key(masks, words, 2)));
    }

    @ParameterizedTest
    @CsvSource({
        "B1 10 d0*3, - - 0 1 2",
        "AF B0 10 d0*4, - - - 3 4 5 -",
        "B2 10 d0, - - -",
        "10 B1 d0, - - -",
        "B1 10 d0 AF d0, - - 0 - -",
        "d0 d0, - -"
    })
    void dataGoesWhereTheWordsBeforeItSay(String script, String places) {
        assertThat(Samples.places(placer(false, 0x1FF, "B1 10 B0 10"), script)).isEqualTo(places);
    }

    @ParameterizedTest
    @CsvSource({"80 d2, - 4, 1", "C0 d2, - 4, 1", "80 d1 d0, - 1 2, 0", "81 d2, - -, 0", "80 d3, - -, 0"})
    void aKeyWithinTheRunPlacesItLateAndIgnoresMaskedBits(String script, String places, int late) {
        BytePlacer placer = placer(true, 0x1BF, "80 d1 80 d2");
        assertThat(Samples.places(placer, script)).isEqualTo(places);
        assertThat(placer.lateWords()).isEqualTo(late);
    }

    @Test
    void aCopyGoesOnAloneFromWithinAKey() {
        BytePlacer placer = placer(false, 0x1FF, "B1 10 B0 10");
        Samples.places(placer, "B0");
        BytePlacer copy = placer.copy();
        assertThat(Samples.places(placer, "B1 10 d0*40")).startsWith("- - 0 1 2");
        assertThat(Samples.places(copy, "10 d0")).isEqualTo("- 3");
    }
}
