package org.lcdtrace.internal.protocols.diagnosis;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.time.Times;

/** One timing violation or one finding. The fault log fills in its instruction and its waveform as they pass. */
public final class Occurrence {
    private static final Splitter WORDS = Splitter.on(CharMatcher.anyOf(" ,.:;()'"));

    private final String rule;

    private final long from;
    private final long to;
    private final int pins;
    private final Pinout pinout;
    private final @Nullable Limit limit;
    private final String detail;

    Severity severity;
    boolean kept;
    boolean everywhere;

    @Nullable
    Step instruction;

    @Nullable
    Recording waveform;

    @Nullable
    Voltage voltage;

    Occurrence(Limit limit, long from, long to, int pins, Pinout pinout) {
        this(limit.rule().label(), limit.severity(), from, to, pins, pinout, limit, "");
    }

    Occurrence(
            String rule,
            Severity severity,
            long from,
            long to,
            int pins,
            Pinout pinout,
            @Nullable Limit limit,
            String detail) {
        this.rule = rule;
        this.severity = severity;
        this.from = from;
        this.to = to;
        this.pins = pins;
        this.pinout = pinout;
        this.limit = limit;
        this.detail = detail;
    }

    /** The name of its timing rule or its finding. */
    public String rule() {
        return rule;
    }

    public Severity severity() {
        return severity;
    }

    public long from() {
        return from;
    }

    public long to() {
        return to;
    }

    public long time() {
        return Math.max(from, to);
    }

    /** Negative where a pin settled after the edge that it should precede. */
    public long measured() {
        return to - from;
    }

    public int pins() {
        return pins;
    }

    public Pinout pinout() {
        return pinout;
    }

    public String pinNames() {
        return pinout.names(pins);
    }

    /** The limit that it breaks; null for a finding. */
    public @Nullable Limit limit() {
        return limit;
    }

    public String detail() {
        if (limit == null) {
            return detail;
        }
        return Times.duration((double) measured())
                + (limit.rule().isMaximum() ? ", at most " : ", needs ")
                + Times.duration((double) limit.picos());
    }

    public @Nullable Step instruction() {
        return instruction;
    }

    /** The rows around it; only listed occurrences have them. */
    public @Nullable Recording waveform() {
        return waveform;
    }

    /** Only a fault in the level or the slope of an analog pin has it. */
    public @Nullable Voltage voltage() {
        return voltage;
    }

    /** Such as " on RST" for the pins that the detail does not name itself, or nothing. */
    public String onPins() {
        if (Integer.bitCount(pins) > 1 && detail.contains(pinNames())) {
            return "";
        }
        List<String> words = WORDS.splitToList(detail.replace("/", ""));
        int unnamed = 0;
        for (Pin pin : Pin.listOf(pins)) {
            unnamed |= words.contains(pinout.name(pin)) ? 0 : pin.mask();
        }
        return unnamed == 0 ? "" : " on " + pinout.names(unnamed);
    }

    /** Whether it holds for the whole capture. */
    public boolean isEverywhere() {
        return everywhere;
    }

    /** A lighter copy, for those who keep a great many. */
    public Occurrence withoutInstruction() {
        return new Occurrence(rule, severity, from, to, pins, pinout, limit, detail);
    }
}
