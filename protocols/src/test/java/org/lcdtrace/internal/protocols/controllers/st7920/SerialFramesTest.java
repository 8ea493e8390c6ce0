package org.lcdtrace.internal.protocols.controllers.st7920;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.US;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.SerialHost;

class SerialFramesTest {
    private static final String ST7920 = "st7920-128x64";

    @ParameterizedTest
    @ValueSource(ints = {6, 7, 9, 13, 17, 19, 20, 21, 22, 23})
    void theSerialBusRecoversAtTheNextSync(int bitsSent) {
        for (SerialHost host : List.of(new SerialHost("SCLK", "SID"), new SerialHost("SCLK", "SID", "CS"))) {
            Drivers.startSt7920(host)
                    .frame("111110100100000011000000".substring(0, bitsSent))
                    .pause(100 * US);
            Replay result = Replay.of(host.burst(true, 'o', 'k'), ST7920, "off=busy");
            assertThat(result.text()).startsWith("ok");
            assertThat(result.faults()).isEqualTo(Map.of("frame-error", 1L));
        }
    }
}
