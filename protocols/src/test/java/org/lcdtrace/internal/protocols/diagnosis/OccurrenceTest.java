package org.lcdtrace.internal.protocols.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.timing.Severity;

class OccurrenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        RST             | a pulse of 20 ns on RST, dropped | ''
        RW              | R/W changes inside a byte        | ''
        DB0 DB1 DB2     | DB0-DB2 are unknown              | ''
        RS              | RST is low                       | ' on RS'
        RS RW           | RS changes inside a byte         | ' on RW'
        SDA             | no ACK for the address           | ' on SDA'
        """)
    void aMessageNamesEachPinOnce(String pins, String detail, String added) {
        int mask = Pin.maskOf(Stream.of(pins.split(" ")).map(Pin::valueOf).toArray(Pin[]::new));
        Occurrence occurrence = new Occurrence("glitch", Severity.WARNING, 0, 1, mask, Pinout.USUAL, null, detail);
        assertThat(occurrence.onPins()).isEqualTo(added);
        assertThat(occurrence.withoutInstruction().onPins()).isEqualTo(added);
    }
}
