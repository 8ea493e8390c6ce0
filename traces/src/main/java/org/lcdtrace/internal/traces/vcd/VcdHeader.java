package org.lcdtrace.internal.traces.vcd;

import com.google.common.base.Splitter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.Channel.Scope;
import org.lcdtrace.internal.traces.Decimals;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.PlainText;
import org.lcdtrace.internal.traces.Rates;
import org.lcdtrace.internal.traces.Times;

/** The declarations of a dump: its signals, its time unit and the tool that wrote it. */
final class VcdHeader {
    /** Wider vectors are memories, not pins. */
    static final int WIDEST = 256;

    private static final int MOST_WORDS = 1000;
    private static final long PICOSECOND = 1000;
    private static final Splitter NO_BREAK_SPACE = Splitter.on('\u00A0').omitEmptyStrings();
    private static final Pattern TIMESCALE = Pattern.compile("([\\d.]+)(\\D+)");
    private static final Pattern RANGE = Pattern.compile("(.+?)\\[(-?\\d{1,6})(?::(-?\\d{1,6}))?]");
    private static final Pattern RATE = Pattern.compile("Acquisition with .* at ([\\d.]+ ?[kMG]?Hz)");
    private static final Pattern SIMULATOR = Pattern.compile(
            "icarus|modelsim|questa|ghdl|verilat|\\bvcs\\b|xcelium|xmsim|ncsim|xsim|isim|simulat|\\bnvc\\b|riviera"
                    + "|aldec|systemc|myhdl|amaranth|migen|cocotb|wokwi|simavr|yosys",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern VIVADO_ANALYZER = Pattern.compile("Vivado (?:Lab Edition )?v\\d");
    private static final Set<String> NOT_BITS = Set.of("real", "realtime", "shortreal", "string", "event");

    /** A signal's bits are the wires from firstWire on, starting with the rightmost digit of its values. */
    record Signal(int firstWire, int width) {}

    final List<Channel> channels = new ArrayList<>();
    final Map<String, Signal> signals = new HashMap<>();
    OptionalDouble sampleRate = OptionalDouble.empty();

    /** Femtoseconds for each tick, or 0 where the file does not say. */
    long tick;

    /** What $timezero adds to every timestamp. */
    long zeroTicks;

    private boolean fromVivadoAnalyzer;
    private final VcdTokens tokens;
    private final Deque<String> pending = new ArrayDeque<>();
    private @Nullable Scope scope;
    private int wires;

    VcdHeader(VcdTokens tokens) {
        this.tokens = tokens;
        while (true) {
            String keyword = word();
            if (keyword.equals("$enddefinitions")) {
                return;
            }
            if (keyword.startsWith("$") && !keyword.equals("$end")) {
                declare(keyword, wordsToEnd());
            }
        }
    }

    /** Vivado's logic analyzer (ILA) writes sample numbers, under a timescale of 1 ps. */
    boolean countsSamples() {
        return fromVivadoAnalyzer && tick == PICOSECOND;
    }

    private String word() {
        while (pending.isEmpty()) {
            // Text that went through a web page or a word processor may have no-break spaces.
            NO_BREAK_SPACE.split(token()).forEach(pending::add);
        }
        return pending.remove();
    }

    private String token() {
        if (!tokens.next()) {
            throw tokens.error("the file ends before $enddefinitions, so it holds no samples. Export it again.");
        }
        if (tokens.window.offset() > Limits.VCD_HEADER_BYTES) {
            throw tokens.error("the header is over 32 MB. Dump only the scope that holds the LCD's pins.");
        }
        return tokens.text();
    }

    private List<String> wordsToEnd() {
        List<String> words = new ArrayList<>();
        for (String word = word(); !word.equals("$end"); word = word()) {
            if (words.size() < MOST_WORDS) {
                words.add(word);
            }
        }
        return words;
    }

    private void declare(String keyword, List<String> words) {
        switch (keyword) {
            case "$timescale" -> timescale(String.join("", words));
            case "$timezero" -> timeZero(String.join("", words));
            case "$scope" -> enter(words.isEmpty() ? "" : words.get(words.size() - 1));
            case "$upscope" -> scope = scope == null ? null : scope.parent();
            case "$var" -> variable(words);
            case "$version", "$comment" -> origin(String.join(" ", words), keyword.equals("$version"));
            default -> {}
        }
    }

    private void origin(String text, boolean namesTool) {
        Matcher rate = RATE.matcher(text);
        fromVivadoAnalyzer |= namesTool && VIVADO_ANALYZER.matcher(text).lookingAt();
        if (rate.find()) {
            sampleRate = Rates.tryParse(rate.group(1));
        } else if (namesTool && sampleRate.isEmpty() && SIMULATOR.matcher(text).find()) {
            sampleRate = OptionalDouble.of(Capture.EXACT);
        }
    }

    private void timescale(String text) {
        Matcher scale = TIMESCALE.matcher(text);
        OptionalInt unit = scale.matches() ? Times.unit(scale.group(2)) : OptionalInt.empty();
        tick = unit.isEmpty() ? 0 : Decimals.parse(scale.group(1), unit.getAsInt() + 3, '.');
        if (tick <= 0) {
            throw tokens.error(PlainText.quote(text) + " is not a timescale. Write one such as '1 ns'.");
        }
    }

    private void timeZero(String text) {
        zeroTicks = Decimals.parse(text, 0, '.');
        if (!Decimals.isValue(zeroTicks)) {
            throw tokens.error(PlainText.quote(text) + " is not a $timezero. Write a whole number of ticks.");
        }
    }

    private void enter(String name) {
        scope = new Scope(scope, PlainText.of(name), scope == null ? 1 : scope.depth() + 1);
        if (scope.depth() > Limits.SCOPE_DEPTH) {
            throw tokens.error("scopes nest over " + Limits.SCOPE_DEPTH + " deep. Dump only the LCD's scope.");
        }
    }

    private void variable(List<String> words) {
        long size = words.size() < 4 ? -1 : Decimals.parse(words.get(1), 0, '.');
        if (size < 0 || words.lastIndexOf("$var") > 2) {
            throw tokens.error("a $var needs a type, a width, a code, a name and $end. Export the capture again.");
        }
        int width = NOT_BITS.contains(words.get(0)) || size > WIDEST ? 0 : (int) size;
        Signal signal = signals.get(words.get(2));
        if (signal == null) {
            signal = new Signal(wires, width);
            signals.put(words.get(2), signal);
            wires += width;
        }
        addChannels(String.join(" ", words.subList(3, words.size())).replace(" [", "["), signal);
        if (signals.size() > Limits.SIGNALS || channels.size() > Limits.CHANNELS) {
            throw tokens.error("over " + PlainText.number(Limits.SIGNALS) + " signals or "
                    + PlainText.number(Limits.CHANNELS) + " bits. Dump only the scope that holds the LCD's pins.");
        }
    }

    private void addChannels(String reference, Signal signal) {
        String base = PlainText.of(reference.startsWith("\\") ? reference.substring(1) : reference);
        int right = signal.width() == 1 ? Channel.SCALAR : 0;
        int direction = 1;
        Matcher range = RANGE.matcher(base);
        if (range.matches()) {
            int left = Integer.parseInt(range.group(2));
            int last = range.group(3) == null ? left : Integer.parseInt(range.group(3));
            if (Math.abs(left - last) + 1 == signal.width() && Math.min(left, last) >= 0) {
                base = range.group(1);
                right = last;
                direction = left >= last ? 1 : -1;
            }
        }
        for (int i = 0; i < signal.width(); i++) {
            int bit = direction > 0 ? i : signal.width() - 1 - i;
            channels.add(new Channel(scope, base, right + direction * bit, signal.firstWire() + bit));
        }
    }
}
