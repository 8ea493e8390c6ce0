package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrangementsTest {
    private static Arrangement fourRunsOfFour(String suffix, int rowBytes) {
        FrameBytes frame = new FrameBytes(new byte[16], 4, List.of(), false, 0);
        return NamedPacking.parse("rows1" + suffix).runsOf(frame).withRowBytes(rowBytes);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 8, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15",
        "+reversed, 4, 12 13 14 15 8 9 10 11 4 5 6 7 0 1 2 3",
        "+trim1-0, 3, 1 2 3 5 6 7 9 10 11 13 14 15",
        "+tiles2, 4, 0 1 4 5 2 3 6 7 8 9 12 13 10 11 14 15",
        "+tiles1+reversed+trim1-1, 2, 13 9 14 10 5 1 6 2"
    })
    void aSuffixOrdersTheBytesAndIsWrittenAsItWasRead(String suffix, int rowBytes, String order) {
        Arrangement rows = fourRunsOfFour(suffix, rowBytes);
        assertThat(IntStream.range(0, rows.rows() * rowBytes)
                        .mapToObj(at -> Integer.toString(rows.index(at % rowBytes, at / rowBytes))))
                .containsExactly(order.split(" "));
        assertThat(rows.isWhole()).isTrue();
        assertThat(rows.suffix()).isEqualTo(suffix);
    }

    @ParameterizedTest
    @CsvSource({"'', 5", "+trim1-0, 8", "+tiles3, 6", "+tiles2, 5", "+tiles2, 6"})
    void bytesOrTilesThatAreLeftOverMakeNoWhole(String suffix, int rowBytes) {
        assertThat(fourRunsOfFour(suffix, rowBytes).isWhole()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"true, ' +trim0-1 +trim1-0 +trim1-1'", "false, ' +trim0-1'"})
    void anAddressIsTrimmedOnlyWhereTheBusMarksNoData(boolean mayHaveFraming, String suffixes) {
        // Each run of 17 is its number, 15 bytes that change every other run, and a byte of padding.
        byte[] bytes = new byte[8 * 17];
        for (int run = 0; run < 8; run++) {
            bytes[17 * run] = (byte) run;
            Arrays.fill(bytes, 17 * run + 1, 17 * run + 16, (byte) (run / 2));
        }
        assertThat(Arrangements.trimmings(new FrameBytes(bytes, 17, List.of(), mayHaveFraming, 0)))
                .extracting(Arrangement::suffix)
                .containsExactlyInAnyOrder(suffixes.split(" "));
    }

    @Test
    void theRowLengthOfOneLongRunIsFoundByItsPeriod() {
        byte[] row = new byte[30];
        new Random(1).nextBytes(row);
        byte[] bytes = new byte[30 * 49];
        IntStream.range(0, bytes.length).forEach(at -> bytes[at] = row[at % 30]);
        assertThat(Arrangements.promising(new FrameBytes(bytes, bytes.length, List.of(), false, 0)))
                .contains(new Arrangement(bytes.length, 1, 0, 0, 0, false, 30));
    }
}
