package org.lcdtrace.internal.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.Wires;

/** Naming the module loses nothing that the traffic shows. */
class GivenModuleTest {
    private static ParallelHost t6963c(int area, int drawnBytes) {
        ParallelHost host = Drivers.startT6963c(ParallelHost.eightBits("WR", "CD"), 0, area);
        Drivers.drawT6963c(host, Drivers.picture(8 * drawnBytes, 4, 1), 0, area);
        return host;
    }

    @ParameterizedTest
    @CsvSource({
        "240x128, 40, 40, 6",
        "240x128, 30, 30, 8",
        "240x64,  32, 30, 8",
        "128x64,  22, 22, 6",
        "128x64,  40, 22, 6",
        "160x128, 27, 27, 6",
        "192x64,  32, 32, 6",
        "192x64,  32, 24, 8",
        "320x240, 40, 40, 8"
    })
    void theBytesInARowShowTheWidthOfACell(String size, int area, int drawnBytes, int cellWidth) {
        Result result = Runs.analyse(t6963c(area, drawnBytes), "t6963c-" + size);
        assertThat(result.picture().cellWidth()).isEqualTo(cellWidth);
        assertThat(result.assumptions().stream().filter(line -> line.contains("--tie FS=0")))
                .hasSize(cellWidth == 6 ? 1 : 0);
    }

    private static String unnamed(Wires wires, String pins) {
        Map<String, String> names = new LinkedHashMap<>();
        wires.names().forEach(name -> names.put(name, name.matches(pins) ? "probe" + names.size() : name));
        return wires.renamed(names).vcd();
    }

    @ParameterizedTest
    @ValueSource(strings = {"RW", "DB[0-3]"})
    void pinsWithoutNamesAreFoundBesideTheNamedOnes(String pins) {
        ParallelHost host = Drivers.startedHd44780();
        String text = "Boiler pressure";
        host.command(0xC0);
        for (int i = 0; i < text.length(); i++) {
            host.status(0x40 + i).data(text.charAt(i));
        }
        Result result = Runs.analyse(unnamed(host.wires, pins), "module=hd44780-16x2");
        assertThat(Runs.text(result)).containsExactly("", text);
        assertThat(Runs.faults(result)).isEmpty();
    }

    @Test
    void aThirdSelectWithoutANameIsFound() {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "CS1", "CS2", "CS3");
        List<String> picture = Drivers.picture(192, 64, 1);
        host.select(0, 0, 0).command(0x3F, 0xC0);
        Drivers.drawKs0108(host, picture, new int[] {0, 1, 1}, new int[] {1, 0, 1}, new int[] {1, 1, 0});
        assertThat(Runs.analyse(unnamed(host.wires, "CS3"), "module=ks0108-192x64")
                        .picture()
                        .dotRows())
                .isEqualTo(picture);
    }

    /** As in the ZX19264A manual's sample program, each byte goes to the three chips in turn, after a status read. */
    private static ParallelHost toEachChipInTurn(int active) {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "RW", "CS1", "CS2", "CS3");
        int[] commands = {0x3F, 0xC0, 0xB8, 0x40};
        for (int i = 0; i < 20; i++) {
            for (int chip = 0; chip < 3; chip++) {
                int[] levels = {1 - active, 1 - active, 1 - active};
                levels[chip] = active;
                host.select(levels).status(i == 0 ? 0x20 : 0);
                if (i < commands.length) {
                    host.command(commands[i]);
                } else {
                    host.data(1 << chip);
                }
            }
        }
        return host;
    }

    @ParameterizedTest
    @CsvSource({"zx19264a, 1, high", "ZX19264A, 0, low", "19264a, 1, high", "19264a, 0, low"})
    void aManualThatGivesBothPolaritiesAcceptsEither(String module, int active, String polarity) {
        Result result = Runs.analyse(toEachChipInTurn(active), module);
        assertThat(Runs.faults(result)).isEmpty();
        assertThat(result.assumptions()).anyMatch(line -> line.contains("drives the chip selects active " + polarity));
        assertThat(Runs.cliWith(toEachChipInTurn(active).wires.vcd(), "", Map.of(), "check", "-", "--module=" + module)
                        .out())
                .containsPattern("(?s)Detected.*--cs\\s+" + polarity);
        assertThat(IntStream.range(0, 3).map(chip -> result.picture().dot(64 * chip, chip)))
                .containsOnly(Picture.ON);
    }

    @Test
    void aPolarityThatIsGivenOverridesTheManual() {
        assertThat(Runs.faults(Runs.analyse(toEachChipInTurn(1), "zx19264a", "cs=low")))
                .containsKey("miswired");
    }

    @Test
    void aSpareChannelIsNotTakenForAThirdSelect() {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "CS1", "CS2", "LED");
        List<String> picture = Drivers.picture(192, 64, 1);
        int[][] selects = {{0, 0}, {0, 1}, {1, 0}};
        Stream.of(selects).forEach(levels -> host.select(levels).command(0x3F, 0xC0));
        Drivers.drawKs0108(host, picture, selects);
        host.wires.set(host.wires.now / 2, "LED", 1);
        assertThat(Runs.analyse(host, "ks0108-192x64").picture().dotRows()).isEqualTo(picture);
    }

    @Test
    void aTiedStrapIsKept() {
        assertThat(Runs.analyse(t6963c(40, 40), "t6963c-240x128", "tie=FS=0")
                        .picture()
                        .cellWidth())
                .isEqualTo(8);
    }
}
