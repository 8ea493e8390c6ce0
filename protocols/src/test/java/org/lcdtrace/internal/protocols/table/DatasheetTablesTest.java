package org.lcdtrace.internal.protocols.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.controllers.Bench;
import org.lcdtrace.internal.protocols.emulation.StateLine;

/** The opcodes and counts here are taken from the datasheets' command lists, and not from the chip files. */
class DatasheetTablesTest {
    private static Bench bench(String chip, String script) {
        return new Bench(
                Catalogue.family(chip).orElseThrow().usualPanels().get(0).name(), script);
    }

    /** Each command is its opcode, its count of parameters and a word of its name. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ssd1680 ssd1681 | 01 3 output, 03 1 voltage, 04 3 voltage, 0C 4 soft, 0F 2 gate, 10 1 sleep, 11 1 entry, 12 0 reset, 18 1 temperature
            ssd1680 ssd1681 | 1A 2 temperature, 1B 0 read, 20 0 activation, 22 1 update, 2C 1 VCOM, 2D 0 read, 2E 0 read, 2F 0 status, 32 153 LUT
            ssd1680 ssd1681 | 35 0 read, 37 10 options, 38 10 ID, 39 1 OTP, 3C 1 border, 3F 1 option, 41 1 RAM, 44 2 X, 45 4 Y, 46 1 red, 47 1 black
            ssd1680 ssd1681 | 4E 1 X, 4F 2 Y, 7F 0 NOP
            ssd1680 ssd1681 | 08 0 initial, 09 4 initial, 14 1 HV, 15 1 VCI, 28 0 sense, 29 1 duration, 2A 0 OTP, 2B 2 VCOM
            ssd1680         | 21 2 update
            uc8151          | 42 3 temperature, 43 0 temperature, 44 0 glass, A0 0 program, A1 0 programming, A2 0 OTP, E4 1 voltage
            uc8151          | 00 1 panel, 01 5 power, 02 0 off, 03 1 off, 04 0 on, 06 3 soft, 07 1 sleep, 12 0 refresh, 17 1 auto, 20 44 LUT
            uc8151          | 21 42 LUT, 24 42 LUT, 2A 2 LUT, 30 1 PLL, 40 0 temperature, 41 1 temperature, 50 1 interval, 60 1 TCON, 61 3 resolution
            uc8151          | 65 3 start, 70 0 revision, 71 0 status, 82 1 VCOM, 90 7 window, 91 0 in, 92 0 out, E0 1 cascade, E3 1 saving, E5 1 temperature
            st7735 st7789 ili9341 ili9163 | 00 0 NOP, 01 0 SWRESET, 10 0 SLPIN, 11 0 SLPOUT, 12 0 PTLON, 13 0 NORON, 20 0 INVOFF, 21 0 INVON, 26 1 GAMSET
            st7735 st7789 ili9341 st7796 ili9486 | 28 0 DISPOFF, 29 0 DISPON, 2A 4 CASET, 2B 4 RASET, 30 4 PTLAR, 33 6 VSCRDEF, 34 0 TEOFF, 36 1 MADCTL
            st7735 st7789 ili9341 gc9a01 | 38 0 IDMOFF, 39 0 IDMON, 3A 1 COLMOD
            gc9a01 | 33 4 VSCRDEF
            """)
    void aCommandIsWholeAfterItsCountOfParameters(String chips, String commands) {
        for (String chip : chips.split(" ")) {
            for (String command : commands.split(", ")) {
                String[] words = command.split(" ");
                int count = Integer.parseInt(words[1]);
                Bench whole = bench(chip, words[0] + " d01".repeat(count));
                assertThat(whole.last.operation.title())
                        .as(chip + " " + command)
                        .containsIgnoringCase(words[2]);
                assertThat(whole.last.awaitsMore).as(chip + " " + command).isFalse();
                assertThat(count == 0 || bench(chip, words[0] + " d01".repeat(count - 1)).last.awaitsMore)
                        .as(chip + " " + command)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            st7735  | 2D B1 B2 B3 B4 C0 C1 C2 C3 C4 C5 C7 D1 D2 D9 DE DF E0 E1 FC | 3C 3E 44 45 51 53 55 5E
            st7789  | 3C 3E 44 45 51 5E 68 B0 B1 B2 B3 B5 B7 B8 BA BB C0 C1 C2 C3 C8 CA CC D0 D2 DF E0 E1 E2 E3 E4 E7 E8 E9 EC FA FC FE | 2D
            ili9341 | 2D 3C B0 B1 B3 B4 B5 B6 B7 B8 BC BE BF C0 C1 C5 C7 CB CF D0 D1 D2 D3 E0 E1 E2 E3 E8 E9 EA ED F2 F6 F7 | EF D9
            ili9486 | B0 B1 B3 B4 B5 B6 B7 C0 C4 C5 C6 C8 CF D0 D1 E0 E1 E2 E3 FB | 26 2D
            st7796  | B0 B7 C0 C2 C5 C6 D0 D1 E0 E1 E2 E3 E8 F0 FB                | 26 2D
            gc9a01  | A7 B0 B5 B6 BA C1 C3 C4 C9 E8 E9 EC EF F0 F3 F6 FE          | 26 2E 3E
            ili9163 | B1 B3 B4 B5 B6 B7 B8 C0 C4 C5 C7 D5 D7 E0 E1 F2             | 3C 3E 44 45 51 5F
            """)
    void aColourChipListsWhatItsDatasheetDoes(String chip, String listed, String lacked) {
        assertThat(listed.split(" "))
                .noneMatch(opcode -> bench(chip, opcode).last.describe().startsWith("Unlisted"));
        assertThat(lacked.split(" "))
                .allMatch(opcode -> bench(chip, opcode).last.describe().startsWith("Unlisted"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            st7789  | 36 dC0               | MADCTL                   | C0: MY=1 MX=1 MV=0 ML=0 BGR=0 MH=0
            st7789  | 36 d3C               | MADCTL                   | 3C: MY=0 MX=0 MV=1 ML=1 BGR=1 MH=1
            st7789  | 36 dC0 RST           | MADCTL                   | MY=0 MX=0 MV=0 ML=0 BGR=0 MH=0
            st7789  | 36 d60 01            | MADCTL                   | 60: MY=0 MX=1 MV=1 ML=0 BGR=0 MH=0
            st7789  | 3A d55 3A d00        | COLMOD                   | 55: format=5 (16 bits a pixel)
            st7789  | 2A d01 d02 d01 d3F   | CASET                    | XS=258 XE=319
            st7789  | C0 d2C               | LCMCTRL                  | 2C: XMY=0 XBGR=1 XINV=0 XMX=1 XMH=1 XMV=0 XGS=0
            st7789  | B2 d0C d0B           | PORCTRL                  | 0C 0B: BPA=12 FPA=11 PSEN=? BPB=? FPB=? BPC=? FPC=?
            st7735  | E0 d02 d1C d07*9     | (GMCTRP1, E0)            | 02 1C 07 07 07 07 07 07 07 07 07
            st7735  | E0 d02 d1C 01        | (GMCTRP1, E0)            |
            ili9341 | B6 d08 d82 d27       | function control (B6)    | 08 82 27: PTG=2 PT=0 REV=1 GS=0 SS=0 SM=0 ISC=2 NL=39
            ili9341 | EF d03 d80 d02       | Unlisted command (EF)    | 03 80 02
            ssd1306 | DA 12                | configuration (DA)       | 12: swapped=0 alternative=1
            ssd1306 | RST                  | divide ratio (D5)        | oscillator=8 divider=0
            sh1106  | RST                  | divide ratio (D5)        | oscillator=5 divider=0
            ssd1306 | D9 F1                | period (D9)              | F1: phase2=15 phase1=1 (phases of 1 and 15 clocks)
            ssd1306 | DB 40                | level (DB)               | 40: level=64
            ssd1306 | A8 1F                | ratio (A8)               | 1F: MUX=31 (32 rows)
            ssd1306 | 8D 14                | pump setting (8D)        | 14: pump=1 (on)
            ssd1306 | 03                   | column                   |
            ssd1306 | 03 12                | column                   | 35
            ssd1680 | 01 d27 d01 d01       | control (01)             | 27 01 01: MUX=295 TB=1 (296 rows, reversed)
            uc8151  | RST                  | Panel setting (00)       | RES=0 REG=0 KW/R=0 UD=1 SHL=1 SHD_N=1 RST_N=1
            uc8151  | RST                  | interval (50)            | VBD=3 DDX1=0 DDX0=1 CDI=7
            hd44780 | 38                   | Function set             | 38: DL=1 N=1 F=0 (8-bit, 2 lines, 5x8)
            hd44780 | 04 01                | Entry mode set           | I/D=1 S=0
            st7032  | 39                   | Function set             | 39: DL=1 N=1 DH=0 IS=1 (2 lines, extended instructions)
            t6963c  | 9C                   | Display mode             | 9C: GRPH=1 TEXT=1 CUR=0 BLK=0 (graphics on, text on, cursor off)
            """)
    void theStateShowsEachCommandFieldByField(String chip, String script, String nameEnd, String value) {
        assertThat(bench(chip, script).emulator.registers().stream()
                        .filter(line -> line.name().endsWith(nameEnd)))
                .extracting(StateLine::value)
                .containsExactly(value);
    }
}
