package org.lcdtrace.internal.protocols.controllers.ks0108;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;

class ChipSelectTest {

    @ParameterizedTest
    @CsvSource({"low,011,101,110", "high,100,010,001", "encoded,00,01,10"})
    void selectSchemesReachTheirChips(String scheme, String left, String middle, String right) {
        ParallelHost host = ParallelHost.eightBits(Stream.of("E", "RS", "CS1", "CS2", "CS3")
                .limit(2 + left.length())
                .toArray(String[]::new));
        List<String> picture = Drivers.picture(192, 64, 1);
        Drivers.drawKs0108(
                host,
                picture,
                Stream.of(left, middle, right)
                        .map(levels -> levels.chars().map(c -> c - '0').toArray())
                        .toArray(int[][]::new));
        assertThat(Replay.of(host, "ks0108-192x64", "cs=" + scheme).picture().dotRows())
                .isEqualTo(picture);
    }
}
