package org.lcdtrace.internal.explain.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.MS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.Scenes;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.report.CauseText;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.report.TextReport;
import org.lcdtrace.internal.report.Wording;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.Wires;

class RepairSearchTest {
    private static final List<Scenes> SCENES = Scenes.all(3);

    private static Wires swapped(Wires wires, String first, String second) {
        Map<String, String> names = new LinkedHashMap<>();
        wires.names()
                .forEach(name -> names.put(name, name.equals(first) ? second : name.equals(second) ? first : name));
        return wires.renamed(names);
    }

    private static String cause(Result result) {
        return result.cause()
                .map(cause -> cause.name() + ": " + CauseText.of(result, cause).lead())
                .orElse("none");
    }

    private static String cause(Wires wires, String module) {
        return cause(Runs.analyse(wires.vcd(), "module=" + module));
    }

    private static Wires kiln(boolean nibbles) {
        return Drivers.kiln(nibbles ? ParallelHost.fourBits("E", "RS", "RW") : ParallelHost.eightBits("E", "RS", "RW"))
                .wires;
    }

    private static Wires serial(String... pins) {
        return Drivers.startSt7920(new SerialHost(pins)).command(0x80).text("Boiler pressure low").wires;
    }

    @Test
    void workingTrafficHasNoCauseWhereverItIsCut() {
        Random random = new Random(5);
        for (Scenes scene : SCENES) {
            for (int i = 0; i < 6; i++) {
                long from = random.nextLong(scene.drawingFrom(), scene.wires().now);
                Wires cut = scene.wires().cut(from, from + random.nextLong(1, 40) * MS);
                assertThat(cause(cut, scene.module()))
                        .as(scene.module() + " from " + from)
                        .isEqualTo("none");
            }
        }
    }

    @Test
    void aSwapIsNamedRightlyOrNotAtAll() {
        int named = 0;
        int swaps = 0;
        for (Scenes scene : SCENES) {
            Wires start = scene.wires().cut(0, scene.drawingFrom() + 25 * MS);
            List<String> names = start.names();
            for (int i = 0; i < names.size(); i++) {
                for (int j = i + 1; j < names.size(); j += 3) {
                    String cause = cause(swapped(start, names.get(i), names.get(j)), scene.module());
                    swaps++;
                    if (cause.contains("swapped")) {
                        named++;
                        assertThat(cause).contains(names.get(i), names.get(j));
                    }
                }
            }
        }

        assertThat(named).isGreaterThan(swaps / 2);
    }

    @Test
    void overruledNamesAreReportedWithWhatTheGlassShows() {
        Result result = Runs.analyse(swapped(kiln(true), "E", "RS").vcd());
        assertThat(Runs.text(result)).contains("Ramp 3 of 5");
        assertThat(cause(result))
                .startsWith("miswired: RS and E are swapped")
                .endsWith("the glass shows nothing that was sent.");
    }

    @Test
    void aBadDataLineDoesNotMakeAnotherController() {
        for (Wires wires :
                List.of(swapped(kiln(false), "DB6", "DB7"), kiln(true).held("DB7", 0))) {
            Result result = Runs.analyse(wires.vcd());
            assertThat(result.setup().family().name()).isEqualTo("hd44780");
            assertThat(cause(result)).contains("DB7");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "DB5, 1, DB5 stays high",
        "DB4, 0, DB4 stays low",
        "RW, 1, RW stays high",
        "E, 0, E stays low while the data moves",
        "RS, 0, taken as a command",
        "RS, 1, the init is taken as data"
    })
    void aPinThatNeverMovesIsNamed(String pin, int level, String words) {
        assertThat(cause(kiln(true).held(pin, level), "hd44780-16x2"))
                .startsWith("stuck-pin")
                .contains(words);
    }

    @Test
    void textThatLeavesALineAloneIsNoFault() {
        ParallelHost digits = Drivers.startedHd44780();
        digits.text("12:34 5678.90-+").command(0x02).pause(2 * MS).text("0.5");
        ParallelHost katakana = Drivers.startedHd44780();
        katakana.command(0xC0)
                .data(0xB5, 0xDD, 0xC4, 0xDE, 0xBE, 0xAF, 0xC3, 0xB2, 0xB6, 0xB7, 0xB8, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD);
        assertThat(List.of(cause(digits.wires, "hd44780-16x2"), cause(katakana.wires, "hd44780-16x2")))
                .containsOnly("none");
    }

    @Test
    void serialFaultsAreNamed() {
        Wires good = serial("SCLK", "SID", "CS", "PSB");
        assertThat(cause(good, "st7920-128x64")).isEqualTo("none");
        assertThat(cause(good.inverted("CS"), "st7920-128x64")).startsWith("miswired: CS is inverted");
        assertThat(cause(good.held("PSB", 1), "st7920-128x64")).startsWith("stuck-pin: PSB is high");
        SerialHost backwards = new SerialHost("SCLK", "SID", "CS");
        backwards.lowestBitFirst = true;
        assertThat(cause(Drivers.startSt7920(backwards).text("Boiler low").wires, "st7920-128x64"))
                .startsWith("serial-format")
                .contains("MSB");
    }

