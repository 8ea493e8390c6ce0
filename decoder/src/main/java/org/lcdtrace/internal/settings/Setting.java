package org.lcdtrace.internal.settings;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** An option that says how to read a capture. The command line, the REPL and the library share them. */
public record Setting(String name, String valueLabel, String help) {
    public static final Setting MODULE =
            new Setting("module", "NAME", "CONTROLLER-WxH, as in hd44780-16x2. Detected if left out.");
    public static final Setting PINS = new Setting(
            "pins",
            "LIST",
            "Channels by name, number or position: RS=0,E=clk,DB4-7=2-5. Other pins are matched by name.");
    public static final Setting TIE = new Setting("tie", "LIST", "Levels of pins that were not probed: FS=1.");
    public static final Setting SAMPLERATE =
            new Setting("samplerate", "RATE", "Overrides the file's or the inferred rate: 24M, or exact.");
    public static final Setting TIMING =
            new Setting("timing", "TABLE", "A timing table, by name or as a file. Default: the module manual's.");
    public static final Setting FOSC =
            new Setting("fosc", "RATE", "The controller's clock, which scales execution times: 190k.");
    public static final Setting SEVERITY =
            new Setting("severity", "LIST", "Makes rules error, warning or off: busy=warning,glitch=off.");
    public static final Setting THRESHOLD = new Setting(
            "threshold", "VOLTS", "The logic threshold of analog channels. Default: the middle of each one's swing.");
    public static final Setting VDD =
            new Setting("vdd", "VOLTS", "The module's supply, for its range and the levels of analog channels: 3.3.");
    public static final Setting DEGLITCH =
            new Setting("deglitch", "TIME", "Drops pulses up to this width, and counts them as glitch: 80ns.");
    public static final Setting TIME_UNIT =
            new Setting("time-unit", "UNIT", "The unit of times where the file names none: s, ms, us, ns, ps or fs.");
    public static final Setting RADIX =
            new Setting("radix", "BASE", "The base of a CSV file's bus columns: 2, 8, 10 or 16.");

    public static final Setting BINARY = new Setting(
            "binary", "BITS", "Reads raw samples of 8, 16, 24 or 32 bits, lowest byte first. Needs --samplerate.");

    public static final Setting ROTATE =
            new Setting("rotate", "DEGREES", "Turns the picture clockwise: 90, 180 or 270.");

    public static final Setting SYMPTOM =
            new Setting("symptom", "WHAT", "What is wrong with the glass: " + Labels.list(Symptom.values()) + ".");

    /** Those above, and then the controllers' own. */
    public static final List<Setting> ALL = Stream.concat(
                    Stream.of(
                            MODULE,
                            PINS,
                            TIE,
                            SAMPLERATE,
                            TIMING,
                            FOSC,
                            SEVERITY,
                            THRESHOLD,
                            VDD,
                            DEGLITCH,
                            TIME_UNIT,
                            RADIX,
                            BINARY,
                            ROTATE,
                            SYMPTOM),
                    Catalogue.OPTIONS.stream()
                            .map(ModuleOption::name)
                            .distinct()
                            .map(Setting::ofModules))
            .toList();

    private static Setting ofModules(String name) {
        List<ModuleOption<?>> options = moduleOptions(name);
        return new Setting(
                name,
                options.get(0).valueLabel(),
                options.stream().map(ModuleOption::help).collect(joining(" ")));
    }

    static List<ModuleOption<?>> moduleOptions(String name) {
        return Catalogue.OPTIONS.stream()
                .filter(option -> option.name().equals(name))
                .toList();
    }

    public static List<String> names() {
        return ALL.stream().map(Setting::name).toList();
    }

    /** Takes a name with or without its dashes, in any near spelling. */
    public static Optional<Setting> find(String name) {
        return Spelling.among(names(), name).map(found -> ALL.get(names().indexOf(found)));
    }

    public static Setting parse(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(PlainText.quote(name.replaceFirst("^--", ""))
                        + " is not an option. Use one of: " + String.join(", ", names()) + "."));
    }

    public String option() {
        return "--" + name;
    }

    public boolean isList() {
        return valueLabel.equals("LIST");
    }

    /** For completion. */
    public List<String> usualValues() {
        if (is(MODULE)) {
            return Catalogue.NAMED.stream()
                    .flatMap(family -> family.usualPanels().stream())
                    .map(Panel::name)
                    .toList();
        }
        if (is(SYMPTOM)) {
            return Stream.of(Symptom.values()).map(Labels::of).toList();
        }
        return is(TIMING)
                ? Catalogue.timingTables()
                : moduleOptions(name).stream()
                        .flatMap(option -> option.usualValues().get().stream())
                        .toList();
    }

    /** A value as lcdtrace spells it. That of --timing may be a file's name, so it stays as it is. */
    String respelled(String value) {
        if (is(MODULE)) {
            return value.replace('_', '-').replace('×', 'x');
        }
        if (is(SEVERITY)) {
            return value.replace('_', '-');
        }
        List<ModuleOption<?>> options = moduleOptions(name);
        return options.isEmpty() || options.stream().anyMatch(option -> option.accepts(value))
                ? value
                : Spelling.among(usualValues(), value).orElse(value);
    }

    /** A record's own equals takes a twentieth of a short run to link. */
    private boolean is(Setting other) {
        return name.equals(other.name);
    }
}
