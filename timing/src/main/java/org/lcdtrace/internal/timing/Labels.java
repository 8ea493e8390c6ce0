package org.lcdtrace.internal.timing;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** The names that files, options and reports use for enum constants: ENABLE_HIGH is "enable-high". */
public final class Labels {
    private Labels() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Optional<E> find(E[] constants, String label) {
        String name = label.indexOf('_') < 0 ? label.strip().replace('-', '_') : "";
        for (E constant : constants) {
            if (constant.name().equalsIgnoreCase(name)) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }

    /** Finds a constant, or refuses the label with the list of those that exist. */
    public static <E extends Enum<E>> E parse(E[] constants, String label, String what) {
        return find(constants, label)
                .orElseThrow(() -> new InputException(
                        PlainText.quote(label) + " is not " + what + ". Use one of: " + list(constants) + "."));
    }

    public static String list(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Labels::of).collect(joining(", "));
    }
}
