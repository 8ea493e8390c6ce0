package org.lcdtrace.internal.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Rule;

class WideBusTest {
    private static final String ST7789 = "st7789-240x320";
    private static final int[] COLOURS = {0xF800, 0x07E0, 0x001F, 0xFFFF};

    /** Sends words on so many of sixteen named lines. */
    private static final class WideHost extends Host {
        private final int lines;

        WideHost(int lines) {
            this.lines = lines;
            wires.add("WR", 1).add("DC", 0).add("CS", 0);
            IntStream.range(0, 16).forEach(bit -> wires.add("D" + bit, 0));
        }

        @Override
        protected void transfer(boolean data, boolean read, int value) {
            wires.set(wires.now, "DC", data ? 1 : 0);
            IntStream.range(0, lines).forEach(bit -> wires.set(wires.now, "D" + bit, value >> bit & 1));
            wires.pulse(wires.now + 100 * Wires.NS, 100 * Wires.NS, "WR", 0);
            wires.now += 300 * Wires.NS;
        }
    }

    private static Wires stripes(int lines) {
        Host host = Drivers.startSt7789(new WideHost(lines));
        for (int i = 0; i < COLOURS.length; i++) {
            int colour = COLOURS[i];
            host.command(0x2A).data(0, 0, 0, 239).command(0x2B).data(0, i, 0, i).command(0x2C);
            IntStream.range(0, 240)
                    .forEach(x -> host.data(lines == 16 ? new int[] {colour} : new int[] {colour >> 8, colour & 0xFF}));
        }
        return host.command(0x00).wires;
    }

    @ParameterizedTest
    @CsvSource({
        "16, read-write-16, module=st7789-240x320",
        "16, read-write-16, rotate=0",
        "8, read-write, module=st7789-240x320",
        "8, read-write, rotate=0"
    })
    void pixelsUseTheUpperLinesIfThoseMove(int lines, String bus, String option) {
        Result result = Runs.analyse(stripes(lines).vcd(), option);
        assertThat(result.setup().bus().id()).isEqualTo(bus);
        assertThat(IntStream.range(0, 4).map(y -> result.picture().rgb(100, y)))
                .containsExactly(0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF);
        assertThat(Runs.faults(result)).isEmpty();
    }

    /** Sends commands, with a d before each parameter or word of pixels; dF800*3 repeats. */
    private static Result analyse(String module, String script) {
        Host host = new WideHost(16).command(0x01).pause(130 * Wires.MS);
        host.command(0x11).pause(6 * Wires.MS).command(0x29);
        return analyse(host, module, script);
    }

    private static Result analyse(Host host, String module, String script) {
        host.command(0x36).data(module.startsWith("ili9341") ? 0x40 : 0xC0);
        for (String word : script.split(" ")) {
            String[] parts = word.replace("d", "").split("\\*");
            int value = Integer.parseInt(parts[0], 16);
            for (int i = parts.length > 1 ? Integer.parseInt(parts[1]) : 1; i > 0; i--) {
                if (word.startsWith("d")) {
                    host.data(value);
                } else {
                    host.command(value);
                }
            }
        }
        return Runs.analyse(host.command(0x00).wires.vcd(), "module=" + module, "offset=0,0");
    }

    private static String window(int width, int height) {
        return " 2A d00*3 d" + Hex.of(width - 1, 2) + " 2B d00*3 d" + Hex.of(height - 1, 2) + " 2C ";
    }

