package org.lcdtrace.internal.settings;

import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.PinList;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.Times;

/** The user's options as typed. Each is checked when it is set, as far as that needs no capture. Immutable. */
public final class Settings {
    public static final Settings NONE = new Settings(Map.of());

    private final Map<String, String> values;

    private Settings(Map<String, String> values) {
        this.values = values;
    }

    /** Null clears the option. */
    public Settings with(Setting setting, @Nullable String value) {
        List<String> order = Setting.names();
        Map<String, String> changed = new TreeMap<>((a, b) -> order.indexOf(a) - order.indexOf(b));
        changed.putAll(values);
        if (value == null) {
            changed.remove(setting.name());
            return new Settings(changed);
        }
        changed.put(setting.name(), setting.respelled(value.strip()));
        Settings settings = new Settings(changed);
        try {
            settings.check(setting);
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith("--") ? e : new InputException(setting.option() + ": " + message);
        }
        return settings;
    }

    /** With a setup's panel, and its variants where none is given, but not its wiring. */
    public Settings withModuleOf(Setup setup) {
        Settings settings = with(Setting.MODULE, setup.moduleName());
        for (ModuleOption<?> option : setup.family().options()) {
            if (!option.isWiring() && !values.containsKey(option.name())) {
                settings = settings.with(
                        Setting.parse(option.name()), setup.options().get(option.name()));
            }
        }
        return settings;
    }

    /** A timing table is a file that may still change, so it is read for each capture instead. */
    private void check(Setting setting) {
        switch (setting.name()) {
            case "module" -> families();
            case "pins" -> new PinList(Catalogue.PIN_NAMES).parse("--pins", pins());
            case "tie" -> ties();
            case "samplerate", "threshold", "time-unit", "radix", "binary" -> readOptions();
            case "rotate" -> quarterTurns();
            case "symptom" -> symptom();
            case "vdd" -> supply();
            case "fosc" -> clock();
            case "deglitch" -> deglitch();
            case "severity" -> severities();
            default -> requireSomeTaker(setting);
        }
    }

    /** Several controllers may have an option of one name, each with values of its own. */
    private void requireSomeTaker(Setting setting) {
        List<ModuleOption<?>> options = Setting.moduleOptions(setting.name());
        String value = values.getOrDefault(setting.name(), "");
        if (options.size() == 1) {
            parsed(setting, options.get(0).parser());
        } else if (!options.isEmpty() && options.stream().noneMatch(option -> option.accepts(value))) {
            throw new InputException(PlainText.quote(value) + " is not known. " + setting.help());
        }
    }

    /** The options that a controller has, but not with the values that were given. */
    public List<String> passedOverBy(Family family) {
        return family.options().stream()
                .map(ModuleOption::name)
                .filter(name -> values.containsKey(name) && !optionsOf(family).containsKey(name))
                .map(name -> "--" + name + " " + values.get(name))
                .toList();
    }

    /** By name. */
    public Map<String, String> all() {
        return Collections.unmodifiableMap(values);
    }

    public @Nullable String get(Setting setting) {
        return values.get(setting.name());
    }

    private <T> @Nullable T parsed(Setting setting, Function<String, T> parser) {
        String value = values.get(setting.name());
        return value == null ? null : parser.apply(value);
    }

    /** The module, if it was given with a size. */
    @Nullable
    public Panel panel() {
        String module = values.get(Setting.MODULE.name());
        return module == null || Catalogue.family(module).isPresent() ? null : Catalogue.panel(module);
    }

    /** The controllers that the capture may be of. */
    public List<Family> families() {
        String module = values.get(Setting.MODULE.name());
        return module == null
                ? Catalogue.FAMILIES
                : List.of(Catalogue.family(module)
                        .orElseGet(() -> Catalogue.panel(module).family()));
    }

    public String pins() {
        return values.getOrDefault(Setting.PINS.name(), "");
    }

