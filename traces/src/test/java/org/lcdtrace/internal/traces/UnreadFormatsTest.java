package org.lcdtrace.internal.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
