package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowPlacerTest {
    /** The frame is columns 2 to 5 of rows 1 to 3. */
    private static BytePlacer placer(int cellBytes) {
        WindowPlacer.Axis across = new WindowPlacer.Axis(0x15, 1, false, true);
        WindowPlacer.Axis down = new WindowPlacer.Axis(0x75, 1, false, true);
        return new WindowPlacer(
                new WindowPlacer.Commands(across, down, 0x5C, cellBytes), new WindowPlacer.Area(2, 1, 4, 3));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 15 d3 d4 75 d2 d3 5C, 5 6 9 10 5",
        "2, 75 d2 d3 15 d3 d3 5C, 10 11 18 19 10",
        "1, 15 d5 d6 75 d3 d4 5C, 11 - - - 11",
        "1, 15 d1 d2 75 d0 d1 5C, - - - 0 -",
        "1, 15 d3 d4 75 d2 d3 5C d0 15 d2 d2 5C, 4 8 4 8 4",
        "1, 15 d4 d3 75 d2 d3 5C, - - - - -",
        "1, 15 d3 d4 75 d2 d3 5C 81, - - - - -",
        "1, 15 d3 d4 75 d2 5C, - - - - -"
    })
    void dataFillsAValidWindowRoundAndRoundWithinTheFrame(int cellBytes, String header, String places) {
        BytePlacer placer = placer(cellBytes);
        Samples.places(placer, header);
        assertThat(Samples.places(placer, "d0*5")).isEqualTo(places);
    }

    @Test
    void aCopyAtAnyWordGoesOnAsTheOriginalDoes() {
        BytePlacer placer = placer(1);
        StringBuilder places = new StringBuilder();
        for (String word : "15 d3 d4 75 d2 d3 5C d0 d0 d0 d0".split(" ")) {
            BytePlacer copy = placer.copy();
            Samples.places(placer, "15 d0 d0");
            placer = copy;
            places.append(Samples.places(placer, word)).append(' ');
        }
        assertThat(places).hasToString("- - - - - - - 5 6 9 10 ");
    }
}