    public Map<PinLabel, Integer> ties() {
        Map<PinLabel, Integer> ties =
                new PinList(Catalogue.PIN_NAMES).numbers("--tie", values.getOrDefault(Setting.TIE.name(), ""), 1);
        // Whether the chip can do without /WR is known only with the module.
        if (ties.entrySet().stream()
                .filter(tie -> !tie.getKey().equals(PinLabel.WR) || tie.getValue() != 0)
                .anyMatch(tie -> Stream.of(Protocol.values())
                        .anyMatch(protocol -> protocol.strobe() == tie.getKey().pin()))) {
            throw new InputException("a strobe or a clock cannot be tied. Probe it, and name it with --pins.");
        }
        return ties;
    }

    /** The options that a controller declares. */
    public Map<String, String> optionsOf(Family family) {
        Map<String, String> options = new HashMap<>(values);
        options.entrySet()
                .removeIf(given -> family.options().stream()
                        .noneMatch(option -> option.name().equals(given.getKey()) && option.accepts(given.getValue())));
        return Map.copyOf(options);
    }

    public ReadOptions readOptions() {
        return new ReadOptions(
                parsed(Setting.SAMPLERATE, text -> text.equalsIgnoreCase("exact") ? Capture.EXACT : Rates.parse(text)),
                parsed(Setting.THRESHOLD, Settings::volts),
                parsed(
                        Setting.TIME_UNIT,
                        text -> Times.unit(text)
                                .orElseThrow(() -> new InputException(
                                        PlainText.quote(text) + " is not one of s, ms, us, ns, ps, fs."))),
                parsed(Setting.RADIX, text -> Integer.parseInt(require(text, "2|8|10|16", "one of 2, 8, 10, 16"))),
                parsed(Setting.BINARY, text -> Integer.parseInt(require(text, "8|16|24|32", "one of 8, 16, 24, 32"))));
    }

    private static double volts(String text) {
        return Double.parseDouble(require(text, "-?\\d{1,3}([.,]\\d+)? ?[vV]?", "a voltage, such as 1.6")
                .replace(',', '.')
                .replaceFirst(" ?[vV]", ""));
    }

    @Nullable
    public Double supply() {
        Double supply = parsed(Setting.VDD, Settings::volts);
        if (supply != null && (supply < 1 || supply > 7)) {
            throw new InputException("give the supply of the module's logic, from 1 to 7 V, such as 3.3.");
        }
        return supply;
    }

    private static String require(String text, String pattern, String expectation) {
        if (!text.matches(pattern)) {
            throw new InputException(PlainText.quote(text) + " is not " + expectation + ".");
        }
        return text;
    }

    public @Nullable Symptom symptom() {
        return parsed(Setting.SYMPTOM, text -> Labels.parse(Symptom.values(), text, "a symptom"));
    }

    /** The widest pulse to drop, or 0. */
    public long deglitch() {
        long width = Times.parse(values.getOrDefault(Setting.DEGLITCH.name(), "0ns"));
        if (width < 0 || width > Times.MILLI) {
            throw new InputException("give a width from 0ns to 1ms, such as 80ns.");
        }
        return width;
    }

    public int quarterTurns() {
        return Integer.parseInt(require(
                        values.getOrDefault(Setting.ROTATE.name(), "0"), "0|90|180|270", "one of 0, 90, 180, 270"))
                / 90;
    }

    @Nullable
    public Double clock() {
        return parsed(Setting.FOSC, Rates::parse);
    }

    /** The user's severities, by the name of the timing rule or the finding. */
    public Map<String, Severity> severities() {
        Map<String, Severity> severities = new HashMap<>();
        for (String item :
                Splitter.on(',').omitEmptyStrings().split(values.getOrDefault(Setting.SEVERITY.name(), ""))) {
            String[] sides = require(item, "[^=]+=[^=]+", "RULE=LEVEL, as in busy=warning")
                    .split("=", 2);
            String name = sides[0].strip().toLowerCase(Locale.ROOT);
            if (!Catalogue.ruleNames().contains(name)) {
                throw new InputException(PlainText.quote(sides[0]) + " is not a rule. Use one of: "
                        + String.join(", ", Catalogue.ruleNames()) + ".");
            }
            severities.put(name, Labels.parse(Severity.values(), sides[1], "a severity"));
        }
        return severities;
    }
}
