package org.lcdtrace.internal.protocols.emulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.MS;
import static org.lcdtrace.internal.synth.Wires.US;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;

class SequencerTest {
    private static final String HD44780 = "hd44780-16x2";

    @Test
    void busyScalesWithTheClockAndEndsAtAReadyStatus() {
        Host host = Drivers.startedHd44780().command(0x01).pause(1900 * US).text("a");
        assertThat(Replay.faults(host, HD44780)).isEmpty();
        assertThat(Replay.faults(host, HD44780, "fosc=190k")).isEqualTo(Map.of("busy", 1L));
        assertThat(Replay.of(host, HD44780).slowestClock()).hasValue(205e3);
        assertThat(Replay.faults(
                        Drivers.startedHd44780()
                                .command(0x01)
                                .status(0x80, 0x00)
                                .text("a"),
                        HD44780))
                .isEmpty();
        assertThat(Replay.faults(
                        Drivers.startedHd44780().command(0x01).status(0x80).text("a"), HD44780))
                .containsEntry("busy", 1L);
    }

    @Test
    void aWriteJustAfterABusyStatusIsAWarningUnlessTheDriverWaits() {
        Host hasty = Drivers.startedHd44780().text("a");
        hasty.gap = 0;
        assertThat(Replay.faults(hasty.status(0x80).text("b"), HD44780)).isEqualTo(Map.of("write-while-busy", 1L));
        assertThat(Replay.faults(
                        Drivers.startedHd44780()
                                .command(0x01)
                                .status(0x80)
                                .pause(2 * MS)
                                .text("a"),
                        HD44780))
                .isEmpty();
    }

    @Test
    void theFirstReadAfterAReturnHomeIsStale() {
        Replay result = Replay.of(
                Drivers.startedHd44780().text("Ki").command(0x02).status(0x00).read('i', 'i'), HD44780);
        assertThat(result.text()).startsWith("Ki");
        assertThat(result.faults()).isEmpty();
    }
}
