package org.lcdtrace.internal.protocols.controllers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;

class FinalStateTest {
    private static String said(Bench bench, @Nullable Symptom complaint) {
        StringBuilder said = new StringBuilder();
        bench.emulator.finish(new Diagnostics() {
            @Override
            public boolean complainsOf(Symptom symptom) {
                return symptom == complaint;
            }

            @Override
            public void report(Finding finding, Step step, Supplier<String> detail) {
                said.append(detail.get()).append(finding.fix());
            }
        });
        return said.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        hd44780-16x2   | FLICKER  | 38 0C 01 "a" 01 "b" 01 "c" 01 "d"              | on every pass
        hd44780-16x2   | GARBLED  | 38 0C 01 "T" d15                               | the number 21
        hd44780-16x2   | MIRRORED | 38 0C 01 04 8F "ab"                            | right to left
        hd44780-16x2   | SHIFTED  | 38 0C 01 "ab" 1C                               | never shifted back
        hd44780-16x2   | BLANK    | 38 0C 01 "ab" 08                               | switched off by command 08
        hd44780-16x2   | BLANK    | 38 0C 01 "ab" 01                               | cleared (01) after
        hd44780-16x2   | PARTIAL  | 30 0C 01 "ab"                                  | 1-line mode
        hd44780-16x2   | DARK     | 0C 01 "ab"                                     | without a function set
        st7920-128x64  | GARBLED  | 30 0C 01 34 36 80 80 d01 d02                   | GDRAM) is never cleared
        st7920-128x64  | BLANK    | 30 0C 01 34 80 80 d01 d02                      | Send 34 and then 36
        ks0108-128x64  | SHIFTED  | 3F C8 B8 40 d01                                | start line 8
        ks0108-128x64  | PARTIAL  | 3F C0 B8 40 d01                                | chip 2 is never written
        ks0108-64x8    | NEGATIVE | 3F C0 B8 40 dFF*64                             | inverted picture
        t6963c-240x128 | BLANK    | d00 d00 42 d1E d00 43 94 d00 d00 24 d55 C0     | display mode 9C
        """)
    void aHintNeedsItsComplaint(String module, Symptom complaint, String script, String words) {
        Bench bench = new Bench(module, script);
        assertThat(said(bench, complaint)).contains(words);
        assertThat(said(bench, null)).doesNotContain(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        hd44780-16x2 | 38 0C 01 "a" 08 "b"                                           | display-off
        hd44780-16x2 | 38 0C 01 "a" 08 80 "_"                                        | none
        hd44780-16x2 | 38 0C 01 08 "a" 0C 08 "b"                                     | none
        ks0108-64x64 | 3F B8 40 d01 RST B8 40 d01                                    | display-off
        ks0108-64x64 | 3F B8 40 r00 40 d01 42 r00 42 d01 44 r00 44 d01               | stale-read
        ks0108-64x64 | 3F B8 40 r00 r00 40 d01 44 r00 r00 44 d01 48 r00 r00 48 d01   | none
        """)
    void whatIsSureToShowNeedsNoComplaint(String module, String script, String findings) {
        assertThat(new Bench(module, script).findings()).isEqualTo(findings);
    }
}
