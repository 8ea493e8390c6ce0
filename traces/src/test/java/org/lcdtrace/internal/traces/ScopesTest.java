package org.lcdtrace.internal.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScopesTest {
    static final String TEKTRONIX = """
    Record Length,4,,-0.000001,5.0,,Record Length,4,,-0.000001,0.0,
    Sample Interval,1e-06,,0.000000,5.0,,Sample Interval,1e-06,,0.000000,5.0,
    Source,CH2,,0.000001,0.1,,Source,CH4,,0.000001,5.0,
    ,,,0.000002,0.0,,,,,0.000002,5.0,
    """;
    static final String RIGOL = """
    CH2,CH4,Start,Increment,
    Volt,Volt,-1.0e-06,1.0e-06
    5.0e+00,0.0e+00,
    5.0e+00,5.0e+00,
    1.0e-01,5.0e+00,
    0.0e+00,5.0e+00,
    """;
    static final String PICOSCOPE = """
    Time,CH2,CH4
    (us),(V),(V)

    -1.00,∞,-∞
    0.00,4.9,∞
    1.00,0.1,4.9
    2.00,-∞,∞
    """;

    @ParameterizedTest
    @ValueSource(strings = {TEKTRONIX, RIGOL, PICOSCOPE})
    void eachDialectGivesTheSameEdges(String file) {
        Reads.Read read = Reads.text(file);
        assertThat(read.channels()).containsExactly("CH2", "CH4");
        assertThat(read.rows()).containsExactly("-1000000:10", "0:11", "1000000:01");
    }

    @Test
    void channelsFromTwoAcquisitionsAreRefused() {
        assertThatThrownBy(() -> Reads.text(TEKTRONIX.replace(",CH4,,0.000001", ",CH4,,0.000003")))
                .hasMessageContaining("different times");
    }
}
