package org.lcdtrace.internal.protocols.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.controllers.Bench;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.panels.scanned.ScannedFamily;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.InputException;

class ChipFileTest {
    private static final String HEAD = "format 1; ram 16x16; panel scanned; pointer x wrap; ";

    /** Lines end with a semicolon and a space, and a > stands for an indent. */
    private static Chip chip(String lines) {
        return new Chip("my.chip", lines.replace("; ", "\n").replace(">", "    "));
    }

    @Test
    void everyBuiltInFileLoadsWholeAndIsListedUnderItsPanel() {
        for (String panel : List.of("scanned", "colour", "paper")) {
            assertThat(Chip.builtInNames(panel)).isNotEmpty().allSatisfy(name -> {
                Chip chip = Chip.builtIn(name);
                assertThat(chip.line("chip").text()).isEqualTo(name);
                assertThat(chip.has("panel", panel)).isTrue();
                assertThat(chip.table().commands()).isNotEmpty();
                assertThat(chip.drivers().odds()).isNotNull();
                assertThat(chip.signs()).noneMatch(sign -> sign.holds(SentCommand.NONE));
                assertThat(Catalogue.family(name).orElseThrow().buses()).isNotEmpty();
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rum 16x16                                     | line 5: "rum" starts no kind of line
            >sets a=p1                                    | line 5: only the lines under a command's row are indented
            ram 8x8                                       | line 5: 'ram' is given twice
            8G 1 Contrast                                 | line 5: "8G" is not a number in hex
            90-80 1 Contrast                              | line 5: "90-80" is not an opcode or a rising range
            81 one Contrast                               | line 5: "one" is not a number
            81 1                                          | line 5: a row has its opcodes, its count of parameters and a title
            81                                            | line 5: no earlier row has this opcode
            81 1 Contrast; >set a=p1                      | line 6: "set" is not a line that a row can have
            81 1 Contrast; >sets a=p9                     | line 6: "p9" is no byte of a command
            81 1 Contrast; >sets a=p1[2:5]                | line 6: "p1[2:5]" picks no bits
            81 1 Contrast; >sets a=p1:p2:p3               | line 6: "p1:p2:p3" is not a value of 1 to 16 bits
            81 1 Contrast; >does glow                     | line 6: "glow" is not an action
            81 1 Contrast; >says {p1 of 255               | line 6: a { is never closed
            81 1 Contrast; >says {p1*much}                | line 6: "much" is not a number
            81 1 Contrast; >takes p1                      | line 6: "p1" gives no values
            81 1 Contrast; >resets level                  | line 6: no row sets "level"
            81 1 Contrast in H=1                          | line 5: no row sets "H"
            register level contrast 0 0                   | line 5: no row sets "level"
            register a shine 0 0; 81 1 Contrast; >sets a=p1 | line 5: "shine" is not a role
            register a contrast; 81 1 Contrast; >sets a=p1 | line 5: 'register' has too few or too many words
            register a x 0 0; register b x 0 0; 81 1 Both; >sets a=p1 b=p1 | line 6: two registers have the role x
            pointer x wrap carry                          | line 5: this is no way for a pointer to move
            short padded                                  | line 5: "padded" is not a choice for 'short'
            """)
    void aMistakeIsNamedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> chip(HEAD + lines).table())
                .isInstanceOf(InputException.class)
                .satisfies(error -> assertThat(error.getMessage().replace('\'', '"'))
                        .startsWith("my.chip: " + message.replace('\'', '"')));
    }

    @Test
    void aLaterFormatIsRefused() {
        assertThatThrownBy(() -> chip("format 2; ram 8x8"))
                .hasMessageContaining("line 1: this lcdtrace reads format 1");
    }

    @Test
    void aRelativeAddsAmendsAndDropsRows() {
        CommandTable table = chip("format 1; like st7565; drop F8 20-27; 81; >sets volume=p1; 90 2 Mine")
                .table();
        assertThat(table.command(0xF8)).isNull();
        assertThat(table.has(RegisterRole.RATIO)).as("no row sets it any more").isFalse();
        assertThat(table.command(0x90).parameters()).isEqualTo(2);
        assertThat(table.command(0x81).title()).isEqualTo("Electronic volume set");
        assertThat(table.command(0x81)
                        .valueOf(RegisterRole.CONTRAST, SentCommand.of(0x81).plus(0xC5)))
                .isEqualTo(0xC5);
    }

    @Test
    void aNewChipNeedsOnlyAFile() {
        Family family = new ScannedFamily(
                "wide", chip("format 1; like st7565; ram 196x64; glass 196x64; 90 1 Set glare; >says {p1*0.5} lux"));
        Bench bench = new Bench(new Panel(family, 196, 64), "RST 2F AF B1 1C 03 d01 90 05", setup -> setup);
        assertThat(bench.dots(194, 8, "?#/?.")).isEqualTo("?#/?.");
        assertThat(bench.last.describe()).isEqualTo("Set glare parameter 1: 2.5 lux");
        assertThat(bench.findings()).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kept    | 50 12 34    | 1234
            kept    | 50 12       | 12CD
            kept    | 50          | ABCD
            kept    | 50 12 34 56 | 1234
            dropped | 50 12 34    | 1234
            dropped | 50 12       | ABCD
            """)
    void aShortCommandFollowsTheStatedPolicy(String policy, String bytes, String value) {
        CommandTable table = chip(HEAD + "parameters data; short " + policy
                        + "; register a offset 0xABCD -; 50 2 Offset; >sets a=p1:p2")
                .table();
        Registers registers = table.newRegisters();
        registers.reset();
        CommandParser parser = new CommandParser(table, registers);
        Instruction instruction = new Instruction();
        for (String word : bytes.split(" ")) {
            instruction.value = Integer.parseInt(word, 16);
            parser.take(instruction);
            instruction.data = true;
        }
        assertThat(Hex.of(registers.get(RegisterRole.OFFSET), 4)).isEqualTo(value);
    }
}
