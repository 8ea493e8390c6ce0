package org.lcdtrace.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.cli.Cli;
import org.lcdtrace.internal.cli.Streams;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.formats.Captures;

/** Runs the product in this process, as the command line and as the library. */
public final class Runs {
    public record Run(int status, String out, String err) {
        public List<String> lines() {
            return out.lines().toList();
        }
    }

    private Runs() {}

    public static Run cli(Object... args) {
        return cliWith("", "", Map.of(), args);
    }

    public static Run cliWith(String input, String terminals, Map<String, String> environment, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Streams streams = new Streams(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                terminals,
                environment);
        int status = new Cli(streams).run(Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    public static Path sample(String name) {
        return Samples.FOLDER.resolve(name);
    }

    /** Takes options as name=value. */
    public static Session open(String capture, String... options) {
        Settings settings = Settings.NONE;
        for (String option : options) {
            String[] sides = option.split("=", 2);
            settings = settings.with(Setting.parse(sides[0]), sides[1]);
        }
        return Session.open(
                Captures.open("capture", new ByteArrayInputStream(capture.getBytes(UTF_8)), settings.readOptions()),
                settings);
    }

    public static Result analyse(String capture, String... options) {
        try (Session session = open(capture, options)) {
            return session.run(Observer.NONE);
        }
    }

    public static Result analyse(Host host, String module, String... options) {
        return analyse(
                host.wires.vcd(),
                Stream.concat(Stream.of("module=" + module), Stream.of(options)).toArray(String[]::new));
    }

    /** Every timing rule that failed and every finding, with its count. */
    public static Map<String, Long> faults(Result result) {
        Map<String, Long> faults = new TreeMap<>();
        result.timing().stream()
                .filter(rule -> rule.fail() > 0)
                .forEach(rule -> faults.put(Labels.of(rule.rule()), rule.fail()));
        result.findings().forEach(finding -> faults.put(finding.name(), finding.count()));
        return faults;
    }

    public static List<String> text(Result result) {
        return result.picture().text().stream().map(String::stripTrailing).toList();
    }
}
