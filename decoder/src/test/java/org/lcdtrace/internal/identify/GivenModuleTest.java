package org.lcdtrace.internal.identify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;

/** Naming the module loses nothing that the traffic shows. */
class GivenModuleTest {
    private static ParallelHost t6963c(int area, int drawnBytes) {
        ParallelHost host = Drivers.startT6963c(ParallelHost.eightBits("WR", "CD"), 0, area);
        Drivers.drawT6963c(host, Drivers.picture(8 * drawnBytes, 4, 1), 0, area);
        return host;
    }

    @ParameterizedTest
    @CsvSource({
        "240x128, 40, 40, 6",
        "240x128, 30, 30, 8",
        "240x64,  32, 30, 8",
        "128x64,  22, 22, 6",
        "128x64,  40, 22, 6",
        "160x128, 27, 27, 6",
        "192x64,  32, 32, 6",
        "192x64,  32, 24, 8",
        "320x240, 40, 40, 8"
    })
    void theBytesInARowShowTheWidthOfACell(String size, int area, int drawnBytes, int cellWidth) {
        Result result = Runs.analyse(t6963c(area, drawnBytes), "t6963c-" + size);
        assertThat(result.picture().cellWidth()).isEqualTo(cellWidth);
        assertThat(result.assumptions().stream().filter(line -> line.contains("--tie FS=0")))
                .hasSize(cellWidth == 6 ? 1 : 0);
    }

    @Test
    void aTiedStrapIsKept() {
        assertThat(Runs.analyse(t6963c(40, 40), "t6963c-240x128", "tie=FS=0")
                        .picture()
                        .cellWidth())
                .isEqualTo(8);
    }
}
