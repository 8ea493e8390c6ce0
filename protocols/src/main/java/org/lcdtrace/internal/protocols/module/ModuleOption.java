package org.lcdtrace.internal.protocols.module;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * An option that says how one kind of module differs from its relatives.
 *
 * @param name without its dashes
 * @param usualValues for completion; listing them may load what no other run needs
 * @param parser refuses a bad value with an {@link InputException}
 * @param isWiring whether it says how the module is connected, which may differ between two captures of one module
 */
public record ModuleOption<T>(
        String name,
        String valueLabel,
        String help,
        Supplier<List<String>> usualValues,
        Function<String, T> parser,
        boolean isWiring) {
    public static final ModuleOption<Integer> I2C_ADDRESS = new ModuleOption<>(
                    "i2c-address",
                    "HEX",
                    "The address of the display or its backpack, in 7 or 8 bits. Found if left out.",
                    List.of(),
                    ModuleOption::address)
            .asWiring();

    public static final ModuleOption<List<Integer>> OFFSET = new ModuleOption<>(
            "offset",
            "X[,Y]",
            "The first RAM column and row that an upright glass shows.",
            List.of(),
            ModuleOption::offset);

    public ModuleOption(
            String name, String valueLabel, String help, List<String> usualValues, Function<String, T> parser) {
        this(name, valueLabel, help, () -> usualValues, parser, false);
    }

    public ModuleOption<T> asWiring() {
        return new ModuleOption<>(name, valueLabel, help, usualValues, parser, true);
    }

    /** One whose values are an enum's constants. */
    public static <E extends Enum<E>> ModuleOption<E> of(
            String name, String valueLabel, String help, E[] constants, String what) {
        return new ModuleOption<>(
                name,
                valueLabel,
                help,
                Stream.of(constants).map(Labels::of).toList(),
                text -> Labels.parse(constants, text, what));
    }

    public boolean accepts(String value) {
        try {
            return parser.apply(value) != null;
        } catch (InputException e) {
            return false;
        }
    }

    /** One that needs eight bits has the R/W bit in it. Whether a lower one has, only the traffic can tell. */
    private static int address(String text) {
        if (!text.matches("(?i)(0x)?[0-9a-f]{1,2}h?")) {
            throw new InputException(PlainText.quote(text) + " is not an address in hex, such as 0x27.");
        }
        int value = Integer.parseInt(text.replaceAll("(?i)0x|h", ""), 16);
        return value > Byte.MAX_VALUE ? value >> 1 : value;
    }

    private static List<Integer> offset(String text) {
        if (!text.matches("\\d{1,3}( ?, ?\\d{1,3})?")) {
            throw new InputException(PlainText.quote(text) + " is not a column, or a column and a row, such as 2,1.");
        }
        return Splitter.on(',')
                .trimResults()
                .splitToStream(text + ",0")
                .limit(2)
                .map(Integer::valueOf)
                .toList();
    }
}
