package org.lcdtrace.internal.protocols.module;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.controllers.Bench;

class GlassKindTest {
    private static Bench bench(String module, String script, String offset) {
        return new Bench(
                module, script, setup -> offset.isEmpty() ? setup : setup.withOption(ModuleOption.OFFSET, offset));
    }

    @Test
    void everyRowHasASourceAndCanBeDrawn() {
        for (Family family : Catalogue.FAMILIES) {
            assertThat(family.glassKinds()).isNotEmpty().allSatisfy(kind -> {
                assertThat(kind.source()).isNotBlank();
                assertThat(new Bench(new Panel(family, kind.width(), kind.height()).name(), "00")
                                .emulator
                                .picture()
                                .width())
                        .isGreaterThanOrEqualTo(kind.width());
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a flip after the clear     | st7565-128x64 | ''  | A1 B0 d00*128 A0 C8 B0 10 04 d01 d00*127 B1 | #./..
            and then a few dots        | st7565-128x64 | ''  | A1 B0 d00*128 A0 C8 B0 10 04 d01            | #./..
            only the rows flip         | st7565-128x64 | ''  | A1 B0 d00*128 C8 B0 10 04 d01 d00*127 B1    | #./..
            glass with a start line    | st7565-128x64 | ''  | 60 C8 01 d01 d00*127 B1                     | #./..
            the same, flipped          | st7565-128x64 | ''  | 60 A1 03 d01 d00*127 B1                     | #./..
            other glass rolls          | st7565-128x64 | ''  | 60 C8 00 d01 d00*127 B1                     | ??/??
            a short glass lies low     | st7567-122x32 | ''  | 60 B0 d01 d00*121 B1                        | #./..
            a hidden buffer does not   | st7567-128x32 | ''  | 60 B0 d01 d00*127 B1 40                     | #./..
            nor a shown one            | st7567-128x32 | ''  | 60 B4 d01 d00*127 B5                        | #./..
            a short glass rolls too    | st7567-128x32 | ''  | 41 B0 d02 d00*127 B1                        | #./..
            a named row overrules      | st7565-128x64 | 1,0 | 60 C8 01 d01 d00*127 B1                     | ??/??
            """)
    void theFirstDrawingPlacesAnLcd(String what, String module, String offset, String script, String dots) {
        assertThat(bench(module, "RST 2F AF " + script, offset).dots(0, 0, dots))
                .isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a COM offset         | sh1106-72x40  | ''   | A8 27 D3 0C 11 0E d01       | 0  | 0  | # | none
            the same, flipped    | sh1106-72x40  | ''   | A8 27 A0 C0 D3 34 11 0E d01 | 71 | 39 | # | none
            an offset not sold   | sh1106-72x40  | ''   | A8 27 D3 3F 11 0E d01       | 0  | 1  | # | none
            a named row          | sh1106-72x40  | 30,0 | A8 27 D3 0C 11 0E d01       | 0  | 0  | ? | none
            off the middle       | sh1106-64x32  | ''   | A8 1F 12 00 d01             | 0  | 0  | # | none
            a column not sold    | sh1106-64x32  | ''   | A8 1F 11 00 d01             | 0  | 0  | ? | off-glass
            one row too many     | sh1106-128x32 | ''   | A8 20 D3 0F 10 02 d01       | 0  | 0  | # | none
            wired for 48 rows    | ssd1306-64x32 | ''   | A8 2F 12 00 d01             | 0  | 0  | # | none
            luma's 96x16         | ssd1306-96x16 | ''   | A8 0F DA 02 11 00 d01*96    | 0  | 0  | # | none
            """)
    void theTrafficPicksAmongOledsOnSale(
            String what, String module, String offset, String script, int x, int y, String dot, String findings) {
        Bench bench = bench(module, "RST 8D 14 A1 C8 AF " + script, offset);
        assertThat(bench.dots(x, y, dot)).isEqualTo(dot);
        assertThat(bench.findings()).isEqualTo(findings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            st7789-240x240 | RST 11 29 3A d55 36 d70 2A d00 d28 d01 d17 2B d00 d00 d00 dEF 2C d00*115200 | --offset from 0,40
            st7565-128x64  | RST 2F AF 60 01 d01 d00*127 B1                                              | column 1, row 32
            ssd1306-64x32  | RST 8D 14 A1 C8 AF A8 2F 12 00 d01                                          | A8 2F and DA 12
            """)
    void theChoiceIsAnAssumption(String module, String script, String words) {
        Bench bench = new Bench(module, script);
        assertThat(bench.emulator.assumptions()).anyMatch(assumption -> assumption.contains(words));
        assertThat(bench.findings()).isEqualTo("none");
    }
}
