package org.lcdtrace.internal.protocols.controllers.ks0108;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;

class Ks0108Test {
    private static final String INIT = "@7 3F C0 B8 40 d00*64 @1 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3E            | Display on/off D=0: display off
            45            | Set Y address Y=5
            BB            | Set page X=3
            C9            | Display start line Z=9
            sA0           | Read status BUSY=1 OFF=1 RESET=0: busy
            BA 43 d01     | Write data: page 2, Y 3
            43 r00        | Read data: dummy: loads the output latch
            43 r00 r00    | Read data: page 0, Y 3
            RST           | Reset: reset pin low
            """)
    void everyInstructionReadsLikeTheDatasheet(String script, String line) {
        assertThat(new Bench("ks0108-192x64", INIT + script).last.describe()).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d01 d02                   | 0   | 0  | #./.#
            7F d01 d02                | 0   | 0  | ../#.
            @6 d01                    | 63  | 0  | .#.
            @6 d01                    | 127 | 0  | .#.
            B9 d01                    | 0   | 7  | ../#?
            d02 C1                    | 0   | 0  | #.
            d01 C1                    | 0   | 62 | ??/#.
            d01 3E                    | 0   | 7  | ../..
            d01 C5 RST 3F             | 0   | 0  | #.
            d01 RST 3F d00            | 0   | 0  | ??
            d01 RST 3F B9 d00         | 0   | 0  | #.
            B9 40 r00 r03             | 0   | 8  | #?/#?/.?
            d01 40 r00 r00 d03        | 0   | 0  | ..#
            """)
    void dotsLandWhereTheCountersSay(String script, int x, int y, String dots) {
        assertThat(new Bench("ks0108-192x64", INIT + script).dots(x, y, dots)).isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d11 d22 40 rFF r11 r22       | none
            d11 d22 40 rFF r11 40 r22    | none
            d11 d22 40 rFF r22           | read-mismatch
            s00 3E s20 s80 s30           | none
            s20                          | read-mismatch
            @3 s00                       | bus-contention
            @3 r00                       | bus-contention
            80                           | undefined-command
            @3 d01*8 @5 d02*8            | select-stuck
            """)
    void readsAndFaults(String script, String findings) {
        assertThat(new Bench("ks0108-192x64", INIT + script).findings()).isEqualTo(findings);
    }
}
