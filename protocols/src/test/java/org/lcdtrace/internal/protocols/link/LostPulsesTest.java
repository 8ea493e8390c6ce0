package org.lcdtrace.internal.protocols.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.time.Times;

class LostPulsesTest {
    private static final String OLED = "ssd1306-128x64";

    private static <T extends Host> T drawn(T host) {
        Random random = new Random(1);
        for (int page = 0; page < 4; page++) {
            host.command(0xB0 + page, 0x10, 0x00);
            random.ints(40, 0, 256).forEach(value -> host.data(value).pause(random.nextInt(3000) * Wires.NS));
        }
        return host;
    }

    /** A clock of 1 MHz. */
    private static Wires spi(String... pins) {
        return drawn(new SpiHost(pins)).wires;
    }

    private static Optional<FindingResult> lost(Wires wires, String module, double hertz) {
        return Replay.of(wires.csv(hertz, 0.3), module, "samplerate=" + (long) hertz).log().findings().stream()
                .filter(found -> found.finding().topic() == Finding.Topic.CAPTURE)
                .findFirst();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6e6, 0.8e6, 1.1e6, 1.3e6, 1.5e6, 1.7e6, 1.9e6})
    void underTwoSamplesForEachClockLosePulses(double hertz) {
        assertThat(lost(spi("SCLK", "MOSI", "DC", "CS"), OLED, hertz)).isPresent();
        assertThat(lost(spi("SCLK", "MOSI", "DC"), OLED, hertz)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e6, 2.1e6, 2.5e6, 3e6, 4e6, 24e6})
    void aCoarseCaptureMayLoseNothing(double hertz) {
        assertThat(lost(spi("SCLK", "MOSI", "DC", "CS"), OLED, hertz)).isEmpty();
        assertThat(lost(spi("SCLK", "MOSI", "DC"), OLED, hertz)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e6, 3e6, 24e6})
    void firmwareThatDropsABitIsStillToBlame(double hertz) {
        SerialHost host = new SerialHost("SCLK", "SID", "CS");
        for (int i = 0; i < 30; i++) {
            host.frame("11111010" + "01000000" + "0001000").pause(100 * Wires.US);
        }
        Replay replay = Replay.of(host.wires.csv(hertz, 0.3), "st7920-128x64", "samplerate=" + (long) hertz);
        assertThat(replay.faults()).containsKey("frame-error");
        assertThat(lost(host.wires, "st7920-128x64", hertz)).isEmpty();
    }

    @Test
    void aStrobeShorterThanASampleIsLost() {
        Wires wires = new Wires().add("E", 0).add("RS", 1);
        IntStream.range(0, 8).forEach(bit -> wires.add("DB" + bit, 0));
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            IntStream.range(0, 8).forEach(bit -> wires.set(wires.now, "DB" + bit, random.nextInt(2)));
            wires.pulse(wires.now + 5 * Wires.US, Wires.US, "E", 1);
            wires.now += (60_000 + random.nextInt(5000)) * Wires.NS;
        }
        assertThat(lost(wires, "hd44780-16x2", 0.25e6)).isPresent();
        assertThat(lost(wires, "hd44780-16x2", 0.8e6)).isPresent();
        assertThat(lost(wires, "hd44780-16x2", 1e6)).isEmpty();
        assertThat(lost(wires, "hd44780-16x2", 1.2e6)).isEmpty();
    }

    @Test
    void unnamedChannelsShowTheLossOnTheClockAlone() {
        byte[] csv = spi("SCLK", "MOSI", "DC", "CS").csv(1.5e6, 0.3).getBytes(UTF_8);
        try (Capture capture = Captures.open("capture", new ByteArrayInputStream(csv), ReadOptions.NONE)) {
            Recording rows = Recording.of(capture.read(new int[] {0, 1, 2, 3}), Integer.MAX_VALUE);
            Resolution resolution = new Resolution(Times.SECOND / 1.5e6, 0, "");
            assertThat(LostPulses.on(rows, 1, resolution).orElseThrow().message())
                    .startsWith("The capture is undersampled: at a sample rate of 1.5 MHz")
                    .contains("again at 6 MHz");
            assertThat(LostPulses.on(rows, 2, resolution)).isEmpty();
            assertThat(LostPulses.on(rows, 1, Resolution.EXACT)).isEmpty();
        }
    }
}
