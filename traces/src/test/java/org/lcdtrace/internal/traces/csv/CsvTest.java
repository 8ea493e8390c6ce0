package org.lcdtrace.internal.traces.csv;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.Reads;

class CsvTest {
    private static final List<String> STEPS = List.of("0:00", "1500000:10", "4000000:11");

    private static Reads.Read read(String lines) {
        return Reads.text(lines.replace("~", "\n") + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time [s],A,B~0,0,0~1.5e-06,1,0~4e-06,1,1",
                "time (µs),A,B~0,0,0~1.5,1,0~4,1,1",
                "time_ns,A,B~0,0,0~1500,1,0~4000,1,1",
                "Zeit [ns];A;B~0;0;0~1.500,0;1;0~4.000,0;1;1",
                "Times;A;B~0 ns;0;0~1.500 us;1;0~0.004 000 ms;1;1",
                "x-axis,A,B~second,,~0.0E+00,0,0~1.5E-06,1,0~4.0E-06,1,1",
                "Bench 2~~Time [s],A,B~,,~0,0,0~,,~0.0000015,1,0~0.000004,1,1",
                "sep=;~Time [s];A;B~0;0;0~0,0000015;1;0~0,000004;1;1",
                "\"Time [s]\",\"A\",\"B\"~\"0\",\"0\",\"0\"~\"0,0000015\",\"1\",\"0\"~\"0,000004\",\"1\",\"1\"",
                "Time,12:00,UTC~Gain,1,1~Time [us],A,B~0,0,0~1.5,1,0~4,1,1",
                "# Time [us],A,B~0,0,0~1.5,1,0~4,1,1",
                "Sample,Time [us],A,B~0,0,0,0~3,1.5,1,0~8,4,1,1",
                "A,B,Time [us]~0,0,0~1,0,1.5~1,1,4",
                "Time[us] A B~0 0 0~1.5  1 0~4    1 1",
                "Time [us],A,B~0,FALSE,L~1.5,TRUE,L~4,TRUE,H",
                "Time [us],A,B~0,0.1,-0.2~1.5,3.2,0.3~4,3.3,2.9",
                "Time [s],A,B~2026-03-01T23:59:59.999999+01:00,0,0~2026-03-02T00:00:00.0000005+01:00,1,0~2026-03-02T00:00:00.000003+01:00,1,1",
                "; Channels (2/8): A, B~; Samplerate: 2 MHz~logic,logic~0,0~0,0~0,0~1,0~1,0~1,0~1,0~1,0~1,1",
                "X,A,B,Start,Increment,~Sequence,,,0.0e+00,5.0e-07~0,0,0,~1,0,0,~3,1,0,~8,1,1,"
            })
    void dialectsGiveTheSameSteps(String lines) {
        Reads.Read read = read(lines);
        assertThat(read.channels()).containsExactly("A", "B");
        assertThat(read.rows()).isEqualTo(STEPS);
    }

