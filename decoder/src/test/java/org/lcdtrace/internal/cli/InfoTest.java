package org.lcdtrace.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;

class InfoTest {
    @Test
    void aLoneClockHasItsChangesCounted() {
        String csv = IntStream.range(0, 1000)
                .mapToObj(row -> row + "e-5," + row % 2 + "\n")
                .collect(Collectors.joining("", "Time [s],A\n", ""));
        assertThat(Runs.cliWith(csv, "", Map.of(), "info", "-").out()).contains("999 changes", "100 kHz");
    }

    @Test
    void rawSamplesMayHaveThreeBytes() {
        assertThat(Runs.cliWith("aaaaabaabaaa", "", Map.of(), "info", "-", "--binary=24", "--samplerate=1M")
                        .out())
                .contains("24 bits", "D23", "2 changes");
    }
}
