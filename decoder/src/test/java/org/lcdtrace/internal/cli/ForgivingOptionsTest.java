package org.lcdtrace.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.settings.Setting;

/** The command line takes what people type. */
class ForgivingOptionsTest {
    private static final Path SAMPLES = Path.of("../traces/samples");
    private static final Path OLED = SAMPLES.resolve("ssd1306-128x32-u8g2.vcd.gz");
    private static final Path KILN = SAMPLES.resolve("hd44780-16x2-kiln.vcd");
    private static final Path PANEL = SAMPLES.resolve("st7789-135x240-adafruit.sr");

    @TempDir
    Path folder;

    private String written(String command, String name, String... more) throws IOException {
        Path file = folder.resolve(name);
        Runs.cli(Stream.concat(Stream.of(command, KILN, "-o", file), Stream.of(more))
                .toArray());
        return Files.readString(file);
    }

    @Test
    void theExtensionSetsTheFormatUnlessOneIsGiven() throws IOException {
        assertThat(written("check", "r.json")).startsWith("{");
        assertThat(written("check", "r.XML")).startsWith("<?xml");
        assertThat(written("check", "r.csv", "--format", "json")).startsWith("{");
        assertThat(written("decode", "d.csv")).startsWith("number,time_ns");
        assertThat(written("diff", "d.json", KILN.toString())).startsWith("{");
        assertThat(Runs.cli("check", KILN, "-o", folder.resolve("r.html")).err())
                .contains("lcdtrace report");
    }

    @Test
    void decodeFilters() {
        assertThat(Runs.cli("decode", KILN, "--only", "commands").out())
                .contains("Function set")
                .doesNotContain("Write data");
        assertThat(Runs.cli("decode", SAMPLES.resolve("hd44780-16x2-short-setup.csv"), "--only", "fault")
                        .out())
                .contains("setup")
                .doesNotContain("Function set");
    }

    @Test
    void anAddressMayHaveEightBits() {
        assertThat(Runs.cli("decode", OLED, "--I2C_ADDR=0x78").out())
                .isEqualTo(Runs.cli("decode", OLED).out())
                .contains("Write data");
        Path backpack = SAMPLES.resolve("hd44780-16x2-backpack.csv");
        assertThat(Runs.cli("decode", backpack, "--i2c-address", "4E").out())
                .isEqualTo(Runs.cli("decode", backpack).out())
                .contains("Write data");
    }

    @Test
    void nearSpellingsNameASetting() {
        assertThat(Stream.of("--colors", "Color", "sample_rate", "cs")
                        .map(name -> Setting.parse(name).name()))
                .containsExactly("colours", "colours", "samplerate", "cs");
        assertThat(Setting.find("c")).isEmpty();
    }

    @Test
    void expectsItsOwnRgbAndSuggestsATurn() {
        Path rgb = folder.resolve("s.rgb");
        Runs.cli("screen", PANEL, "-o", rgb);
        assertThat(Runs.cli("check", PANEL, "--expect", rgb).status()).isZero();
        assertThat(Runs.cli("check", PANEL, "--expect", rgb, "--rotate", "180").status())
                .isOne();
        Path png = folder.resolve("s.png");
        Runs.cli("screen", OLED, "-o", png, "--rotate", "90");
        assertThat(Runs.cli("check", OLED, "--expect", png, "--format", "json").out())
                .contains("try --rotate");
    }

    @Test
    void expectsATypedScreenAtAMoment() throws IOException {
        String frame = Runs.cli("screen", KILN, "--frames", "--format", "text")
                .out()
                .lines()
                .filter(line -> line.contains("825ﾟ"))
                .findFirst()
                .orElseThrow();
        String[] parts = frame.split("\t", 2);
        Path typed = Files.writeString(
                folder.resolve("s.txt"), parts[1].replace('\t', '\n').replace('ﾟ', '°'));
        assertThat(Runs.cli("check", KILN, "--expect", typed, "--at", parts[0]).status())
                .isZero();
        assertThat(Runs.cli("check", KILN, "--expect", typed).status()).isOne();
    }
}