    @ParameterizedTest
    @CsvSource({"GBK,时间[微秒]", "windows-1252,Durée [µs]", "UTF-16BE,Time [us]", "UTF-16,Time [us]"})
    void encodingsAreToldFromTheBytes(String charset, String timeName) {
        byte[] file = (timeName + ",A,B\n0,0,0\n1.5,1,0\n4,1,1\n").getBytes(Charset.forName(charset));
        assertThat(Reads.bytes(file).rows()).isEqualTo(STEPS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time [us],d[7:4]~0,0~1,a~2,3                | d[4]      | 1000000:0101
            Time [us],d[4:7]~0,0~1,a~2,3                | d[4]      | 1000000:1010
            Time [us],d[3..0]~0,0000~1,1010~2,0011      | d[0]      | 1000000:0101
            Time [us],D7-D4~0,0x0~1,0xA~2,0x3           | D4        | 1000000:0101
            Time [us],Data~0,0~1,10~2,3                 | Data[0]   | 1000000:0101
            Time [us],d[3:0]~0,0~1,X~2,3                | d[0]      | 1000000:xxxx
            Time[us], Data[Hex]~0, 0~1, 10~2, 3         | Channel 0 | 1000000:0000100000000000
            """)
    void busColumnsBecomeBits(String lines, String firstChannel, String secondRow) {
        Reads.Read read = read(lines);
        assertThat(read.channels().get(0)).isEqualTo(firstChannel);
        assertThat(read.rows().get(1)).isEqualTo(secondRow);
    }

    @Test
    void timesAreExactWhereADoubleIsNot() {
        assertThat(read("Time [s],A~-0.000000000001,0~3000000.000000000001,1").rows())
                .containsExactly("-1:0", "3000000000000000001:1");
    }

    @Test
    void aRowForEachSampleGivesTheRate() {
        String rows = IntStream.range(0, 80)
                .mapToObj(sample -> 250 * sample + "," + sample / 60 + ",1")
                .collect(joining("~"));
        assertThat(read("Time [ns],A,B~" + rows).capture().sampleRate()).hasValue(4e6);
    }

    @Test
    void xIsAGap() {
        assertThat(read("Time [us],A,B~0,0,1~1,X,X~2,1,1").rows()).containsExactly("0:01", "1000000:xx", "2000000:11");
    }

    @Test
    void sampleNumbersNeedARateAndKeepTheBookkeepingColumnsOut() {
        String vivado =
                "Sample in Buffer,Sample in Window,TRIGGER,top/e,T_Channel[1:0]\nRadix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX\n0,0,0,0,0\n1,1,1,0,0\n2,2,0,1,2\n3,3,0,1,2\n";
        assertThat(Reads.text(vivado).capture().hasTimeBase()).isFalse();
        Reads.Read read = Reads.text(vivado, new ReadOptions(24e6, null, null, null, null));
        assertThat(read.channels()).containsExactly("top/e", "T_Channel[0]", "T_Channel[1]");
        assertThat(read.rows()).containsExactly("0:000", "83333:101");
    }

    @Test
    void sigrokTimesWithATruncatedPeriodAreSampleNumbers() {
        assertThat(read("; CSV generated by libsigrok 0.5.2~; Samplerate: 24 MHz~Time,A,B~41,0,0~82,0,0~123,1,0")
                        .rows())
                .containsExactly("41667:00", "125000:10");
    }

    @Test
    void signalTapGroupsAreNotCountedTwice() {
        Reads.Read read = Reads.text(
                "Groups:\nd[1..0] =, d[1], d[0],  hex\n\nData:\ntime unit: s, e, d[1..0], d[1], d[0], \n0, X, X, X, X, \n1, 1, 2, 1, 0, \n2, 0, 1, 0, 1, \n",
                new ReadOptions(1e6, null, null, null, null));
        assertThat(read.channels()).containsExactly("e", "d[1]", "d[0]");
        assertThat(read.rows()).containsExactly("0:xxx", "1000000:110", "2000000:001");
    }

    @Test
    void optionsSettleUnitThresholdAndRadix() {
        Reads.Read read =
                Reads.text("Time,A,d[4:0]\n0,0.9,10\n5,0.2,11\n7,1.1,12\n", new ReadOptions(null, 0.6, 3, 16, null));
        assertThat(read.rows()).containsExactly("0:100001", "5000:010001", "7000:101001");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time [s],A,B~0,0,0~2,1,0~1,1,1            | line 4: '1' is earlier
            Time [s],A,B~0,0,0~1,1,0~2,1,seven~3,1,1  | line 4: 'seven' in column 'B' is not a level
            Time [s],A,B~0,0,0~1,1,0~2,1,2~3,0,1      | line 4: '2' in column 'B' is not a level
            Time [s],A,B~0,0,0~1,1~2,1,1              | line 3: 2 cells
            Time [s],A,B,C~soon,0,0,0~1,1,0,0         | line 2: 'soon' is not a time
            Time [s],A,B~NaN,1,1~1,1,0~2,0,0          | line 2: 'NaN' is not a time
            Time,A~s,V~~n/a,0.2~1,3.3~2,0.1           | line 4: 'n/a' is not a time
            Time [s],A,B~0,n/a,n/a~1,1,0~2,0,0        | line 2: 'n/a' is not a level
            Time [s],A~0,0~5000000,1                  | more than 46 days
            Time,A,B~0,0,0~50,1,0~51,1,1              | --time-unit
            Time [ticks],A,B~0,0,0~50,1,0             | --time-unit
            Time [us],A~"1,000",0~"2,500",1           | decimals or thousands
            Time [s],Packet ID,MOSI~0.1,0,0x12        | raw samples
            Time [s],A,B                              | no rows of samples
            """)
    void badOrAmbiguousTablesAreRefusedWithTheCause(String lines, String message) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void aRowCutShortIsAWarning() {
        Reads.Read read = Reads.text("Time [us],A,B\n0,0,0\n1.5,1,0\n4,1,1\n5,");
        assertThat(read.rows()).isEqualTo(STEPS);
        assertThat(read.capture().warnings()).singleElement().asString().contains("cut short at line 5");
    }

    @Test
    void limitsAreRefused() {
        assertThatThrownBy(() -> read("Time [s],A~0,0~1," + "1".repeat(2 << 20)))
                .hasMessageContaining("line 3: over 1 MB");
        assertThatThrownBy(() -> read("0.5" + ",0".repeat(Limits.CSV_COLUMNS)))
                .hasMessageContaining("over 10,000 columns");
    }
}
