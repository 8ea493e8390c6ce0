package org.lcdtrace.internal.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadFormatsTest {
    @Test
    void namesTablesOfDecodedBytes() {
        Map.of(
                        "Id,Time[ns],0:SPI: MOSI data\n1,1200.00,21\n2,2400.00,00\n", "DSView",
                        "i2c-1: Start\ni2c-1: Address write: 3C\n", "sigrok-cli",
                        "120-200 spi-1: AE\n", "sigrok-cli",
                        "0.001250,0,0x78,0x00,Write,ACK\n", "Logic 1",
                        "0.001250,I2C,Setup Write to [0x78] + ACK\n", "Logic 1",
                        "Sniffer\n[0x78+0x00+0xAE+]\n", "Bus Pirate",
                        "[0xAE(0x00)0xA1(0x00)]\n", "Bus Pirate")
                .forEach((text, tool) -> assertThatThrownBy(() -> Reads.text(text))
                        .hasMessageContainingAll("decoded bytes", tool, "raw samples"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0.25,0,0x2A,0xFF", "0.25,,0x2A,", "2.5e-006,3,,0x0100", "0.25,0,'A','0'", "Id,Time[ns],SPI"})
    void namesATableOfSpiWords(String line) {
        assertThatThrownBy(() -> Reads.text(line + "\n")).hasMessageContainingAll("line 1", "decoded bytes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.000050000000000,Write,Command,0x01,Clear Display",
                "0.000050000,Read,Data,72,Data 'H'",
                "0.000050000000000,0x0048",
                "5E-05,0x0048",
                "0.000050000000000,72",
                "0.000050000,0b  0000  0000  0100  1000",
                "0.000050000,e",
                "0.00005,'1'",
                "0.00005,H (0x0048)"
            })
    void namesSaleaesTablesOfValuesInEveryBase(String row) {
        for (String delimiter : List.of(",", ";", "\t")) {
            String table = ("Time [s],Value\r\n" + row + "\r\n").replace(",", delimiter);
            assertThatThrownBy(() -> Reads.text(table))
                    .hasMessageContainingAll("line 1", "decoded bytes", "Export Raw Data");
        }
    }

    @Test
    void namesTheHd44780TableWithoutItsHeader() {
        assertThatThrownBy(() -> Reads.text("0.25,Write,Data,0x48,Data 'H'\n")).hasMessageContaining("decoded bytes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time [s],Value~0.000000000,0~0.000001000,1~0.000002000,0",
                "Time [s],Value~0.000000000,0.1~0.000001000,3~0.000002000,0.2",
                "Time [s],Value~0,72~0.000001,200~0.000002,72",
                "Time [s],Port~0.000000000,0x0048~0.000001000,0x00C8~0.000002000,0x0048"
            })
    void readsOneColumnOfSamples(String lines) {
        assertThat(Reads.text(lines.replace('~', '\n')).rows()).hasSize(3);
    }

    @Test
    void readsSamplesUnderSimilarHeadings() {
        assertThat(Reads.text("Probe-1: clock\nTime[s],SPI: CLK,SPI: MOSI\n0.0,0,1\n0.5,1,1\n")
                        .rows())
                .hasSize(2);
    }

    @Test
    void namesFst() {
        assertThatThrownBy(() -> Reads.bytes(new byte[] {0, 0, 0, 0, 0, 0, 0, 1, 0x49}))
                .hasMessageContaining("fst2vcd");
        assertThatThrownBy(() -> Reads.bytes(new byte[] {-2, 0, 0, 0, 0, 0, 0, 2, 7}))
                .hasMessageContaining("fst2vcd");
    }
}
