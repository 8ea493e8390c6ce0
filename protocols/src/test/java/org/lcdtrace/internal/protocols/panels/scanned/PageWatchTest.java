package org.lcdtrace.internal.protocols.panels.scanned;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.signal.Hex;

class PageWatchTest {
    private static final String OLED = "AE D5 80 A8 3F 8D 14 DA 12 A1 C8 AF";

    private static Bench bench(String module, String script) {
        return new Bench(
                module,
                script.replace("OLED", OLED).replace("LCD", "RST A2 2F 24 AF").replace("NOKIA", "RST 21 13 C0 20 0C"));
    }

    private static String said(Bench bench, Symptom complaint) {
        StringBuilder said = new StringBuilder();
        bench.emulator.finish(new Diagnostics() {
            @Override
            public void report(Finding finding, Step step, Supplier<String> detail) {
                said.append(finding.name())
                        .append(": ")
                        .append(detail.get())
                        .append(". ")
                        .append(finding.fix());
            }

            @Override
            public boolean complainsOf(Symptom symptom) {
                return symptom == complaint;
            }
        });
        return said.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ssd1306-128x64 | OLED B0 10 00 d01*31 B1 10 00 d01*31 B2 10 00 d01*31 B3 10 00 d01*31 | short-transfer
    ssd1306-128x64 | OLED 20 00 21 00 7F d01*248 21 00 7F d01*248 | short-transfer
    ssd1306-128x64 | OLED 20 00 d00*1024 21 00 7F d01*31 21 00 7F d01*31 | none
    ssd1306-128x64 | OLED d01*1024 | row-overrun
    ssd1306-128x64 | OLED 20 00 d01*300 OLED d01*1024 | stale-pointer
    ssd1306-128x64 | OLED 20 00 d01*1024 OLED d01*1024 | none
    ssd1306-128x64 | OLED 20 00 d01*300 OLED 21 00 7F 22 00 07 d01*1024 | none
    ssd1306-128x64 | OLED A5 d01 | all-dots-on
    ssd1306-128x64 | OLED 81 d7F | missing-parameter
    ssd1306-128x64 | RST 8D 14 81 AF d01 | missing-parameter display-off
    ssd1306-128x64 | OLED RST d01 | display-off
    pcd8544-84x48 | NOKIA 21 DB 20 d01 | voltage-too-high
    pcd8544-84x48 | NOKIA 21 DA 20 d01 | none
    pcd8544-84x48 | NOKIA 21 90 d01 | extended-set
    """)
    void provenFaultsNeedNoComplaint(String module, String script, String findings) {
        assertThat(bench(module, script).findings()).isEqualTo(findings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ssd1306-128x64 | OLED | GARBLED | nothing-drawn
    ssd1306-128x64 | OLED d01*128 | PARTIAL | 1 of 8 pages
    ssd1306-128x64 | OLED 81 00 d01 | BLANK | Send 81 7F
    ssd1306-128x64 | OLED 20 00 d00*1024 | BLANK | one-colour
    ssd1306-128x64 | OLED 20 00 d01*1025 | SHIFTED | 1 more than the 1024
    ssd1306-128x64 | OLED A7 d01 | NEGATIVE | Send A6
    ssd1306-128x64 | OLED A0 d01 | MIRRORED | Send A1 C8
    ssd1306-128x64 | OLED 48 d01 | SHIFTED | start line is 8
    ssd1306-128x64 | OLED 2F d01 | GARBLED | Send 2E
    ssd1306-128x64 | OLED D5 83 d01 | FLICKER | Send D5 80
    ssd1306-128x64 | OLED D3 A1 d01 | MIRRORED | A1 is swallowed
    ssd1306-128x32 | OLED A8 1F d01*64 | SHIFTED | starts at column 32
    st7565-128x64 | LCD 2C d01 | BLANK | regulator off
    st7565-128x64 | LCD d01 AE A5 | BLANK | power save
    st7565-128x64 | LCD 81 3E d01 | DARK | Try 81 1F
    pcd8544-84x48 | NOKIA 21 90 20 d01 | BLANK | Try 21 C0 20
    """)
    void aComplaintBringsOutTheSettingBehindIt(String module, String script, Symptom complaint, String words) {
        Bench bench = bench(module, script);
        assertThat(said(bench, complaint)).contains(words);
        assertThat(bench.said.toString()).doesNotContain(words);
    }

    /** Rings about a point off the centre, so that no two pages are alike. */
    private static int rings(IntUnaryOperator x, IntUnaryOperator y) {
        return IntStream.range(0, 8)
                .map(bit -> ((int) Math.hypot(x.applyAsInt(bit) - 50, y.applyAsInt(bit) - 21) / 9 % 2) << bit)
                .sum();
    }

    private static String frame(IntUnaryOperator bytes) {
        return said(
                bench(
                        "ssd1306-128x64",
                        "OLED 20 00 "
                                + IntStream.range(0, 1024)
                                        .mapToObj(i -> "d" + Hex.of(bytes.applyAsInt(i), 2))
                                        .collect(joining(" "))),
                Symptom.GARBLED);
    }

    @Test
    void theLayoutThatTheBytesWereMadeForIsNamed() {
        assertThat(frame(i -> rings(bit -> i % 128, bit -> i / 128 * 8 + bit)))
                .doesNotContain("byte-layout", "repeated-page");
        assertThat(frame(i -> rings(bit -> i % 132, bit -> i / 132 * 8 + bit))).contains("width of 132");
        assertThat(frame(i -> rings(bit -> i % 128, bit -> i / 128 * 8 + 7 - bit)))
                .contains("bit order");
        assertThat(frame(i -> rings(bit -> i / 8, bit -> i % 8 * 8 + bit))).contains("Send 20 01");
        assertThat(frame(i -> rings(bit -> i % 16 * 8 + 7 - bit, bit -> i / 16)))
                .contains("horizontal rows");
        assertThat(frame(i -> i % 128)).contains("the same 128 bytes");
    }
}
