package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsTest {
    @ParameterizedTest
    @CsvSource({
        "15 d0 d7 75 d0 d3 5C d0*32, 8, 4, 32",
        "21 02 09 22 04 07 d0*96, 24, 12, 96",
        "2A d0 dFC d1 d3 2B d0 d0 d0 d3 2C d0*64, 16, 8, 64",
        "44 dFC d0 d3 d1 45 d0 d0 d3 d0 24 d0*32, 8, 4, 32",
        "15 d0 d7 75 d0 d3 5C d0*32 15 d8 dF 75 d2 d5 5C d0*32, 16, 6, 96"
    })
    void findsTheFrameThatFilledWindowsCoverBothWaysRound(String script, int rowBytes, int turnedRowBytes, int size) {
        List<Plan> plans = Windows.plans(Samples.writes(script, true));
        assertThat(plans).extracting(Plan::runLength).containsExactly(rowBytes, turnedRowBytes);
        assertThat(plans).extracting(plan -> plan.placer().size()).containsOnly(size);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "15 d0 d7 75 d0 d3 5C d0*33",
                "15 d0 d7 75 d0 d3 5C d0*128",
                "15 d0 d7 15 d0 d3 5C d0*32",
                "15 d0 d7 75 d0 d3 5C d0*32 40 d0*500"
            })
    void findsNoneUnlessTwoCommandsAccountForTheBulk(String script) {
        assertThat(Windows.plans(Samples.writes(script, true))).isEmpty();
    }
}
