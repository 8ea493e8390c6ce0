package org.lcdtrace.internal.traces.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Reads;
import org.lcdtrace.internal.traces.text.Cells;

class ErrorRowsTest {
    /** More than are sampled to judge the columns. */
    private static final int ROWS = 600;

    private static List<String> table(String delimiter) {
        List<String> lines = new ArrayList<>(List.of(String.join(delimiter, "Time[us]", "A", "B")));
        for (int row = 0; row < ROWS; row++) {
            lines.add(row + ".5" + delimiter + row % 2 + delimiter + row / 2 % 2);
        }
        return lines;
    }

    private static void assertRefused(String text, int line, String value) {
        assertThatThrownBy(() -> Reads.text(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("capture: line " + line + ": '" + value + "' is a spreadsheet's error value")
                .hasMessageContaining("Correct it");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#DIV/0!",
                "#N/A",
                "#VALUE!",
                "#REF!",
                "#NAME?",
                "####",
                "#WERT!",
                "#NV",
                "#¡VALOR!",
                "#¿NOMBRE?",
                "#N/D",
                "#ЗНАЧ!",
                "#Н/Д",
                "#HIÁNYZIK",
                "#溢出!",
                "Err:502"
            })
    void anErrorValueIsRefusedInAnyRowAndColumn(String value) {
        for (String delimiter : List.of(",", ";", "\t", " ")) {
            for (int row : new int[] {1, 2, ROWS - 50, ROWS}) {
                for (int column = 0; column < 3; column++) {
                    List<String> lines = table(delimiter);
                    List<String> cells = new ArrayList<>(Cells.split(lines.get(row), delimiter.charAt(0)));
                    cells.set(column, value);
                    lines.set(row, String.join(delimiter, cells));
                    assertRefused(String.join("\n", lines), row + 1, value);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time [s],A,B~#REF!,0,0~#REF!,1,0~#REF!,1,1       | 2 | #REF!
            Time [s],A,B~0,#REF!,0~1,#REF!,0~2,#REF!,1       | 2 | #REF!
            Time [s],A,B~0,#N/A,#N/A~1,1,0~2,1,1             | 2 | #N/A
            Time [s],A,B~####,####,####~1,1,0~2,1,1          | 2 | ####
            Time [s],A,B~"#NUM!","0","0"~"1","1","0"         | 2 | #NUM!
            Time [s],d[7:0]~####,FF~1,0A~2,1B                | 2 | ####
            Time [s],A,B~0,0,0~1,1,0~#N/A,,                  | 4 | #N/A
            Time [s],A,B~0,0,0~#REF!~1,1,0                   | 3 | #REF!
            Run 2~~Time [s],A,B~#DIV/0!,0,0~1,1,0            | 4 | #DIV/0!
            '#DIV/0!,0,0~0.5,1,0~1.5,1,1'                    | 1 | #DIV/0!
            """)
    void soIsAWholeRowOrColumnOfThem(String lines, int line, String value) {
        assertRefused(lines.replace('~', '\n') + "\n", line, value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#ИМЯ?", "#ЗНАЧ!", "#Н/Д"})
    void anUnknownCodePageDoesNotHideOne(String value) {
        byte[] file = ("Time [s];A;B\n" + value + ";0;0\n1;1;0\n").getBytes(Charset.forName("windows-1251"));
        assertThatThrownBy(() -> Reads.bytes(file)).hasMessageContainingAll("line 2", "error value");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "########",
                "########,,",
                "### Run 2 ###",
                "## 2",
                "#TODO!",
                "#why?",
                "#0.5,1,0",
                "# 0.5,#N/A,0",
                "#N/A means no sample",
                "# #REF! was here, twice",
                "#RATE,1000",
                "// #DIV/0!,0,0"
            })
    void commentsStayComments(String comment) {
        for (String delimiter : List.of(",", " ")) {
            List<String> lines = table(delimiter);
            List<String> rows = Reads.text(String.join("\n", lines)).rows();
            for (int place : new int[] {ROWS + 1, ROWS - 50, 2, 1, 0}) {
                lines.add(place, comment);
            }
            assertThat(Reads.text(String.join("\n", lines)).rows())
                    .hasSize(ROWS)
                    .isEqualTo(rows);
        }
    }

    @Test
    void activeLowNamesAndABrokenTitleAreNoRows() {
        assertThat(Reads.text("Operator,#N/A\nTime [s],#CS,#WR\n0,0,0\n1,1,0\n").channels())
                .containsExactly("#CS", "#WR");
    }

    @Test
    void aCellThatIsAnErrorValueStartsNoComment() {
        assertThat(Cells.isComment("#REF!")).isFalse();
        assertThat(Cells.isComment("#REF is on page 3")).isTrue();
    }
}
