package org.lcdtrace.internal.protocols.module;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** Recognises pins under the names that people give them. */
public final class PinNames {
    /** How sure a name makes us: it is the pin's, or is that with a word such as "in", or has it among other words. */
    private static final int EXACT = 3;

    private static final int WHOLE = 2;
    private static final int PARTIAL = 1;

    /** What a channel's name says: a control pin, or the data line with this number in this group. */
    public record Match(@Nullable PinLabel label, String group, int number, int strength) {
        public boolean isVague() {
            return strength == PARTIAL;
        }
    }

    /** In a match's number: a select line that is counted from 0. */
    public static final int FROM_ZERO = -2;

    private static final Set<String> VAGUE = Set.of("CLK", "CLOCK", "DATA", "SS", "DI", "WE", "OE", "DAT");
    private static final Pattern SLASHED = Pattern.compile("(?<![A-Z0-9])([A-Z])[/\\\\]N?([A-Z])(?![A-Z0-9])");
    private static final Pattern COMMAND_OR_DATA = Pattern.compile(
            "(?:COMMAND|CMD|COM)(?:\\W+|_|_?OR_?| OR )?N?DATA?|DATA?(?:\\W+|_|_?OR_?| OR )?N?(?:COMMAND|CMD)");
    private static final Pattern PATH = Pattern.compile(".*\\w[/|.](?=[~!/\\\\]?[A-Z_])");
    private static final Pattern SEPARATORS = Pattern.compile("[^A-Z0-9]+");
    private static final Pattern DISPLAY = Pattern.compile("G?LC[DM]\\d?(?![0-9])|DISP(?:LAY)?|OLED|TFT");
    private static final Pattern NOISE = Pattern.compile("CH\\d+|PIN|OUT|IN|IO|[IONB]|REG|SPI|I2C");
    private static final Pattern DATA = Pattern.compile("(DB|D|DATA|DAT|BUS|DBUS|DATABUS|DQ)(\\d{0,2})");
    private static final Pattern DEFAULT_NAME = Pattern.compile(
            "(?i)(?:channel|chan|ch|d|dio|din|digital|logic|probe|pin|bit|line|a|p|data|bus)?[ _]?\\d+");

    private final List<PinLabel> labels;
    private final Map<String, PinLabel> spellings = new HashMap<>();

    public PinNames(List<BusType> buses) {
        Set<PinLabel> all = new LinkedHashSet<>();
        for (BusType bus : new LinkedHashSet<>(buses)) {
            for (BusPin pin : bus.pins()) {
                all.addAll(pin.labels());
            }
        }
        labels = all.stream().sorted().toList();
        for (PinLabel label : labels) {
            spellings.put(label.name(), label);
            label.spellings().forEach(spelling -> spellings.put(spelling, label));
        }
    }

    /** The labels that are numbered after one, in order. */
    public List<PinLabel> series(PinLabel base) {
        return labels.stream()
                .filter(label -> base.equals(label.numberedAfter()))
                .toList();
    }

    /** Whether an analyzer, not a person, chose this name. */
    public static boolean isDefault(Channel channel) {
        return channel.index() == Channel.SCALAR
                && DEFAULT_NAME.matcher(channel.base()).matches();
    }

    public static boolean mentionsDisplay(String name) {
        return DISPLAY.matcher(name.toUpperCase(Locale.ROOT)).find();
    }

    /** A pin as --pins and --tie name it. */
    public PinLabel parse(String name) {
        Match match = match(name, false);
        if (match != null && (match.strength() >= WHOLE || VAGUE.contains(name.toUpperCase(Locale.ROOT)))) {
            if (match.label() != null) {
                return match.label();
            }
            if (match.number() >= 0 && match.number() < Short.SIZE) {
                return (match.number() < Byte.SIZE ? PinLabel.DATA : PinLabel.UPPER_DATA)
                        .get(match.number() % Byte.SIZE);
            }
        }
        throw new InputException(PlainText.quote(name) + " is not a pin. The pins are E (E1), DB0-DB15, "
                + labels.stream()
                        .filter(label ->
                                !label.isData() && !PinLabel.UPPER_DATA.contains(label) && !label.equals(PinLabel.E))
                        .map(PinLabel::name)
                        .collect(joining(", "))
                + ".");
    }

    /** For a bus, the number is -1 and the channels' indexes count instead. */
    public @Nullable Match match(String name, boolean isBus) {
        String spelledOut =
                COMMAND_OR_DATA.matcher(name.toUpperCase(Locale.ROOT)).replaceAll("DC");
        String upper = SLASHED.matcher(spelledOut).replaceAll("$1$2");
        String local = DISPLAY.matcher(PATH.matcher(upper).replaceFirst("")).replaceAll(" ");
        List<String> words =
                new ArrayList<>(Splitter.on(SEPARATORS).omitEmptyStrings().splitToList(local));
        Match whole = lookUp(String.join("", words), isBus, EXACT);
        if (whole == null && words.removeIf(word -> NOISE.matcher(word).matches())) {
            whole = lookUp(String.join("", words), isBus, WHOLE);
        }
        if (whole != null || (isBus && !words.isEmpty())) {
            return whole;
        }
        if (isBus) {
            return new Match(null, "", -1, PARTIAL); // a bus called just "lcd"
        }
        // In "RS (D12)" the D12 is the host's pin, so a control pin wins, and so does DB over D.
        Match best = null;
        for (String word : words) {
            Match match = lookUp(word, false, PARTIAL);
            if (match != null
                    && (best == null
                            || (best.label() == null
                                    && (match.label() != null || match.group().equals("DB"))))) {
                best = match;
            }
        }
        return best;
    }

    private @Nullable Match lookUp(String word, boolean isBus, int strength) {
        Matcher data = DATA.matcher(word);
        if (data.matches() && isBus == data.group(2).isEmpty()) {
            return new Match(null, data.group(1), isBus ? -1 : Integer.parseInt(data.group(2)), strength);
        }
        if (isBus) {
            PinLabel base = spellings.get(word);
            return base != null && base.name().equals(word) && !series(base).isEmpty()
                    ? new Match(base, "", -1, strength)
                    : null;
        }
        // An N before or after, or a B after, marks a pin as active low.
        for (String plain : List.of(word, word.replaceFirst("^N(?=..)", ""), word.replaceFirst("(?<=..)[NB]$", ""))) {
            PinLabel label = spellings.get(plain);
            if (label != null && !label.isData()) {
                return new Match(
                        label,
                        "",
                        plain.equals(label.name() + "0") ? FROM_ZERO : -1,
                        VAGUE.contains(plain) ? PARTIAL : strength);
            }
        }
        return null;
    }
}
