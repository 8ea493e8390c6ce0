package org.lcdtrace.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.synth.ColourDriver;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

class ColourFaultsTest {
    @TempDir
    Path folder;

    private String check(ColourDriver driver, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("tft.vcd"), driver.wires().vcd());
        return Runs.cli(Stream.concat(
                                Stream.of("check", file, "--module", "st7789-240x320"),
                                Pattern.compile(" ").splitAsStream(options).filter(word -> !word.isEmpty()))
                        .toArray())
                .out()
                .replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    20  | 20  | 21  | 21 | 1 | one pixel too narrow
    30  | 50  | 50  | 30 | 1 | width and height are swapped
    40  | 45  | 60  | 25 | 1 | rows line up at 60 pixels
    240 | 280 | 64  | 26 | 1 | a 16-bit count overflows
    4   | 64  | 4   | 320 | 1 | only the low byte
    100 | 100 | 100 | 10 | 1 | ^(?!.*short-transfer)(?!.*pixel-format)
    100 | 100 | 512 | 1  | 1 | a buffer's size of 1,024 bytes
    20  | 20  | 20  | 5  | 4 | its own memory write
    """)
    void aRunIsExplainedByItsShape(int width, int height, int columns, int rows, int pieces, String words)
            throws IOException {
        ColourDriver driver = new ColourDriver().window(0, 0, width, height);
        IntStream.range(0, pieces).forEach(i -> driver.write(ColourDriver.photo(columns, rows)));
        assertThat(check(driver, "")).containsPattern("(?i)" + words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    00 | --colours rgb,inverted | Send INVON (21)
    21 | --symptom negative     | Send INVOFF (20)
    00 | --colours bgr          | Send MADCTL (36) C8
    00 | --symptom colours      | Send MADCTL (36) C8
    39 | --symptom colours      | Send IDMOFF (38)
    00 | --upright 40           | mirrors the picture on a glass that is upright at 40
    00 | --symptom mirrored     | Send MADCTL (36) 80
    12 | --symptom partial      | Send NORON (13)
    00 | --symptom shifted      | 2A 00 00 00 EF, 2B 00 00 01 3F
    10 | --symptom dark         | Send sleep out (11)
    10 | --symptom blank        | put to sleep by command 10
    """)
    void aSettingIsNamedOnlyAgainstWhatTheUserSays(String command, String options, String words) throws IOException {
        ColourDriver driver = new ColourDriver().window(0, 0, 4, 4).write(ColourDriver.photo(4, 4));
        driver.host.command(Integer.parseInt(command, 16));
        assertThat(check(driver, options)).contains(words);
        assertThat(check(driver, "")).doesNotContain(words);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tooFewLinesForAGuessedGlassNeedAPictureOnMore(boolean isPicture) {
        ColourDriver driver = new ColourDriver();
        driver.host.command(0xE4).data(0x1D, 0, 0);
        for (int y : new int[] {0, 319}) {
            driver.window(0, y, 240, 1).write(isPicture ? ColourDriver.photo(240, 1) : new int[240]);
        }
        Result result = Runs.analyse(driver.wires().vcd(), "rotate=0");
        assertThat(result.setup().panel().name()).isEqualTo("st7789-240x320");
        assertThat(Runs.faults(result).containsKey("com-layout")).isEqualTo(isPicture);
    }

    @Test
    void aResetAfterTheInitIsTheCause() throws IOException {
        ColourDriver driver = new ColourDriver();
        driver.host.reset(20 * Wires.US).pause(130 * Wires.MS);
        assertThat(check(driver.write(0xF800, 0xF800, 0xF800), "")).contains("reset after its init");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBoardWithoutSelectIsToldToUseMode3(boolean idlesHigh) throws IOException {
        SpiHost host = new SpiHost("SCLK", "MOSI", "DC", "RST");
        host.idlesHigh = idlesHigh;
        assertThat(check(new ColourDriver(host).write(0xF800), "--tie CS=0 --symptom blank")
                        .contains("Use SPI mode 3"))
                .isEqualTo(!idlesHigh);
    }
}