    /**
     * The words follow ST7789VW p76-81, ILI9341 p70-72 and p192, ST7735S p55 and ILI9163C p46, with the unused lines high. At
     * 18 bits the two pixels are 100110 011011 110001 and 011001 100100 001110.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    st7789-240x320  | 3A d03                 | dF1A5 dF93C             | 11AA55 9933CC
    st7735-128x160  | 3A d03                 | dF1A5 dF93C             | 11AA55 9933CC
    ili9163-128x160 | 3A d03                 | dF1A5 dF93C             | 11AA55 9933CC
    ili9341-240x320 | 3A d66                 | d9B6F dC767 d933B       | 9A6DC7 659238
    ili9341-240x320 | 3A d66 F6 d01 d01 d00  | d9B6F dC7FF d6793 d3BFF | 9A6DC7 659238
    ili9341-240x320 | 3A d66 F6 d01 d02 d00  | d99BC d7FFF d6643 dBFFF | 9A6DC7 659238
    ili9341-240x320 | 3A d66 F6 d01 d03 d00  | dFFFE d66F1 dFFFD d990E | 9A6DC7 659238
    st7789-240x320  | 3A d66                 | d9B6F dC767 d933B       | 9A6DC7 659238
    st7789-240x320  | 3A d66 B0 d00 dF1      | d9B6F dC7FF d6793 d3BFF | 9A6DC7 659238
    st7789-240x320  | 3A d66 B0 d00 dF2      | d99BC d7FFF d6643 dBFFF | 9A6DC7 659238
    st7789-240x320  | 3A d66 B0 d00 dF3      | dFFFE d66F1 dFFFD d990E | 9A6DC7 659238
    st7789-240x320  | 3A d66 B0 d00 dF3 01 11 29 | d9B6F dC767 d933B   | 9A6DC7 659238
    st7789-240x320  | 3A d55 B0 d00 dF9      | dF800 d001F             | FF0000 0000FF
    ili9341-240x320 | 3A d55 F6 d01 d01 d20  | dF800 d001F             | FF0000 0000FF
    """)
    void pixelsArePackedAsTheSheetsDrawThem(String module, String settings, String words, String colours) {
        Result result = analyse(module, settings + window(2, 1) + words);
        assertThat(Pixel.hex(result.picture().rgb(0, 0)) + " "
                        + Pixel.hex(result.picture().rgb(1, 0)))
                .isEqualTo(colours);
        assertThat(Runs.faults(result)).doesNotContainKey("pixel-format");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    an odd count leaves half a strobe over | 3A d66            | dFC00*14                         | false
    as does each odd piece                 | 3A d66            | dFC00*5 3C dFC00*5 3C dFC00*5    | false
    two strobes a pixel need MDT           | 3A d66            | dFC00*18                         | true
    and MDT needs them                     | 3A d66 B0 d00 dF1 | dFC00*14                         | true
    which fill the window                  | 3A d66 B0 d00 dF1 | dFC00*18                         | false
    one strobe is too few for 18 bits      | 3A d66 B0 d00 dF1 | dFC00*9                          | true
    and right for 12                       | 3A d03            | dFC00*9                          | false
    """)
    void aRunIsCountedInStrobes(String what, String settings, String words, boolean isFault) {
        assertThat(Runs.faults(analyse(ST7789, settings + window(3, 3) + words)).keySet())
                .isEqualTo(isFault ? Set.of("pixel-format") : Set.of());
    }

    @Test
    void twoStrobesAPixelAreNoFaultWhileTheirSettingIsUnknown() {
        assertThat(Runs.faults(analyse(new WideHost(16), ST7789, "3A d66" + window(3, 3) + "dFC00*18")))
                .isEmpty();
    }

    @Test
    void theUpperLinesAreJudgedAndCanBeGiven() {
        Wires wires = stripes(16);
        long latch = wires.changesOf("WR").get(201);
        wires.set(latch - 2 * Wires.NS, "D9", 1);
        Result result = Runs.analyse(wires.vcd(), "module=st7789-240x320", "pins=WR=0,DC=1,CS=2,DB0-15=3-18");
        assertThat(Runs.faults(result)).containsExactly(Map.entry("data-setup", 1L));
        assertThat(result.faults().violations(Rule.DATA_SETUP).get(0).pins())
                .isEqualTo(Pin.UPPER_DATA.get(1).mask());
    }
}
