package org.lcdtrace.internal.wiring;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.PlainText;

/** Recognises pins under the names that people give them. */
final class PinNames {
    /** How sure a name makes us: the whole of it is the pin's, or only one word. */
    static final int WHOLE = 2;

    static final int PARTIAL = 1;

    /** What a channel's name says: a control pin, or the data line with this number in this group. */
    record Match(@Nullable Pin pin, String group, int number, int strength) {}

    /** In a match's number: a select line that is counted from 0. */
    static final int FROM_ZERO = -2;

    private static final Map<String, Pin> ALIASES = new HashMap<>();
    private static final Set<String> VAGUE = Set.of("CLK", "CLOCK", "DATA", "SS", "DI", "WE", "OE", "DAT");
    private static final Pattern SLASHED = Pattern.compile("(?<![A-Z0-9])([A-Z])[/\\\\]N?([A-Z])(?![A-Z0-9])");
    private static final Pattern PATH = Pattern.compile(".*\\w[/|.](?=[~!/\\\\]?[A-Z_])");
    private static final Pattern SEPARATORS = Pattern.compile("[^A-Z0-9]+");
    private static final Pattern DISPLAY = Pattern.compile("G?LC[DM]\\d?(?![0-9])|DISP(?:LAY)?");
    private static final Pattern NOISE = Pattern.compile("CH\\d+|PIN|OUT|IN|IO|[IONB]|REG|SPI|I2C");
    private static final Pattern DATA = Pattern.compile("(DB|D|DATA|DAT|BUS|DBUS|DATABUS|DQ)(\\d{0,2})");
    private static final Pattern DEFAULT_NAME = Pattern.compile(
            "(?i)(?:channel|chan|ch|d|dio|din|digital|logic|probe|pin|bit|line|a|p|data|bus)?[ _]?\\d+");

    static {
        alias(Pin.E, "E", "EN", "ENA", "ENABLE", "E1", "EN1");
        alias(Pin.E2, "E2", "EN2");
        alias(Pin.RS, "RS", "DI", "A0", "DC", "REGSEL");
        alias(Pin.RW, "RW", "RNW");
        alias(Pin.CS, "CS", "SS", "CS0");
        alias(Pin.CS1, "CS1", "CSA", "CSL");
        alias(Pin.CS2, "CS2", "CSB", "CSR");
        alias(Pin.CS3, "CS3", "CSC");
        alias(Pin.RST, "RST", "RES", "RESET", "XRESET");
        alias(Pin.PSB, "PSB");
        alias(Pin.SCLK, "SCLK", "SCK", "CLK", "CLOCK");
        alias(Pin.SID, "SID", "MOSI", "COPI", "SDI", "SI", "DIN", "DATA", "DAT");
        alias(Pin.WR, "WR", "WRITE", "WE");
        alias(Pin.RD, "RD", "READ", "OE");
        alias(Pin.CE, "CE");
        alias(Pin.CD, "CD");
        alias(Pin.FS, "FS", "FS1");
        alias(Pin.SCL, "SCL");
        alias(Pin.SDA, "SDA");
    }

    private PinNames() {}

    private static void alias(Pin pin, String... names) {
        for (String name : names) {
            ALIASES.put(name, pin);
        }
    }

    /** Whether an analyzer, not a person, chose this name. */
    static boolean isDefault(Channel channel) {
        return channel.index() == Channel.SCALAR
                && DEFAULT_NAME.matcher(channel.base()).matches();
    }

    static boolean mentionsDisplay(String name) {
        return DISPLAY.matcher(name.toUpperCase(Locale.ROOT)).find();
    }

    /** A pin as --pins and --tie name it. */
    static Pin parse(String name) {
        Match match = match(name, false);
        if (match != null && (match.strength() == WHOLE || VAGUE.contains(name.toUpperCase(Locale.ROOT)))) {
            if (match.pin() != null) {
                return match.pin();
            }
            if (match.number() >= 0 && match.number() < 8) {
                return Pin.data(match.number());
            }
        }
        throw new InputException(PlainText.quote(name) + " is not a pin. The pins are E (E1), "
                + Pin.names(~Pin.E.mask() & ((1 << Pin.values().length) - 1)) + ".");
    }

    /** For a bus, the number is -1 and the channels' indexes count instead. */
    static @Nullable Match match(String name, boolean isBus) {
        String upper = SLASHED.matcher(name.toUpperCase(Locale.ROOT)).replaceAll("$1$2");
        String local = DISPLAY.matcher(PATH.matcher(upper).replaceFirst("")).replaceAll(" ");
        List<String> words =
                new ArrayList<>(Splitter.on(SEPARATORS).omitEmptyStrings().splitToList(local));
        Match whole = lookUp(String.join("", words), isBus, WHOLE);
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
                            || (best.pin() == null
                                    && (match.pin() != null || match.group().equals("DB"))))) {
                best = match;
            }
        }
        return best;
    }

    private static @Nullable Match lookUp(String word, boolean isBus, int strength) {
        Matcher data = DATA.matcher(word);
        if (data.matches() && isBus == data.group(2).isEmpty()) {
            return new Match(null, data.group(1), isBus ? -1 : Integer.parseInt(data.group(2)), strength);
        }
        if (isBus) {
            return word.equals("CS") ? new Match(Pin.CS1, "", -1, strength) : null;
        }
        // An N before or after, or a B after, marks a pin as active low.
        for (String plain : List.of(word, word.replaceFirst("^N(?=..)", ""), word.replaceFirst("(?<=..)[NB]$", ""))) {
            Pin pin = ALIASES.get(plain);
            if (pin != null) {
                return new Match(
                        pin, "", plain.equals("CS0") ? FROM_ZERO : -1, VAGUE.contains(plain) ? PARTIAL : strength);
            }
        }
        return null;
    }
}
