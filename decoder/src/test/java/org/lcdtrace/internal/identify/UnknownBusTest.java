package org.lcdtrace.internal.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.settings.ShellWords;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

class UnknownBusTest {
    private static final int[] BULK = new Random(1).ints(300, 0, 256).toArray();

    @TempDir
    Path folder;

    private Runs.Run run(String command, Wires wires, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("capture.vcd"), wires.vcd());
        return Runs.cli(Stream.concat(Stream.of(command, file.toString()), Stream.of(options))
                .toArray());
    }

    private static Wires sentBy(Host host) {
        return host.command(0x5A, 0x77).data(BULK).command(0x5B).data(1, 2).command(0x5C).wires;
    }

    private static Wires unnamed(Wires wires) {
        Map<String, String> names = new LinkedHashMap<>();
        wires.names().forEach(name -> names.put(name, "CH" + names.size()));
        return wires.renamed(names);
    }

    private static int[] after(int first, int second) {
        return IntStream.concat(IntStream.of(first, second), IntStream.of(BULK)).toArray();
    }

    /** The options that are printed must give the same listing. */
    private void assertReads(Wires wires, String bus, int dataBytes) throws IOException {
        assertThat(run("info", wires, "--module", "unknown").out()).contains(", " + bus + "\n");
        String listing = run("decode", wires, "--module", "unknown").out();
        assertThat(listing).contains("Write data ×" + dataBytes + " ");
        String options =
                run("info", wires, "--module", "unknown", "--options").out().strip();
        assertThat(run("decode", wires, ShellWords.split(options).toArray(String[]::new))
                        .out())
                .isEqualTo(listing);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "CS", "DC"})
    void spiIsFoundWithEitherPolarity(String inverted) throws IOException {
        Wires wires = sentBy(new SpiHost("DC", "MOSI", "CS", "SCLK")).inverted(inverted);
        assertReads(wires, "4-wire SPI", BULK.length);
        assertReads(unnamed(wires), "4-wire SPI", BULK.length);
    }

    @Test
    void theSelectShowsANinthBit() throws IOException {
        assertReads(unnamed(sentBy(new SpiHost("SCLK", "MOSI", "CS"))), "9-bit SPI", BULK.length);
    }

    @Test
    void withNoClassesTheFirstByteOfATransferIsItsCommand() throws IOException {
        Host host = new SpiHost("SCLK", "MOSI", "DC");
        host.command(0x5A, 0x77).pause(Wires.MS).command(0x5B).command(BULK);
        assertReads(host.wires.only(pin -> !pin.equals("DC")), "SPI without D/C", BULK.length);
    }

    @ParameterizedTest
    @CsvSource({
        "0x70, 0x00, 0x70, 0x40, I2C, 300",
        "0x70, 0x5A, 0x72, 0x11, I2C, 301",
        "0x72, 0x5A, 0x70, 0x11, I2C, 301",
        "0x70, 0x5A, 0x70, 0x11, I2C without a control byte, 300"
    })
    void i2cHasAControlByteOrTwoAddressesOrNeither(
            int commandsAt, int first, int dataAt, int second, String bus, int dataBytes) throws IOException {
        I2cHost host = new I2cHost();
        host.transaction(commandsAt, first, 0x77);
        host.transaction(after(dataAt, second));
        assertReads(unnamed(host.wires), bus, dataBytes);
    }

    @ParameterizedTest
    @CsvSource({"E, RS, 6800 parallel", "WR, CD, 8080 parallel"})
    void aParallelBusWithADisplaysNamesNeedsNoOptions(String strobe, String marking, String bus) throws IOException {
        Host host = ParallelHost.eightBits(strobe, marking);
        host.command(new Random(2).ints(40, 0, 256).toArray());
        Wires wires = sentBy(host);
        assertReads(unnamed(wires), bus, BULK.length);
        assertThat(run("info", wires).out()).contains("unknown, " + bus);
    }

    @Test
    void aSensorIsRefusedWithItsBusAndTheWayToListIt() throws IOException {
        I2cHost host = new I2cHost();
        IntStream.range(0, 20).forEach(i -> host.transaction(0x90, 0x01, 0x60 + i));
        Runs.Run refused = run("decode", host.wires);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("I2C to 0x48", "--module unknown");
        assertThat(run("decode", host.wires, "--module", "unknown").status()).isZero();
    }

    @Test
    void aCaptureWithNoBusIsRefusedAllTheSame() throws IOException {
        Runs.Run refused =
                run("decode", new Wires().add("LED", 0).pulse(Wires.MS, Wires.MS, "LED", 1), "--module", "unknown");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--pins");
    }
}
