package org.lcdtrace.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {
    private static final Pattern MODULE = Pattern.compile("\\w+-\\d+x\\d+");

    private static String moduleOf(String sample) {
        return MODULE.matcher(sample).results().findFirst().orElseThrow().group();
    }

    /** With -Dsamples=write, the files are written instead. */
    @Test
    void filesAreWhatTheSynthesizerMakes() throws IOException {
        for (Map.Entry<String, String> sample : Samples.all().entrySet()) {
            Path file = Runs.sample(sample.getKey());
            if ("write".equals(System.getProperty("samples"))) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, sample.getValue());
            }
            assertThat(file).usingCharset(UTF_8).hasContent(sample.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "hd44780-16x2-kiln.vcd,        hd44780-16x2-kiln.txt,     0",
        "hd44780-16x2-backpack.csv,    hd44780-16x2-kiln.txt,     0",
        "hd44780-16x2-short-setup.csv, hd44780-16x2-kiln.txt,     1",
        "ks0108-128x64-u8g2.vcd.gz,    ks0108-128x64-u8g2.dots,   0",
        "pcd8544-84x48-u8g2.vcd.gz,    pcd8544-84x48-u8g2.dots,   0",
        "ssd1306-128x32-u8g2.vcd.gz,   ssd1306-128x32-u8g2.dots,  0",
        "st7565-128x64-u8g2.vcd.gz,    st7565-128x64-u8g2.dots,   0",
        "st7789-135x240-adafruit.sr,   st7789-135x240-adafruit.png, 0",
        "st7920-128x64-serial.vcd.gz,  st7920-128x64-serial.txt,  0",
        "t6963c-240x128-u8g2.vcd.gz,   t6963c-240x128-u8g2.dots,  0"
    })
    void sampleEndsOnItsScreenWithOrWithoutTheModuleGiven(String sample, String screen, int status) {
        Path expected = Runs.sample("expected/" + screen);
        for (Runs.Run run : List.of(
                Runs.cli("check", Runs.sample(sample), "--expect", expected, "--module", moduleOf(sample)),
                Runs.cli("check", Runs.sample(sample), "--expect", expected))) {
            assertThat(run.out()).contains(moduleOf(sample)).doesNotContain("screen-");
            assertThat(run.status()).isEqualTo(status);
        }
    }

    @Test
    void theFaultySampleGetsItsRuleItsPlaceAndItsFix() {
        assertThat(Runs.cli("check", Runs.sample("hd44780-16x2-short-setup.csv"), "--all")
                        .out())
                .contains("41.67 ns (24 MHz, inferred from the timestamps)")
                .contains("needs 140 ns, at ", " on RS in #10 Write data: DDRAM 0x00 'K'")
                .containsPattern("Hold RS \\d+ ns\\s+longer before E rises");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hd44780-16x2-no-wait-after-4-bits | 1 | busy              | longer after each byte
            hd44780-16x2-no-function-set      | 0 | incomplete-init   | send a full function set
            hd44780-16x2-rw-left-high         | 1 | write-became-read | Take R/W low again after the busy poll
            hd44780-16x2-data-swapped         | 0 | miswired          | DB6 and DB7 are swapped
            ssd1306-128x32-no-charge-pump     | 0 | display-off       | Send 8D 14 before AF
            hd44780-16x2-text-in-cgram         | 0 | text-in-cgram     | Set a DDRAM address
            hd44780-16x2-lost-nibble          | 1 | nibble-mismatch   | look for a lost or extra pulse
            hd44780-16x2-lost-nibble          | 1 | busy              | Likely to follow from it: busy
            st7920-128x64-re-and-g-together   | 0 | mode-change       | Change one of DL, RE and G
            ks0108-192x64-select-stuck        | 0 | select-stuck      | Chip 1 is selected in every data write
            ks0108-128x64-never-switched-on   | 0 | display-off       | never gets display on (3F)
            st7789-240x320-bytes-swapped      | 0 | byte-order        | two bytes of each pixel are swapped
            st7789-240x320-window-too-wide    | 0 | pixel-format      | window is one pixel too wide
            t6963c-240x128-ce-high            | 0 | stuck-pin         | CE stays high
            t6963c-240x128-six-dot-strap      | 0 | row-width         | 30 bytes a row, but the panel shows 40 cells of 6 dots
            """)
    void reportLeadsToTheCauseOfAFault(String sample, int status, String rule, String cause) {
        Runs.Run run = Runs.cli("check", Runs.sample("faults/" + sample + ".vcd"), "--module", moduleOf(sample));
        assertThat(run.out().replaceAll("\\s+", " "))
                .containsPattern(rule + "(:| \\(| ×)")
                .contains(cause);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void aStuckSelectRepeatsAThirdAndANarrowRowRepeatsItsStart() {
        List<String> stuck = Runs.analyse(
                        Samples.all().get("faults/ks0108-192x64-select-stuck.vcd"), "module=ks0108-192x64")
                .picture()
                .dotRows();
        assertThat(stuck.get(3).substring(0, 64))
                .isEqualTo(stuck.get(3).substring(128))
                .isNotEqualTo(stuck.get(3).substring(64, 128));
        List<String> narrow = Runs.analyse(
                        Samples.all().get("faults/t6963c-240x128-six-dot-strap.vcd"), "module=t6963c-240x128")
                .picture()
                .dotRows();
        assertThat(narrow.get(0).substring(180))
                .isEqualTo(narrow.get(1).substring(0, 60))
                .contains("#");
    }
}
