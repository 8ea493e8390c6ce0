package org.lcdtrace.internal.analysis;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780Rom;
import org.lcdtrace.internal.protocols.controllers.ks0108.ChipSelect;
import org.lcdtrace.internal.protocols.module.BusKind;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.PlainText;
import org.lcdtrace.internal.traces.Rates;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.Times;
import org.lcdtrace.internal.wiring.PinList;

/** The user's options as typed. Each is checked when it is set, as far as that needs no capture. Immutable. */
public final class Settings {
    public static final Settings NONE = new Settings(new EnumMap<>(Setting.class));

    private final EnumMap<Setting, String> values;

    private Settings(EnumMap<Setting, String> values) {
        this.values = values;
    }

    /** Null clears the option. */
    public Settings with(Setting setting, @Nullable String value) {
        EnumMap<Setting, String> changed = new EnumMap<>(values);
        if (value == null) {
            changed.remove(setting);
            return new Settings(changed);
        }
        changed.put(setting, value.strip());
        Settings settings = new Settings(changed);
        try {
            settings.check(setting);
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith("--") ? e : new InputException(setting.option() + ": " + message);
        }
        return settings;
    }

    private void check(Setting setting) {
        switch (setting) {
            case MODULE -> families();
            case PINS -> PinList.check(pins());
            case TIE -> ties();
            case CS, ROM, BACKPACK, I2C_ADDRESS -> variant();
            case SAMPLERATE, THRESHOLD, TIME_UNIT, RADIX -> readOptions();
            case FOSC -> clock();
            case DEGLITCH -> deglitch();
            case SEVERITY -> severities();
            case TIMING -> {} // a file that may still change; it is read for each capture
        }
    }

    public Map<Setting, String> all() {
        return Collections.unmodifiableMap(values);
    }

    public @Nullable String get(Setting setting) {
        return values.get(setting);
    }

    private <T> @Nullable T parsed(Setting setting, Function<String, T> parser) {
        String value = values.get(setting);
        return value == null ? null : parser.apply(value);
    }

    /** The module, if it was given with a size. */
    @Nullable
    Panel panel() {
        String module = values.get(Setting.MODULE);
        return module == null || Catalogue.family(module).isPresent() ? null : Catalogue.panel(module);
    }

    /** The controllers that the capture may be of. */
    List<Family> families() {
        String module = values.get(Setting.MODULE);
        return module == null
                ? Catalogue.FAMILIES
                : List.of(Catalogue.family(module)
                        .orElseGet(() -> Catalogue.panel(module).family()));
    }

    String pins() {
        return values.getOrDefault(Setting.PINS, "");
    }

    Map<Pin, Integer> ties() {
        Map<Pin, Integer> ties = PinList.numbers("--tie", values.getOrDefault(Setting.TIE, ""), 1);
        if (Arrays.stream(BusKind.values()).anyMatch(bus -> ties.containsKey(bus.strobe()))) {
            throw new InputException("a strobe or a clock cannot be tied. Probe it, and name it with --pins.");
        }
        return ties;
    }

    Setup.Variant variant() {
        return new Setup.Variant(
                parsed(Setting.CS, text -> Labels.parse(ChipSelect.values(), text, "a select scheme")),
                parsed(Setting.ROM, text -> Labels.of(Labels.parse(Hd44780Rom.values(), text, "a character ROM"))),
                parsed(Setting.BACKPACK, PinList::backpack),
                parsed(
                        Setting.I2C_ADDRESS,
                        text -> Integer.parseInt(
                                require(text, "(?i)(0x)?[0-7]?[0-9a-f]", "a 7-bit address in hex, such as 0x27")
                                        .replaceFirst("(?i)0x", ""),
                                16)));
    }

    public ReadOptions readOptions() {
        return new ReadOptions(
                parsed(Setting.SAMPLERATE, text -> text.equalsIgnoreCase("exact") ? Capture.EXACT : Rates.parse(text)),
                parsed(
                        Setting.THRESHOLD,
                        text -> Double.parseDouble(
                                require(text, "-?\\d{1,3}([.,]\\d+)? ?[vV]?", "a voltage, such as 1.6")
                                        .replace(',', '.')
                                        .replaceFirst(" ?[vV]", ""))),
                parsed(
                        Setting.TIME_UNIT,
                        text -> Times.unit(text)
                                .orElseThrow(() -> new InputException(
                                        PlainText.quote(text) + " is not one of s, ms, us, ns, ps, fs."))),
                parsed(Setting.RADIX, text -> Integer.parseInt(require(text, "2|8|10|16", "one of 2, 8, 10, 16"))));
    }

    private static String require(String text, String pattern, String expectation) {
        if (!text.matches(pattern)) {
            throw new InputException(PlainText.quote(text) + " is not " + expectation + ".");
        }
        return text;
    }

    /** The widest pulse to drop, or 0. */
    long deglitch() {
        long width = Times.parse(values.getOrDefault(Setting.DEGLITCH, "0ns"));
        if (width < 0 || width > Times.MILLI) {
            throw new InputException("give a width from 0ns to 1ms, such as 80ns.");
        }
        return width;
    }

    @Nullable
    Double clock() {
        return parsed(Setting.FOSC, Rates::parse);
    }

    /** The user's severities, by the name of the timing rule or the finding. */
    Map<String, Severity> severities() {
        Map<String, Severity> severities = new HashMap<>();
        for (String item : Splitter.on(',').omitEmptyStrings().split(values.getOrDefault(Setting.SEVERITY, ""))) {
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
