package org.lcdtrace.internal.traces.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.RandomWave;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.Reads;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.rows.Recording;

class VcdTest {
    private static final String HEADER =
            "$timescale 1ns $end $var wire 1 ! a $end $var wire 4 \" d [3:0] $end $enddefinitions $end\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#0 0! b0 " #5 1! b101 "'                           | 0:00000 5000:11010
            '#0 x! bx " #1 z! bz1 " #2 0! b1x "'                | 0:xxxxx 1000:x1xxx 2000:0x100
            '#0 U! bUUUU " #1 H! bLHW- "'                       | 0:xxxxx 1000:1xx10
            '$dumpvars 1! b0 " #3 0!'                           | 0:10000 3000:00000
            '#7 1! b0 " #7 0! #7 1! #9 0!'                      | 7000:10000 9000:00000
            '#0.0 0! b0 " #2.5 1!'                              | 0:00000 2500:10000
            '#0 0! b0 " #1 $dumpoff $end #2 $dumpon 1! b1 " $end' | 0:00000 1000:xxxxx 2000:11000
            '#0 0! b0 " $comment #9 1! $end #1 1!'              | 0:00000 1000:10000
            """)
    void valuesFollowTheStandard(String body, String rows) {
        assertThat(String.join(" ", Reads.text(HEADER + body + "\n").rows())).isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource({"1 s,3000000000000", "10us,30000000", "100 fs,0", "1000 fs,3", "62.5 ns,187500"})
    void anyTimescaleIsRead(String scale, long picos) {
        assertThat(Reads.text(HEADER.replace("1ns", scale) + "#0 0! #3\n").end())
                .isEqualTo(picos);
    }

    @Test
    void scopesAliasesRealsAndBothBitOrders() {
        Reads.Read read = Reads.text("""
                $version Icarus Verilog $end $timescale 1us $end
                $scope module tb $end $var real 64 r vdd $end $var string 1 s note $end $var wire 2 b1 up [0:1] $end
                $scope module dut $end $var wire 2 b1 down[1:0] $end $var reg 1 $ e $end $upscope $end
                $var reg 1 % e $end $upscope $end $enddefinitions $end
                #0 r3.3 r shello s b10 b1 1$ 0%
                """);
        assertThat(read.channels())
                .containsExactly("tb.up[0]", "tb.up[1]", "tb.dut.down[0]", "tb.dut.down[1]", "tb.dut.e", "tb.e");
        assertThat(read.rows()).containsExactly("0:100110");
        assertThat(read.capture().sampleRate()).hasValue(Capture.EXACT);
    }

    @Test
    void onlyTheWantedOfThousandsOfSignalsMakeRows() {
        String text = "$timescale 1ns $end "
                + IntStream.range(0, 5000)
                        .mapToObj(i -> "$var wire 1 c" + i + " s" + i + " $end ")
                        .collect(joining()) + "$enddefinitions $end #0 0c4321 #1 1c17 #2 1c4321 #3 0c17\n";
        try (Capture capture =
                Captures.open("capture", new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.NONE)) {
            Recording rows = Recording.of(capture.read(new int[] {-1, 4321}), 10);
            assertThat(List.of(rows.size(), rows.time(1), rows.state(1))).containsExactly(2, 2000L, 2L);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"#1", "1", "b10", "#", "$comment cut"})
    void aDumpCutShortIsReadUpToTheCut(String tail) {
        Reads.Read read = Reads.text(HEADER + "#0 0! b0 \"\n#20 1!\n" + tail);
        assertThat(read.rows()).containsExactly("0:00000", "20000:10000");
        assertThat(read.capture().warnings()).singleElement().asString().contains("cut short at line 4");
    }

    @Test
    void aCompressedDumpCutShortIsReadUpToTheCut() throws IOException {
        RandomWave wave = new RandomWave(1, 3000, 50);
        byte[] packed = Reads.gzip(wave.vcd("\n", false).getBytes(UTF_8));
        Reads.Read read = Reads.bytes(Arrays.copyOf(packed, packed.length / 2));
        assertThat(read.rows().subList(0, 1000)).isEqualTo(wave.rows().subList(0, 1000));
        assertThat(read.capture().warnings()).singleElement().asString().contains("cut short");
    }

    @Test
    void faultsNameTheirLineAlsoAfterTheFastLoop() {
        String body = IntStream.range(0, 500)
                .mapToObj(i -> "#" + i + "\n" + i % 2 + "!\n")
                .collect(joining());
        assertThatThrownBy(() -> Reads.text(HEADER + body + "#100\n" + body))
                .hasMessageContaining("line 1002: '#100' is earlier");
        assertThatThrownBy(() -> Reads.text(HEADER + body + "1?\n" + body))
                .hasMessageContaining("line 1002: '1?' is not a value of a declared signal");
    }

    @Test
    void limitsAreRefused() {
        assertThatThrownBy(() -> Reads.text("$scope module a $end ".repeat(300)))
                .hasMessageContaining("nest over 256");
        assertThatThrownBy(() -> Reads.text("$var wire 256 ! a $end ".repeat(2000)))
                .hasMessageContaining("500,000 bits");
        assertThatThrownBy(() -> Reads.text("$comment " + "word ".repeat(7 << 20)))
                .hasMessageContaining("over 32 MB");
        assertThatThrownBy(() -> Reads.text(HEADER + "#0 0! #9000000000000000 1!\n"))
                .hasMessageContaining("46 days");
        assertThatThrownBy(() -> Reads.text(HEADER.replace("$timescale 1ns $end", "")))
                .hasMessageContaining("--time-unit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$var wire 1 ! a $end $var wire 2 % b $end $dumpvars $end #0 0! b00 % #5 1! b10 % ",
                "$var wire 1 ! a $end $var wire 2 % b $end #0 0 ! b00 % #5 1 ! b10 % ",
                "$var wire 1! a $end $var wire 2% b $end $enddefinitions $end #0 0! b00% #5 1! b10% ",
                "$var wire 1 ! a $end $var wire 2 % b $end $var wire 0 z c $end $enddefinitions $end #0 b z 0! b0 % #5 1! b10 % "
            })
    void toolsBendTheFormat(String dump) {
        assertThat(Reads.text("$timescale 1 ps $end " + dump).rows()).containsExactly("0:000", "5:101");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$comment Generated by Amaranth",
                "$version PyMTL ?.??",
                "$version\n\tucsim\n",
                "$version uCsim 0.8.5",
                "$version 2018.3",
                "$version P.20131013"
            })
    void simulatorsAreExact(String origin) {
        assertThat(Reads.text(origin + " $end $timescale 1 ps $end $var wire 1 ! a $end $enddefinitions $end #0 0! ")
                        .capture()
                        .sampleRate())
                .hasValue(Capture.EXACT);
    }
}
