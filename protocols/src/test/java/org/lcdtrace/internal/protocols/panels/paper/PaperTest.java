package org.lcdtrace.internal.protocols.panels.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.protocols.controllers.Bench;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

class PaperTest {
    private static Bench bench(String chip, String script) {
        return new Bench(
                chip + (chip.equals("ssd1681") ? "-200x200" : "-128x296"),
                script.replace("UC", "RST 04 00 d1F 50 d97")
                        .replace("PARTIAL", "00 d3F 21 IDLE 22 d80 d19 d00*3 d01 23 d40 d19 d00*3 d01 24 IDLE")
                        .replace("IDLE", "d00 d19 d00*3 d01 d00*36")
                        .replace("SHOW", "22 dF7 20")
                        .replace("HOME", "4E d00 4F d00 d00"),
                setup -> setup.withProbed(Pin.RST.mask()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ssd1680 | RST 24 d7F                                       | 0   | 0   | ??  | none
    ssd1680 | RST 24 d7F SHOW HOME 24 dFF                      | 0   | 0   | #.  | none
    ssd1681 | RST 4E d18 24 dFE SHOW                           | 198 | 0   | .#  | none
    ssd1680 | RST 11 d07 24 d7F dBF SHOW                       | 0   | 0   | #./.# | none
    ssd1680 | RST 01 d27 d01 d01 11 d01 4F d27 d01 24 d7F SHOW | 0   | 0   | #.  | none
    ssd1680 | RST 11 d02 24 d7F SHOW                           | 6   | 0   | .#  | none
    ssd1680 | RST 4E d01 24 d7F SHOW                           | 0   | 0   | #.  | none
    ssd1680 | RST 21 d08 d00 24 d7F SHOW                       | 0   | 0   | .#  | none
    ssd1680 | RST 47 d80 SHOW                                  | 7   | 7   | .#/#. | none
    ssd1680 | RST 27 r00 r00 24 d7F SHOW 21 d00 d80 SHOW       | 7   | 0   | ?#. | none
            ssd1680 | HOME 24 d7F 20                                   | 0   | 0   | #.  | none
    ssd1680 | RST 24 d7F 22 dB1 20                             | 0   | 0   | ??  | never-refreshed
    ssd1680 | RST 24 d7F 10 d01                                | 0   | 0   | ??  | never-refreshed
    ssd1680 | RST 24 d7F SHOW HOME 24 d7F 10 d01               | 0   | 0   | #.  | none
    ssd1680 | RST 24 d7F SHOW 10 d01 HOME 24 dFF SHOW          | 0   | 0   | #.  | deep-sleep
    ssd1680 | RST 24 d7F SHOW 10 d01 RST 24 dFF SHOW           | 0   | 0   | ..  | none
    uc8151  | UC 13 d7F 12                                     | 0   | 0   | #.  | none
    uc8151  | UC 50 d87 13 d7F 12                              | 0   | 0   | .#  | none
    uc8151  | UC 00 d13 61 d80 d01 d28 13 d7F 12               | 126 | 295 | .#  | none
    uc8151  | UC 13 d00*32 12 91 90 d08 d0F d00 d01 d00 d01 d01 13 d7F 12 | 8 | 0 | ##/#. | none
    uc8151  | UC 02 13 d7F 12                                  | 0   | 0   | ??  | never-refreshed
    uc8151  | UC 02 13 d7F 17 dA7 04                           | 0   | 0   | #.  | deep-sleep
    uc8151  | UC 07 d00 13 d7F 12                              | 0   | 0   | #.  | none
    uc8151  | UC 13 d7F 12 PARTIAL 10 d7F 13 dBF 12            | 0   | 0   | .#. | none
            uc8151  | UC 13 d7F 12 PARTIAL 13 dBF 12 13 d7F 12         | 0   | 0   | #.. | none
            uc8151  | UC 13 d7F 12 PARTIAL 10 dBF 13 dBF 12            | 0   | 0   | #.. | never-refreshed
            uc8151  | UC 13 d7F 12 PARTIAL 10 dBF 13 dBF 12 00 d1F 12  | 0   | 0   | .#. | none
            uc8151  | UC 13 d7F 12 PARTIAL 50 dB7 10 dBF 13 dBF 12     | 0   | 0   | .#. | none
            uc8151  | UC 13 d7F 12 07 dA5 UC PARTIAL 13 dBF 12         | 0   | 0   | ??. | none
            uc8151  | UC 13 d7F 12 00 d3F 13 dBF 12                    | 0   | 0   | .#. | none
            uc8151  | UC 13 d7F 12 UC 00 d3F 13 dBF 12                 | 0   | 0   | #.. | never-refreshed
            uc8151  | UC 13 d7F 12 00 d1D 13 dBF 12                    | 0   | 0   | #.. | never-refreshed
            uc8151  | PARTIAL 13 d7F 12                                | 0   | 0   | #.  | none
            uc8151  | PARTIAL 10 d7F 13 d3F 12                         | 0   | 0   | ?#? | none
            uc8151  | 00 d3F 13 d7F 12                                 | 0   | 0   | #.  | none
            uc8151  | 13 d7F 12                                        | 0   | 0   | #.  | none
    """)
    void onlyARefreshChangesTheGlass(String chip, String script, int x, int y, String dots, String findings) {
        Bench bench = bench(chip, script);
        assertThat(bench.dots(x, y, dots)).isEqualTo(dots);
        assertThat(bench.findings()).isEqualTo(findings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ssd1680 | RST 24 d7F HOME 26 d40 SHOW                  | 000000 FF0000 FFFFFF
    ssd1680 | RST 24 d7F HOME 26 d7F SHOW HOME 24 dBF SHOW | FFFFFF 000000 FFFFFF
    ssd1680 | RST 24 d7F HOME 26 d40 22 dFF 20             | 000000 FFFFFF FFFFFF
    ssd1680 | RST 24 d7F SHOW HOME 24 dBF HOME 26 d7F SHOW | FFFFFF 000000 FFFFFF
            ssd1680 | RST 21 d88 24 d7F HOME 26 d7F SHOW           | FFFFFF 000000 000000
            ssd1680 | RST 21 d80 24 d7F HOME 26 d7F SHOW           | FF0000 FFFFFF FFFFFF
            ssd1680 | RST 24 d7F HOME 26 d7F SHOW HOME 26 d20 SHOW | 000000 FFFFFF FF0000
            ssd1680 | RST 24 d7F HOME 26 d40 SHOW HOME 26 dFF SHOW | FF0000 FF0000 FF0000
            ssd1680 | RST 24 d3F HOME 26 d40 SHOW HOME 24 d7F HOME 26 d3F SHOW       | 000000 FFFFFF FF0000
            ssd1681 | RST 32 d80*12 d40*12 d80*12 d40*12 24 d7F HOME 26 d40 SHOW     | 000000 FF0000 FFFFFF
            ssd1681 | RST 32 d80*12 d40*12 d80*12 d40*12 24 d7F HOME 26 d40 22 dC7 20 | 000000 FFFFFF FFFFFF
            ssd1681 | RST 32 d80*12 d40*12 dC0*24 24 d7F HOME 26 d40 22 dC7 20       | 000000 FF0000 FFFFFF
            uc8151  | RST 04 10 d7F 13 d40 12                      | 000000 FF0000 FFFFFF
    uc8151  | RST 04 50 d77 10 d7F 13 dBF 12               | 000000 FF0000 FFFFFF
    """)
    void theSecondPlaneIsRedUnlessItHoldsAnOldPicture(String chip, String script, String colours) {
        assertThat(bench(chip, script).colours(0, 0, colours)).isEqualTo(colours);
    }

    @ParameterizedTest
    @CsvSource({"ssd1680, 2F s01, ready", "ssd1680, 2F s05, busy", "uc8151, 71 s13, ready", "uc8151, 71 s12, busy"})
    void theStatusHasEachChipsOwnBusyBit(String chip, String script, String meaning) {
        assertThat(bench(chip, script).last.effect()).isEqualTo(meaning);
    }

    @ParameterizedTest
    @CsvSource({"ssd1680-122x250, 32, 1, 127, 18", "uc8151-128x296, 18, 0, 113, 2"})
    void busyTimesARefreshAndForbidsCommands(String module, int refresh, int active, int allowed, int forbidden) {
        for (int command : new int[] {allowed, forbidden}) {
            SpiHost host = new SpiHost("SCLK", "MOSI", "DC", "CS");
            host.wires.add("BUSY", 1 - active);
            host.command(refresh);
            host.wires.pulse(host.wires.now, 2000 * Wires.MS, "BUSY", active);
            host.pause(Wires.MS).command(command).pause(3000 * Wires.MS).command(forbidden);
            Replay replay = Replay.of(host, module);
            assertThat(replay.faults()).isEqualTo(command == allowed ? Map.of() : Map.of("write-while-busy", 1L));
            assertThat(String.join(" ", replay.log().notes())).containsPattern("until BUSY ends: 2(\\.0*)? ?s");
        }
    }

    @ParameterizedTest
    @CsvSource({"uc8151-128x296, 4, 0, 19, 0", "ssd1680-122x250, 18, 1, 36, 1"})
    void onlyTheUc8151TakesCommandsUnderBusyOutsideARefresh(
            String module, int slow, int active, int next, long faults) {
        SpiHost host = new SpiHost("SCLK", "MOSI", "DC", "CS");
        host.wires.add("BUSY", 1 - active);
        host.command(slow);
        host.wires.pulse(host.wires.now, 40 * Wires.MS, "BUSY", active);
        host.pause(Wires.MS).command(next).pause(50 * Wires.MS);

        assertThat(Replay.of(host, module).faults().getOrDefault("write-while-busy", 0L))
                .isEqualTo(faults);
    }

    /** BUSY, where it is probed, is active from 100 us after the first command until 1 ms after it. */
    @ParameterizedTest
    @CsvSource({
        "ssd1680-122x250, false, 1, 9900, 1",
        "ssd1681-200x200, false, 1, 9900, 1",
        "ssd1680-122x250, false, 1, 10000, 0",
        "ssd1680-122x250, true, 1, 2000, 0",
        "uc8151-128x296, false, 113, 150, 1",
        "uc8151-128x296, false, 113, 250, 0",
        "uc8151-128x296, true, 113, 250, 1",
        "uc8151-128x296, true, 113, 350, 0"
    })
    void theWaitAfterCommand12IsJudged(String module, boolean probesBusy, int next, long micros, long failures) {
        SpiHost host = new SpiHost("SCLK", "MOSI", "DC", "CS");
        int active = module.startsWith("ssd") ? 1 : 0;
        if (probesBusy) {
            host.wires.add("BUSY", 1 - active);
        }
        host.command(0x12);
        host.wires.pulse(host.wires.now + 100 * Wires.US, 900 * Wires.US, "BUSY", active);
        host.pause(micros * Wires.US).command(next).pause(2 * Wires.MS);

        assertThat(Replay.of(host, module).faults().getOrDefault("busy", 0L)).isEqualTo(failures);
    }
}
