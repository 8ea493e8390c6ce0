package org.lcdtrace.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jline.reader.LineReaderBuilder;
import org.jline.terminal.Size;
import org.jline.terminal.Sized;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalSessionTest {
    @ParameterizedTest
    @CsvSource({"0,0", "0,24", "80,0", "100,30"})
    void thePromptAndTheLineShowWhateverSizeIsReported(int columns, int rows) throws IOException {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        try (LineDisciplineTerminal terminal = new LineDisciplineTerminal("test", "xterm", shown, UTF_8)) {
            Sized reported = Size.of(columns, rows);
            terminal.setSize(reported);
            terminal.echo(false);
            terminal.processInputBytes("goto 12\n".getBytes(UTF_8));
            String line = TerminalSession.readLine(
                    LineReaderBuilder.builder().terminal(terminal).build(), "kiln> ");
            assertThat(line).isEqualTo("goto 12");
            assertThat(shown.toString(UTF_8)).contains("kiln> ", "goto 12").doesNotContain(">....");
            assertThat(terminal.getSize()).isEqualTo(reported);
        }
    }
}
