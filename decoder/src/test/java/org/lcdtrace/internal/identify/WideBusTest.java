package org.lcdtrace.internal.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Rule;

class WideBusTest {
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
