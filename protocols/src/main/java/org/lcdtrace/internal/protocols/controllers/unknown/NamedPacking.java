package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** What a value of --packing says: the packing, and how the runs of bytes are arranged. */
record NamedPacking(Packing packing, int tileBytes, boolean reversed, int lead, int tail) {
    private static final Pattern NAME =
            Pattern.compile("([a-z0-9-]+)(?:\\+tiles([1-9]))?(\\+reversed)?(?:\\+trim(\\d{1,3})-(\\d{1,3}))?");

    static NamedPacking parse(String name) {
        Matcher parts = NAME.matcher(name);
        String base = parts.matches() ? parts.group(1) : "";
        Packing packing = Packing.ALL.stream()
                .filter(one -> one.name().equals(base))
                .findFirst()
                .orElseThrow(() -> new InputException(PlainText.quote(name) + " is not a packing. Use one of "
                        + String.join(", ", Packing.names())
                        + ". After it may come +tilesN, +reversed and +trimN-N, in that order."));
        return new NamedPacking(
                packing,
                number(parts.group(2)),
                parts.group(3) != null,
                number(parts.group(4)),
                number(parts.group(5)));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    Arrangement runsOf(FrameBytes frame) {
        return new Arrangement(frame.runLength(), frame.runs(), lead, tail, tileBytes, reversed, 1);
    }
}
