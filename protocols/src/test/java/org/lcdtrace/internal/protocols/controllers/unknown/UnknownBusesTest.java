package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.SpiBus;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

class UnknownBusesTest {
    private static void assertShowsRings(Replay replay) {
        Picture picture = replay.picture();
        assertThat(List.of(picture.width(), picture.height())).containsExactly(64, 48);
        assertThat(Samples.dots(64, 48, picture::dot).levels).isEqualTo(Samples.dots(64, 48, Samples::rings).levels);
    }

    private static int[] page(int page, int... before) {
        return IntStream.concat(IntStream.of(before), IntStream.range(0, 64).map(x -> Samples.column(x, page)))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"CS SCLK MOSI DC,", "CS SCLK MOSI DC, DC", "CS SCLK MOSI DC, CS", "CS SCLK MOSI,", "CS SCLK MOSI, CS"})
    void spiIsReadWithEitherPolarityOfItsSelectAndOfItsMark(String pins, String inverted) {
        SpiHost host = new SpiHost(pins.split(" "));
        IntStream.range(0, 6).forEach(page -> host.command(0xB0 + page).data(page(page)));
        Wires wires = inverted == null ? host.wires : host.wires.inverted(inverted);
        String bus = pins.endsWith("DC") ? SpiBus.FOUR_WIRE.id() : SpiBus.NINE_BIT.id();
        assertShowsRings(Replay.of(wires.vcd(), "unknown-64x48", "bus=" + bus));
    }

    @ParameterizedTest
    @CsvSource({"0x2A 0x00, 0x2A 0x40", "0x2A, 0x2B", "0x2B, 0x2A"})
    void i2cIsReadByControlByteOrByAddressBesideAQuieterDevice(String command, String data) {
        I2cHost host = new I2cHost().fast();
        for (int page = 0; page < 6; page++) {
            host.transaction(IntStream.concat(IntStream.of(opening(command)), IntStream.of(0xB0 + page))
                    .toArray());
            host.transaction(0x68 << 1, 0x3B, 0x01);
            host.transaction(page(page, opening(data)));
        }
        assertShowsRings(Replay.of(host, "unknown-64x48"));
    }

    /** An address, shifted for a write, and any control byte. */
    private static int[] opening(String words) {
        int[] bytes = Arrays.stream(words.split(" ")).mapToInt(Integer::decode).toArray();
        bytes[0] <<= 1;
        return bytes;
    }

    @Test
    void aGivenAddressOverrulesTheBusiestEvenIfItNeverAnswers() {
        I2cHost host = new I2cHost().fast();
        host.transaction(0x2A << 1, 0x11, 0x22, 0x33);
        host.acknowledged = false;
        host.transaction(0x68 << 1, 0x3B, 0x01);
        assertThat(Replay.of(host, "unknown-64x48", "bus=i2c-plain").bytes()).containsExactly("11", "22", "33");
        assertThat(Replay.of(host, "unknown-64x48", "bus=i2c-plain", "i2c-address=0x68")
                        .bytes())
                .containsExactly("3B", "01");
    }
}
