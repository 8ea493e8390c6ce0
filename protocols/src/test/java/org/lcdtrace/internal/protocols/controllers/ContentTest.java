package org.lcdtrace.internal.protocols.controllers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault in what is shown, beside working traffic that looks like it. */
class ContentTest {
    private static final String TEXT = "d00 d10 40 d1E d00 41 d00 d00 42 d1E d00 43 80 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    hd44780-16x4 | 38 0C 01 06 94 "Pump_garden_88" | off-glass | start at 10 and 50
    hd44780-16x4 | 38 0C 01 06 90 "Pump_garden_88" | none |
    hd44780-8x2 | 38 0C 01 06 "Boiler_speed" | off-glass | the second starts at address 40
    hd44780-8x2 | 38 0C 01 06 "Boiler_speed" 18 | none |
    hd44780-8x2 | 38 0C 01 06 "Boiler" d20*20 80 dFF*40 | none |
    hd44780-8x2 | 38 0C 01 06 88 "Page_2" | none |
    hd44780-8x2 | 80 "Boiler_speed" | none |
    hd44780-16x1 | 30 0C 01 06 "Cellar_porch" | off-glass | 1-line mode
    hd44780-16x2 | 30 0C 01 06 C0 "Row_2" | off-glass | second row
    hd44780-16x2 | 38 0C 01 06 "74" dC2 dB0 "C" | text-encoding | C2 B0 is UTF-8 for °, which this ROM has at DF
    hd44780-16x2 | 38 0C 01 06 "5" dE2 d82 dAC | text-encoding | €, which this ROM lacks
    hd44780-16x2 | 38 0C 01 06 dC2 dB0 dD9 "_7" dDF "C" | none |
    hd44780-16x2 | 38 0C 01 06 "Timer" d0D d0A | text-encoding | CR LF
    hd44780-16x2 | 38 0C 01 06 50 d1F*8 80 "Timer" d0A | none |
    hd44780-16x2 | 38 0C 01 06 40 d1F*8 80 d00 d03 | undefined-glyph | user glyph 3
    hd44780-16x2 | 40 d1F*8 80 d00 d03 | none |
    st7920-128x64 | 30 0C 01 06 dE6 dB8 dA9 dE5 dBA dA6 | text-encoding | UTF-8 for 温, which this ROM has at CE C2
    st7920-128x64 | 30 0C 01 06 "模式" 90 "12温度" 80 | none |
    st7920-128x64 | 30 0C 01 06 "9水位" | text-encoding | split across two words
    st7920-128x64 | 30 0C 01 06 dB9 dC8 dC8 90 | text-encoding | a byte before it was lost
    st7920-128x64 | 30 0C 01 06 40 dFF*32 80 d00 d02 | undefined-glyph | user glyph 1
    st7920-128x64 | 30 0C 01 34 36 9F 80 d81*2 A0 80 d81*2 | off-glass | X 8-15
    st7920-128x64 | 30 0C 01 34 36 9F 80 d81*32 A0 80 d81*32 | none |
    ks0108-64x32 | 3F C0 BC 40 d55 | off-glass | page 4
    ks0108-64x32 | 3F C0 BC 40 d55 E0 | none |
    t6963c-240x64 | AREAS 98 d00 d1E 24 d55 C0 d00 d3C 24 d55 C0 | off-glass | low byte goes first
    t6963c-240x64 | AREAS 98 d00 d00 24 d55 C0 d00 d1E 24 d55 C0 d1E d1E 24 d55 C0 | none |
    t6963c-240x64 | AREAS 98 d00 d20 24 B0 d55*30 B2 | off-glass | outside the text and the graphic area
    t6963c-240x64 | AREAS 9C d00 d02 40 d00 d02 24 d21 C0 | area-overlap | text area (0200-02EF) and the graphic area (0000-077F)
    t6963c-240x64 | AREAS 94 d00 d02 40 d00 d02 24 d21 C0 | none |
    t6963c-240x64 | AREAS 94 d00 d10 24 B0 "OVEN_IS_HOT" B2 | text-encoding | less 20
    t6963c-240x64 | AREAS 94 d00 d10 24 B0 d2F d56 d45 d4E d00 d20 d00 d12 B2 | none |
    t6963c-240x64 | AREAS 94 d03 d00 22 d00 d18 24 B0 d1F*8 B2 d00 d10 24 d80 C0 | undefined-glyph | code 80 is read from 1C00, and the glyphs were written at 1800
    t6963c-240x64 | AREAS 94 d03 d00 22 d00 d1C 24 B0 d1F*8 B2 d00 d10 24 d80 C0 | none |
    """)
    void contentIsJudged(String module, String script, String finding, String words) {
        Bench bench = new Bench(module, script.replace("AREAS ", TEXT));
        assertThat(bench.findings()).isEqualTo(finding);
        assertThat(bench.said.toString()).contains(words == null ? "" : words);
    }
}
