package org.lcdtrace.internal.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.traces.time.Times;

class PicturePartsTest {
    private static final int BLOCK = 97;
    private final Timeline timeline = new Timeline();

    @AfterEach
    void close() {
        timeline.close();
    }

    private Result run(Host host, String... options) {
        try (Session session = Runs.open(host.wires.vcd(), options)) {
            return session.run(timeline);
        }
    }

    private static int[] numbers(PartJson.Content content) {
        String text = new String(PartJson.bytes(content), UTF_8);
        return Pattern.compile("-?\\d+")
                .matcher(text)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group()))
                .toArray();
    }

    private static int[] unpacked(PartJson.Content picture) {
        int[] runs = numbers(picture);
        return IntStream.range(0, runs.length / 2)
                .flatMap(i -> IntStream.range(0, runs[2 * i]).map(k -> runs[2 * i + 1]))
                .toArray();
    }

    private static int[] dotsOf(Picture glass) {
        return IntStream.range(0, glass.width() * glass.height())
                .map(dot -> glass.isColour() ? glass.rgb(dot, 0) : glass.dot(dot, 0))
                .toArray();
    }

    private static SpiHost spi() {
        return new SpiHost("SCLK", "MOSI", "DC");
    }

    private static Host oled() {
        return Drivers.drawPages(Drivers.startSsd1306(spi()), Drivers.picture(128, 32, 1), 0)
                .command(0xA7, 0xA6, 0x20, 0x00, 0x21, 10, 29, 0x22, 1, 2)
                .data(IntStream.range(0, 40).toArray());
    }

    private static Host colour() {
        return Drivers.fill(Drivers.fill(Drivers.startSt7789(spi()), 3, 90, 20, 9, 0xF800), 10, 95, 7, 12, 0x001F);
    }

    static Stream<Arguments> captures() {
        return Stream.of(
                Arguments.of("hd44780-16x2", "0", Drivers.kiln(ParallelHost.eightBits("E", "RS"))),
                Arguments.of("ssd1306-128x32", "0", oled()),
                Arguments.of("ssd1306-128x32", "90", oled()),
                Arguments.of("st7789-240x240", "0", colour()));
    }

    @ParameterizedTest
    @MethodSource("captures")
    void aBlocksPictureAndItsDotsGiveTheGlassAtAnyMoment(String module, String turn, Host host) {
        PictureParts parts = new PictureParts(run(host, "module=" + module, "rotate=" + turn), timeline, BLOCK);
        for (int moment = timeline.size(); moment > 0; moment -= 13) {
            int block = (moment - 1) / BLOCK;
            int[] dots = unpacked(json -> parts.picture(block, json));
            int[] runs = numbers(json -> parts.dots(block, json));
            for (int i = 0; i < runs.length; i += 6) {
                for (int k = 0; k < runs[i + 4] && runs[i] + k * runs[i + 1] <= moment; k++) {
                    dots[runs[i + 2] + k * runs[i + 3]] = runs[i + 5];
                }
            }
            assertThat(Arrays.mismatch(dots, dotsOf(timeline.stateAfter(moment).picture())))
                    .as("the first wrong dot after %d", moment)
                    .isEqualTo(-1);
        }
    }

    @ParameterizedTest
    @MethodSource("captures")
    void theWritersAreThoseThatBlameNames(String module, String turn, Host host) {
        Result result = run(host, "module=" + module, "rotate=" + turn);
        Picture glass = result.picture();
        int[] runs = numbers(new PictureParts(result, timeline, BLOCK)::writers);
        int[] writers = IntStream.range(0, runs.length / 3)
                .flatMap(i -> IntStream.range(0, runs[3 * i]).map(k -> runs[3 * i + 1] + k * runs[3 * i + 2]))
                .toArray();

        assertThat(writers)
                .contains(timeline.size())
                .isEqualTo(IntStream.range(0, glass.width() * glass.height())
                        .map(dot -> glass.writer(dot, 0))
                        .toArray());
    }

    @Test
    void aFillIsOneRunForEachRowEvenWhenItChangesNothing() {
        Host host = Drivers.fill(Drivers.fill(Drivers.startSt7789(spi()), 3, 90, 20, 9, 0xF800), 3, 90, 20, 9, 0xF800);
        PictureParts parts = new PictureParts(run(host, "module=st7789-240x240"), timeline, 4096);
        int[] runs = numbers(json -> parts.dots(0, json));

        assertThat(IntStream.range(0, runs.length / 6)
                        .filter(i -> runs[6 * i + 5] == 0xFF0000)
                        .map(i -> runs[6 * i + 4])
                        .toArray())
                .hasSize(18)
                .containsOnly(20);
    }

    @Test
    void redOnPaperSurvivesAndOnlyARefreshWrites() {
        Host host = spi().command(0x12)
                .pause(20 * Times.MILLI)
                .command(0x11)
                .data(3)
                .command(0x44)
                .data(0, 24)
                .command(0x45)
                .data(0, 0, 199, 0);
        host.command(0x4E)
                .data(0)
                .command(0x4F)
                .data(0, 0)
                .command(0x24)
                .data(IntStream.range(0, 5000).map(i -> 0xFF).toArray());
        host.command(0x26)
                .data(IntStream.range(0, 5000).map(i -> i < 2 ? 0xFF : 0).toArray())
                .command(0x22)
                .data(0xF7)
                .command(0x20);
        PictureParts parts = new PictureParts(run(host, "module=ssd1681-200x200"), timeline, 4096);

        assertThat(Arrays.stream(unpacked(parts::lastPicture))
                        .filter(dot -> dot == PictureParts.RED)
                        .count())
                .isEqualTo(16);
        assertThat(parts.box(0)).isNull();
        assertThat(parts.box(2)).isEqualTo(new Box(0, 0, 200, 200));
    }

    @ParameterizedTest
    @CsvSource({"0", "90", "180", "270"})
    void anOledsWindowIsWhereItsDataLands(String turn) {
        assertWindowHoldsTheLast(40, run(oled(), "module=ssd1306-128x32", "rotate=" + turn));
        assertThat(timeline.stateAfter(100).window()).as("in page mode").isNull();
    }

    @ParameterizedTest
    @CsvSource({"0x00", "0x60", "0xA0", "0xC0"})
    void aColourWindowIsWhereItsPixelsLand(int madctl) {
        Host host = Drivers.fill(Drivers.startSt7789(spi()).command(0x36).data(madctl), 100, 95, 7, 12, 0x001F);
        assertWindowHoldsTheLast(2 * 7 * 12, run(host, "module=st7789-240x240"));
    }

    private void assertWindowHoldsTheLast(int bytes, Result result) {
        Picture glass = result.picture();
        int before = timeline.size() - bytes;
        Box written = Box.around(
                glass.width(),
                glass.height(),
                x -> IntStream.range(0, glass.height()).anyMatch(y -> glass.writer(x, y) > before),
                y -> IntStream.range(0, glass.width()).anyMatch(x -> glass.writer(x, y) > before));
        assertThat(timeline.stateAfter(before).window()).isNotNull().isEqualTo(written);
    }
}