    @Test
    void anotherDevicesBytesAreForeignWithOrWithoutItsSelect() {
        for (String select : List.of("SD_CS", "LED")) {
            SerialHost host = Drivers.startSt7920(new SerialHost("SCLK", "SID", "CS"));
            host.wires.add(select, 1).pulse(host.wires.now, 150 * Wires.US, select, 0);
            host.frame("01010001" + "00000000".repeat(2) + "00010010".repeat(2) + "10010101" + "01101101".repeat(4))
                    .pause(MS)
                    .text("Card");
            assertThat(cause(host.wires, "st7920-128x64")).startsWith("foreign-traffic");
        }
    }

    @Test
    void ks0108SelectsTakeTheirPolarityFromTheIdleLevel() {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "CS1", "CS2");
        List<String> picture = Drivers.picture(128, 64, 1);
        host.select(1, 1).select(0, 1).command(0x3F, 0xC0);
        host.select(1, 1).pause(MS);
        host.select(1, 0).command(0x3F, 0xC0);
        Drivers.drawKs0108(host, picture, new int[] {0, 1}, new int[] {1, 0});
        host.select(1, 1);
        assertThat(Runs.analyse(host, "ks0108-128x64").picture().dotRows()).isEqualTo(picture);
        assertThat(Runs.analyse(host.wires.vcd()).picture().dotRows()).isEqualTo(picture);
        assertThat(cause(Runs.analyse(host, "ks0108-128x64", "cs=high")))
                .startsWith("miswired")
                .contains("active low");
    }

    @Test
    void whatFollowsFromTheCauseIsFoldedUnderIt() {
        ParallelHost host = Drivers.startT6963c(ParallelHost.eightBits("WR", "RD", "CD"), 0, 30);
        Drivers.drawT6963c(host, Drivers.picture(240, 2, 1), 0, 30);
        Result result = Runs.analyse(host.wires.inverted("CD").vcd(), "module=t6963c-240x64");
        List<String> report = new TextReport(result, Style.PLAIN).lines();
        assertThat(report).anyMatch(line -> line.startsWith("Cause       miswired: CD is inverted."));
        assertThat(String.join(" ", report).replaceAll(" +", " "))
                .containsOnlyOnce("undefined-command")
                .contains("Likely to follow from it: missing-parameter ×1,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"E=RS,RS=E | E=E,RS=RS", "DB4-7=DB7-DB4 | DB4-7=DB4-DB7"})
    void pinsThatWereGivenWronglyDrawTheRightOnes(String given, String right) {
        assertThat(cause(Runs.analyse(kiln(true).vcd(), "module=hd44780-16x2", "pins=" + given)))
                .endsWith("give --pins " + right + ".");
    }

    @Test
    void dataThatMovesLateInAStrobeIsToBeHeldAndARoutineWarningSaysSo() {
        ParallelHost host = ParallelHost.eightBits("WR", "CD");
        host.dataSetup = 30;
        assertThat(cause(Drivers.startT6963c(host, 0, 30).wires, "t6963c-240x64"))
                .contains("hold the data until after the strobe ends");
        SerialHost quick = new SerialHost("SCLK", "SID");
        quick.gap = 0;
        Result result = Runs.analyse(Drivers.startSt7920(quick).text("Hi"), "st7920-128x64");
        assertThat(result.cause()).isEmpty();
        assertThat(Wording.fix(result, result.timing().get(0))).contains("Working drivers get this warning too");
    }

    @Test
    void severalStuckPinsAreNamedTogetherWithoutAModule() {
        Wires held = kiln(true).held("RS", 1).held("RW", 1).held("DB6", 1).held("DB7", 1);
        assertThat(cause(Runs.analyse(held.vcd())))
                .startsWith("stuck-pin")
                .contains("RS", "RW", "DB6", "DB7", "stay high");
    }

    @Test
    void anInvertedDataLineIsNamed() {
        assertThat(cause(kiln(false).inverted("DB6"), "hd44780-16x2")).startsWith("miswired: DB6 is inverted");
    }

    @Test
    void aSwapThatOnlyMovesAddressesIsNotBlamedOnThem() {
        ParallelHost host = ParallelHost.eightBits("E", "RS");
        host.command(0x30, 0x30, 0x0C, 0x01).pause(12 * MS).command(0x06, 0x34, 0x36);
        for (int row = 0; row < 32; row++) {
            host.command(0x80 + row, 0x80).data(row, 0x55, 0xAA, 3 * row);
        }
        assertThat(cause(host.wires, "st7920-128x64")).isEqualTo("none");
        assertThat(cause(swapped(host.wires, "DB4", "DB5"), "st7920-128x64"))
                .startsWith("miswired: DB4 and DB5 are swapped");
    }

    @Test
    void anotherControllersCommandsAreNamed() {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "CS1", "CS2");
        host.select(1, 1).command(0x3F, 0xC0);
        Drivers.drawKs0108(host, Drivers.picture(128, 64, 1), new int[] {1, 0}, new int[] {0, 1});
        assertThat(cause(host.wires, "st7920-128x64")).startsWith("poor-fit").contains("KS0108");
    }

    @Test
    void anInitForBothChipsShowsTheSelectsPolarity() {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "CS1", "CS2");
        List<String> picture = Drivers.picture(128, 64, 1);
        host.select(0, 0).command(0x3F, 0xC0);
        Drivers.drawKs0108(host, picture, new int[] {0, 1}, new int[] {1, 0});
        assertThat(Runs.analyse(host, "ks0108-128x64").picture().dotRows()).isEqualTo(picture);
        assertThat(cause(Runs.analyse(host, "ks0108-128x64", "cs=high"))).contains("active low");
    }
}
