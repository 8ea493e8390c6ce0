package org.lcdtrace.internal.analysis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdtrace.internal.synth.Wires.MS;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.report.CauseText;
import org.lcdtrace.internal.synth.ControlByteHost;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Outcome;

class PanelsTest {
    private static final List<String> PICTURE = Drivers.picture(128, 32, 4);
    private static final String OLED = "ssd1306-128x32";

    static Stream<Host> hosts() {
        SpiHost modeThree = new SpiHost("SCLK", "MOSI", "DC");
        modeThree.idlesHigh = true;
        ParallelHost intel = ParallelHost.eightBits("WR", "RS");
        intel.addressSetup = 3000;
        return Stream.of(
                new SpiHost("SCLK", "MOSI", "DC", "CS"),
                modeThree,
                new SpiHost("SCLK", "MOSI", "CS"),
                new ControlByteHost(),
                intel,
                ParallelHost.eightBits("E", "RS"));
    }

    private static Wires oled(Host host) {
        return Drivers.drawPages(Drivers.startSsd1306(host), PICTURE, 0).wires;
    }

    private static Wires renamed(Wires wires, UnaryOperator<String> name) {
        Map<String, String> names = new LinkedHashMap<>();
        wires.names().forEach(pin -> names.put(pin, name.apply(pin)));
        return wires.renamed(names);
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void everyBusIsReadAndDetectedWithOrWithoutNames(Host host) {
        Wires wires = oled(host);
        String unnamed =
                renamed(wires, pin -> "Channel_" + wires.names().indexOf(pin)).vcd();
        for (Result result : List.of(Runs.analyse(host, OLED), Runs.analyse(wires.vcd()), Runs.analyse(unnamed))) {
            assertThat(result.setup().panel().name()).isEqualTo(OLED);
            assertThat(result.picture().dotRows()).isEqualTo(PICTURE);
            assertThat(Runs.faults(result)).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void aCaptureMayStartAnywhere(Host host) {
        Drivers.drawPages(Drivers.startSsd1306(host), PICTURE, 0);
        long half = host.wires.now / 2;
        Drivers.drawPages(host, PICTURE, 0);
        for (long from = half; from < half + 12 * Wires.US; from += 1700 * Wires.NS) {
            Result result = Runs.analyse(host.wires.cut(from, host.wires.now).vcd(), "module=" + OLED);
            assertThat(result.picture().dotRows()).isEqualTo(PICTURE);
            assertThat(Runs.faults(result)).isEmpty();
        }
    }

    @Test
    void pinsMarkedSclAndSdaMayBeSpiAndAMissingDcIsNoNinthBit() {
        for (Host host : List.of(new SpiHost("SCLK", "MOSI", "DC"), new SpiHost("SCLK", "MOSI", "CS"))) {
            String capture = renamed(
                            oled(host), pin -> pin.replace("SCLK", "SCL").replace("MOSI", "SDA"))
                    .vcd();
            assertThat(Runs.analyse(capture, "module=" + OLED).picture().dotRows())
                    .isEqualTo(PICTURE);
        }
        Result blind = Runs.analyse(
                oled(new SpiHost("SCLK", "MOSI", "DC", "CS"))
                        .only(pin -> !pin.equals("DC"))
                        .vcd(),
                "module=" + OLED);
        assertThat(blind.missingProbes()).get().asString().startsWith("DC was not probed");
    }

    @Test
    void wiringFaultsAreNamedOnThesePanelsToo() {
        Wires good = oled(new SpiHost("SCLK", "MOSI", "DC", "CS"));
        Map<String, Wires> faults = Map.of(
                "DC is inverted",
                good.inverted("DC"),
                "CS is inverted",
                good.inverted("CS"),
                "DC stays low",
                good.held("DC", 0),
                "DC stays high",
                good.held("DC", 1),
                "CS and DC are swapped",
                renamed(good, pin -> pin.equals("DC") ? "CS" : pin.equals("CS") ? "DC" : pin));
        faults.forEach((words, wires) -> {
            Result result = Runs.analyse(wires.vcd(), "module=" + OLED);
            assertThat(result.cause().map(cause -> CauseText.of(result, cause).what()))
                    .as(words)
                    .get()
                    .asString()
                    .contains(words);
        });
    }

    @Test
    void aWrongAddressIsNamedAndAMuteModuleStillShows() {
        ControlByteHost host = new ControlByteHost();
        host.bus.transaction(0x3D << 1);
        host.bus.acknowledged = false;
        oled(host);
        Result wrong = Runs.analyse(host, OLED);
        assertThat(CauseText.of(wrong, wrong.cause().orElseThrow()).lead())
                .isEqualTo("Nothing acknowledges address 0x3C. Use 0x3D, which does answer.");
        ControlByteHost mute = new ControlByteHost();
        mute.bus.acknowledged = false;
        Result shown = Runs.analyse(oled(mute).vcd(), "module=" + OLED);
        assertThat(shown.picture().dotRows()).isEqualTo(PICTURE);
        assertThat(shown.verdict()).isEqualTo(Outcome.PASS);
    }

    @Test
    void otherDevicesAreNoDisplays() {
        Random random = new Random(2);
        I2cHost sensor = new I2cHost();
        SpiHost radio = new SpiHost("SCLK", "MOSI", "DC", "CS");
        for (int i = 0; i < 300; i++) {
            sensor.transaction(0x50 << 1, 0x00, random.nextInt(256), random.nextInt(256));
            radio.command(random.nextInt(0x40))
                    .data(random.ints(random.nextInt(7), 0, 256).toArray());
        }
        for (Host host : List.of(sensor, radio)) {
            assertThatThrownBy(() -> Runs.analyse(host.wires.vcd())).hasMessageContaining("does not look like");
        }
    }

    @Test
    void thePictureCanBeTurned() {
        Picture turned =
                Runs.analyse(oled(new ControlByteHost()).vcd(), "rotate=90").picture();
        assertThat(turned.dotRows().get(0))
                .isEqualTo(Lists.reverse(PICTURE).stream()
                        .map(row -> row.substring(0, 1))
                        .collect(joining()));
        assertThat(turned.height()).isEqualTo(128);
    }

    @Test
    void aCommandAndItsParametersAreOneLineAndSoIsAPixelRun() {
        String capture = Drivers.fill(Drivers.startSt7789(new SpiHost("SCLK", "MOSI", "DC")), 0, 80, 240, 2, 0xF800)
                .wires
                .vcd();
        assertThat(Runs.cliWith(capture, "", Map.of(), "decode", "-").out().replaceAll(" +", " "))
                .contains(
                        "2B Row address set (RASET) 00 50 00 51 y 80 to 81\n",
                        "Pixel data, 960 bytes x 0-239, y 80-81…: F8 00 F8 00");
    }

    @Test
    void aColourPanelIsFoundFromTheMiddleOfALongRunOfPixels() {
        SpiHost host = new SpiHost("SCLK", "MOSI", "DC");
        host.gap = Wires.US;
        Drivers.fill(Drivers.startSt7789(host), 0, 0, 240, 12, 0x1234);
        long from = host.wires.now - 2000 * 9 * Wires.US;
        Drivers.fill(host, 0, 300, 240, 1, 0xF800);
        Wires late = host.wires.cut(from, host.wires.now);
        Result result = Runs.analyse(
                renamed(late, pin -> "Channel_" + late.names().indexOf(pin)).vcd());
        assertThat(result.picture().rgb(239, 300)).isEqualTo(0xFF0000);
        assertThat(result.picture().rgb(239, 11)).isEqualTo(Picture.UNKNOWN_COLOUR);
    }

    @Test
    void colourPanelsAreFoundOnEachBusWithTheirFrameRate() {
        for (Host host : List.of(
                new SpiHost("SCLK", "MOSI", "DC"),
                new SpiHost("SCLK", "MOSI", "CS"),
                ParallelHost.eightBits("WR", "RS"))) {
            host.gap = Wires.US;
            Drivers.startSt7789(host);
            for (int frame = 0; frame < 3; frame++) {
                long start = host.wires.now;
                Drivers.fill(host, 53, 40, 135, 1, 0x001F).pause(start + 40 * MS - host.wires.now);
            }
            Result result = Runs.analyse(host.wires.vcd());
            assertThat(result.setup().panel().name()).isEqualTo("st7789-135x240");
            assertThat(result.picture().rgb(134, 0)).isEqualTo(0x0000FF);
            assertThat(result.activity().frameRate()).hasValue(25);
            assertThat(result.busyShare()).isBetween(0.005, 0.1);
        }
    }
}
