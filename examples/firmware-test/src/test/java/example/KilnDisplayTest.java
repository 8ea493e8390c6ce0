package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcdtrace.Lcdtrace;
import org.lcdtrace.Outlook;
import org.lcdtrace.Report;

/** Tests a firmware's display output from a capture that its simulation wrote. */
class KilnDisplayTest {
    private final Lcdtrace boot = Lcdtrace.capture(Path.of("../../traces/samples/hd44780-16x2-kiln.vcd"))
            .module("hd44780-16x2");

    @Test
    void worksAtTheSlowestClock() {
        Report report = boot.option("fosc", "190k").check();
        report.screen().savePng(Path.of("target/boot.png"));
        assertEquals(Outlook.HEALTHY, report.outlook(), report::toString);
    }

    @Test
    void showsTheFirstReading() {
        assertEquals("Kiln 825", boot.screenAt("300ms").text().get(0).substring(0, 8));
    }

    @Test
    void clearsOnlyOnceSoItDoesNotFlicker() {
        List<String> names = new ArrayList<>();
        boot.forEachCommand(command -> names.add(command.instruction().name()));
        assertEquals(1, Collections.frequency(names, "Clear display"));
    }

    @Test
    void theCommandLinesLibrariesAreNotPulledIn() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("picocli.CommandLine"));
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.jline.reader.LineReader"));
    }
}
