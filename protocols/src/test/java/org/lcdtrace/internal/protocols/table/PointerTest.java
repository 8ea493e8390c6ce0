package org.lcdtrace.internal.protocols.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.emulation.Registers;

class PointerTest {
    private static final String REGISTERS = """
            format 1
            ram 4x16
            register x x - -
            register y y - -
            register left x-first 0 0
            register right x-last 3 3
            register top y-first 0 0
            register bottom y-last 1 1
            register rises x-rises 1 1
            10 0 All
                sets x=op[1:0] y=op[1:0] left=op[1:0] right=op[1:0] top=op[1:0] bottom=op[1:0] rises=op[0]
            """;

    /** A place is x and y, with ? for unknown. A window is its first and last x. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x wrap                             | 03 | 1 | 20 30 00 10
            x stop                             | 03 | 1 | 21 31 31 31
            y wrap                             | 03 | 1 | 20 21 20
            x wrap carry; y wrap               | 03 | 1 | 30 01 11 21 31 00
            y wrap carry; x wrap               | 03 | 1 | 30 31 00 01 10
            x wrap                             | 13 | 1 | 30 10
            x window wrap carry; y window wrap | 12 | 1 | 10 20 11 21 10
            x window wrap carry; y window wrap | 30 | 1 | 30 00 31 01 30
            x window wrap carry; y window wrap | 21 | 0 | 20 10 21 11 20
            x window wrap carry; y window leave | 11 | 1 | 10 11 12 12
            x wrap carry; y wrap               | 03 | 1 | 3? 0? 1?
            x wrap carry; y wrap               | 03 | 1 | ?0 ??
            x wrap                             | 03 | 1 | ?1 ?1
            """)
    void aPointerGoesWhereItsLineSays(String rule, String window, int rises, String places) {
        CommandTable table = new Chip("test.chip", REGISTERS + "pointer " + rule).table();
        Registers registers = table.newRegisters();
        registers.set(RegisterRole.X_FIRST, digit(window, 0));
        registers.set(RegisterRole.X_LAST, digit(window, 1));
        registers.set(RegisterRole.X_RISES, rises);
        registers.set(RegisterRole.X, digit(places, 0));
        registers.set(RegisterRole.Y, digit(places, 1));
        Pointer pointer = table.pointer(registers);
        for (String place : places.split(" ")) {
            assertThat(List.of(pointer.x, pointer.y)).containsExactly(digit(place, 0), digit(place, 1));
            pointer.advance();
        }
    }

    private static int digit(String text, int index) {
        return Character.digit(text.charAt(index), 10);
    }
}
