package org.lcdtrace.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.output.OutputFiles;
import org.lcdtrace.internal.picture.Palette;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * The standard streams, in UTF-8, and what is at their other ends.
 *
 * @param terminals a letter for each that is a terminal: i, o and e
 */
public record Streams(
        InputStream in, PrintWriter out, PrintWriter err, String terminals, Map<String, String> environment) {
    private static final int COLUMNS_OF_A_FILE = 260;

    /** Java cannot ask about one stream alone, so the launcher does, and passes the answer on. */
    static Streams ofProcess() {
        String terminals = System.getProperty("lcdtrace.terminals");
        return new Streams(
                new FileInputStream(FileDescriptor.in),
                OutputFiles.text(new FileOutputStream(FileDescriptor.out)),
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true),
                terminals != null ? terminals : hasConsole() ? "ioe" : "",
                System.getenv());
    }

    /** From Java 22 there may be a console without a terminal; the method that tells is not in Java 17. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    boolean isInteractive() {
        return terminals.contains("i") && terminals.contains("o");
    }

    boolean showsProgress() {
        return terminals.contains("e") && !isDumb();
    }

    boolean canRedraw() {
        return terminals.contains("o") && !isDumb();
    }

    /** The terminal's height. */
    int rows() {
        int rows = Integer.getInteger("lcdtrace.rows", 0);
        return rows > 0 ? rows : Style.USUAL_ROWS;
    }

    private boolean isDumb() {
        return "dumb".equals(environment.get("TERM"));
    }

    Style style() {
        if (!terminals.contains("o")) {
            return Style.PLAIN;
        }
        int columns = Integer.getInteger("lcdtrace.columns", 0);
        boolean colour = environment.getOrDefault("NO_COLOR", "").isEmpty() && !isDumb();
        return new Style(
                !colour
                        ? Palette.NONE
                        : environment.getOrDefault("COLORTERM", "").matches("truecolor|24bit")
                                ? Palette.TRUE
                                : Palette.INDEXED,
                columns > 0 ? columns : Style.PLAIN.columns(),
                columns > 0 ? rows() : 0);
    }

    /** How wide a picture may be. */
    int artColumns() {
        return terminals.contains("o") ? style().columns() : COLUMNS_OF_A_FILE;
    }

    /** Writes to standard error, after whatever is waiting for standard output. */
    void say(String message) {
        out.flush();
        complain(message);
    }

    void warn(String capture, List<String> warnings) {
        warnings.forEach(warning -> say(capture + ": " + warning));
    }

    /** Gives the options that would spare the detection, if there was one. */
    void sayDetected(Session session) {
        if (session.wasDetected()) {
            say("detected " + session.options());
        }
    }

    void complain(String message) {
        String erase = showsProgress() ? Progress.ERASE : "";
        err.println(erase + "lcdtrace: " + message.lines().map(PlainText::of).collect(joining(System.lineSeparator())));
    }
}
