package org.lcdtrace.internal.protocols.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.I2cHost;

class McpRegistersTest {
    private static final int WRITE = 0x20 << 1;

    private final I2cHost host = new I2cHost();
    private int lastRegister;

    /** One byte as a run of four writes to GPIO, with the usual wiring. */
    private void send(int register, int value) {
        int high = (value & 0xF0) | register;
        int low = (value << 4 & 0xF0) | register;
        if (register != lastRegister) {
            host.transaction(WRITE, 0x09, register);
        }
        lastRegister = register;
        host.transaction(WRITE, 0x09, high | 4, high, low | 4, low);
    }

    private Replay drawn() {
        send(0, 0x80);
        "Kiln ready".chars().forEach(letter -> send(1, letter));
        return Replay.of(host, "hd44780-16x2", "expander=mcp23008", "backpack=RS=0,RW=1,E=2,DB4-7=4-7");
    }

    @Test
    void runsOfBytesInMidStreamMeanByteMode() {
        Replay result = drawn();
        assertThat(result.text().get(0)).startsWith("Kiln ready");
        assertThat(result.faults()).isEmpty();
    }

    @Test
    void afterASetUpWithoutSeqopARunGoesOnIntoTheDirections() {
        host.transaction(WRITE, 0x00, 0x00);
        assertThat(drawn().text().get(0)).doesNotContain("Kiln");
    }

    @Test
    void portsThatAreInputsShowNothing() {
        host.transaction(WRITE, 0x05, 0x20);
        host.transaction(WRITE, 0x00, 0xFF);
        Replay result = drawn();
        assertThat(result.text().get(0)).doesNotContain("Kiln");
        assertThat(result.faults()).containsOnlyKeys("no-chip-selected");
    }

    @Test
    void clearingADirectionShowsWhatWasWrittenBefore() {
        PortRegisters registers = ExpanderChip.MCP23017.registers();
        for (int[] write : new int[][] {{0x00, 0xFF, 0xFF}, {0x12, 0x12, 0x34}}) {
            registers.begin();
            IntStream.of(write).forEach(registers::write);
        }
        registers.begin();
        registers.write(0x01);
        assertThat(registers.write(0x0F)).isTrue();
        assertThat(registers.outputs() & ~registers.floating()).isEqualTo(0x3000);
    }
}
