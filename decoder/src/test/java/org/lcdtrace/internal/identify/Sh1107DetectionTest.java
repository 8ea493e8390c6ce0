package org.lcdtrace.internal.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.SpiHost;

class Sh1107DetectionTest {
    private static Host host(String init) {
        return new SpiHost("SCLK", "MOSI", "DC", "CS")
                .command(Stream.of(init.split(" "))
                        .filter(code -> !code.isEmpty())
                        .mapToInt(code -> Integer.parseInt(code, 16))
                        .toArray());
    }

    private static int bits(List<String> picture, int page, int x) {
        return IntStream.range(0, 8)
                .filter(bit -> picture.get(8 * page + bit).charAt(x) == '#')
                .map(bit -> 1 << bit)
                .sum();
    }

    private static void assertShows(Host host, List<String> picture) {
        Result result = Runs.analyse(host.wires.vcd());
        assertThat(result.setup().panel().name())
                .isEqualTo("sh1107-" + picture.get(0).length() + "x128");
        assertThat(result.picture().dotRows()).isEqualTo(picture);
        assertThat(result.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AE D5 51 20 81 4F AD 8A A0 C0 DC 00 D3 60 D9 22 DB 35 A8 3F A4 A6 AF | 64  | 0  | 0
        AE 20 A8 4F D3 68 D5 80 D9 22 AF                                     | 80  | 0  | 0
        ''                                                                   | 80  | 24 | 3
        ''                                                                   | 128 | 0  | 0
        ''                                                                   | 128 | 0  | 1
        ''                                                                   | 128 | 0  | 5
        ''                                                                   | 128 | 96 | 8
        ''                                                                   | 64  | 0  | 12
        """)
    void pagesAreToldWithOrWithoutAnInit(String init, int width, int column, int firstPage) {
        List<String> picture = Drivers.picture(width, 128, 1);
        Host host = host(init);
        for (int i = firstPage; i < firstPage + 16; i++) {
            int page = i % 16;
            host.command(0xB0 + page, 0x10 + column / 16, column % 16)
                    .data(IntStream.range(0, width)
                            .map(x -> bits(picture, page, x))
                            .toArray());
        }
        assertShows(host, picture);
    }

    @ParameterizedTest
    @CsvSource({
        "AE A8 3F 21 AD 81 DB 35 D3 60 DC 00 D5 51 AF, 64",
        "AE 21 A8 7F D3 00 D5 51 AF B0, 128",
        "'', 64",
        "'', 128"
    })
    void soAreWholeColumns(String init, int width) {
        List<String> picture = Drivers.picture(width, 128, 2);
        Host host = host(init);
        IntStream.range(0, width)
                .forEach(x -> host.command(x % 16, 0x10 + x / 16)
                        .data(IntStream.range(0, 16)
                                .map(page -> bits(picture, page, x))
                                .toArray()));
        assertShows(host, picture);
    }

    @Test
    void anSsd1306ThatIsSentTooManyPagesStaysOne() {
        Host host = Drivers.drawPages(Drivers.startSsd1306(host("")), Drivers.picture(128, 128, 1), 0);
        assertThat(Runs.analyse(host.wires.vcd(), "module=ssd1306")
                        .setup()
                        .family()
                        .name())
                .isEqualTo("ssd1306");
        assertThat(Runs.cliWith(host.wires.vcd(), "", Map.of(), "check", "-").err())
                .doesNotContain("sh1107");
    }
}
