package org.lcdtrace.internal.identify.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;

class PinMatchingTest {
    private static Result analyse(String names, String... options) {
        String csv = Drivers.kiln(ParallelHost.fourBits("E", "RS")).wires.csv(24e6, 0);
        return Runs.analyse("Time [s]," + names + csv.substring(csv.indexOf('\n')), options);
    }

    @ParameterizedTest
    @CsvSource({
        "lcd_rs,RS",
        "LCDE,E",
        "LCD EN,E",
        "D/I,RS",
        "A0,RS",
        "R/W,RW",
        "lcd_R/nW,RW",
        "/WR,WR",
        "WR#,WR",
        "~RD,RD",
        "nRST,RST",
        "RESET_N,RST",
        "RSTB,RST",
        "MOSI,SID",
        "SCK,SCLK",
        "C/D,CD",
        "top/u1/lcd_cs2,CS2",
        "E1,E",
        "CH2 E,E",
        "RS (D12),RS",
        "o_lcd_rw,RW",
        "P1.3 RS,RS",
        "CSB,CS2",
        "command/data,RS",
        "Data_Cmd,RS",
        "chip select,CS"
    })
    void controlPinsAreKnownByTheirUsualNames(String name, String pin) {
        assertThat(Catalogue.PIN_NAMES.match(name, false).label().name()).isEqualTo(pin);
    }

    @ParameterizedTest
    @ValueSource(strings = {"V0", "LogAnStb", "Channel 3", "ir", "backlight"})
    void otherNamesAreNoPins(String name) {
        assertThat(Catalogue.PIN_NAMES.match(name, false)).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E,RS,D4,D5,D6,D7",
                "LCDE,LCDRS,LCDData0,LCDData1,LCDData2,LCDData3",
                "CH1 E,CH2 RS,CH3 D4,CH4 D5,CH5 D6,CH6 D7",
                "top/en,top/rs,top/lcd_db[4],top/lcd_db[5],top/lcd_db[6],top/lcd_db[7]"
            })
    void namesAloneSuffice(String names) {
        Result result = analyse(names, "module=hd44780-16x2");
        assertThat(result.session().wasDetected()).isFalse();
        assertThat(Runs.text(result)).endsWith("Ramp 3 of 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clk,a,b,c,d,f                     | E=clk,RS=1,DB4-7=2-5
            ch 9,ch 8,ch 3,ch 2,ch 1,ch 0     | E=9,RS=8,DB4-7=3-0
            p,q,D4,D5,D6,D7                   | E=0,RS=1,DB4-7=2-5
            p,q,D4,D5,D6,D7                   | E=0,RS=1,DB4-7=4-7
            D0,D1,D2,D3,D4,D5                 | E=D0,RS=D1,DB0-3=D2-D5
            p,q,x[0],x[1],x[2],x[3]           | EN=p,A0=q,DB4-DB7=x
            p,q,x[0],x[1],x[2],x[3]           | E=p,RS=q,DB4-7=x[3:0]
            """)
    void pinsAreGivenByNameNumberPositionRangeOrBus(String names, String pins) {
        Result result = analyse(names, "module=hd44780-16x2", "pins=" + pins);
        assertThat(result.session().wasDetected()).isFalse();
        assertThat(Runs.text(result)).endsWith("Ramp 3 of 5");
    }

    @Test
    void aMissingPinListsTheChannelsAndALineToEdit() {
        assertThatThrownBy(
                        () -> Runs.analyse("Time [s],RS,strobe,D4,D5,D6,D7\n0.0,0,0,0,0,0,0\n", "module=hd44780-16x2"))
                .hasMessageContaining("no channel is named like E")
                .hasMessageContaining("The channels are: RS, strobe, D4, D5, D6, D7")
                .hasMessageEndingWith("--pins E=strobe,RS=RS,DB4-7=D4-D7");
        assertThatThrownBy(() -> analyse("a,b,c,d,f,g", "pins=E=a,RS=a"))
                .hasMessageContaining("one channel to two pins");
    }

    @Test
    void theSameNameInTwoScopesMustBeSettled() {
        String dump = Drivers.kiln(ParallelHost.fourBits("E", "RS")).wires.vcd();
        String twins = dump.replace(
                "$upscope $end", "$upscope $end $scope module lcd2 $end $var wire 1 z E $end $upscope $end");
        assertThatThrownBy(() -> Runs.analyse(twins, "module=hd44780-16x2"))
                .hasMessageContaining("E could be lcd.E or lcd2.E");
        assertThat(Runs.text(Runs.analyse(twins, "module=hd44780-16x2", "pins=E=lcd.E")))
                .endsWith("Ramp 3 of 5");
    }
}
