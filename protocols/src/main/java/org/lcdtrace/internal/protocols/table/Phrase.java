package org.lcdtrace.internal.protocols.table;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * What a command does, in words with values among them. {x} is a number, which may be scaled as in {x*8+7}; {x hex} is
 * in hex; {x row} counts rows; and {x|off|on} picks a word, the last for any higher value.
 */
final class Phrase {
    static final Phrase NONE = new Phrase(List.of(), "");

    /** A value, and the words before it. It is a test if it has no bits, and then 1 if that holds. */
    private record Slot(
            String before,
            @Nullable Bits bits,
            ByteTest test,
            BigDecimal factor,
            BigDecimal offset,
            String form,
            List<String> words) {
        String of(SentCommand command) {
            int value = bits != null ? bits.read(command) : test.holds(command) ? 1 : 0;
            if (!words.isEmpty()) {
                return words.get(Math.min(value, words.size() - 1));
            }
            if (form.equals("hex")) {
                return Hex.of(value, (requireNonNull(bits).width() + 3) / 4);
            }
            BigDecimal scaled = BigDecimal.valueOf(value).multiply(factor).add(offset);
            return form.isEmpty() ? scaled.toPlainString() : PlainText.count(scaled.longValue(), form);
        }
    }

    private final List<Slot> slots;
    private final String end;

    private Phrase(List<Slot> slots, String end) {
        this.slots = slots;
        this.end = end;
    }

    /** Takes the values that the command's fields have, by name. */
    static Phrase parse(ChipLine line, Map<String, Bits> fields) {
        List<Slot> slots = new ArrayList<>();
        String rest = line.text();
        for (int open = rest.indexOf('{'); open >= 0; open = rest.indexOf('{')) {
            int close = rest.indexOf('}', open);
            if (close < 0) {
                throw line.error("a { is never closed. Add the }.");
            }
            slots.add(slot(line, rest.substring(0, open), rest.substring(open + 1, close), fields));
            rest = rest.substring(close + 1);
        }
        return new Phrase(slots, rest);
    }

    private static Slot slot(ChipLine line, String before, String inside, Map<String, Bits> fields) {
        List<String> parts = Splitter.on('|').splitToList(inside);
        ChipLine value = line.with(parts.get(0)).before(" ");
        ChipLine source = value.before("+").before("*");
        boolean isTest = source.text().contains("=");
        Bits field = fields.get(source.text());
        return new Slot(
                before,
                isTest ? null : field != null ? field : new Bits(source),
                isTest ? ByteTest.parse(source) : ByteTest.ANY,
                decimal(value.before("+").after("*"), BigDecimal.ONE),
                decimal(value.after("+"), BigDecimal.ZERO),
                line.with(parts.get(0)).after(" ").text(),
                parts.subList(1, parts.size()));
    }

    private static BigDecimal decimal(ChipLine number, BigDecimal otherwise) {
        try {
            return number.text().isEmpty() ? otherwise : new BigDecimal(number.text());
        } catch (NumberFormatException e) {
            throw number.error(PlainText.quote(number.text()) + " is not a number. Write it as in {p1*0.5+1}.");
        }
    }

    String of(SentCommand command) {
        StringBuilder text = new StringBuilder();
        for (Slot slot : slots) {
            text.append(slot.before).append(slot.of(command));
        }
        return text.append(end).toString();
    }
}
