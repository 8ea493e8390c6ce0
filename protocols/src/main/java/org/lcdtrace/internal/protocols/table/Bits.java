package org.lcdtrace.internal.protocols.table;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.traces.text.PlainText;

/** A value in a command: a number, n for its count of parameters, or bits of its bytes, as in op[0], p1 or p2[0]:p1. */
final class Bits {
    private record Slice(int index, int lowest, int width) {}

    private static final int COUNT = -1;

    /** The highest first. A number has none. */
    private final List<Slice> slices = new ArrayList<>();

    private int constant;
    private int width;

    Bits(ChipLine line) {
        String text = line.text();
        if (text.equals("n")) {
            constant = COUNT;
        } else if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
            constant = line.number(text);
            width = Integer.SIZE - Integer.numberOfLeadingZeros(constant | 1);
        } else {
            for (String part : ChipLine.split(text.replace(":p", " p").replace(":op", " op"), ' ')) {
                slices.add(slice(line.with(part)));
                width += slices.get(slices.size() - 1).width;
            }
            if (width == 0 || width > Short.SIZE) {
                throw line.error(
                        PlainText.quote(text) + " is not a value of 1 to 16 bits. Write it as in p1[6:0] or p1:p2.");
            }
        }
    }

    private static Slice slice(ChipLine part) {
        String source = part.before("[").text();
        int index = source.length() == 2 && source.charAt(0) == 'p' ? source.charAt(1) - '0' : 0;
        if (!source.equals("op") && (index < 1 || index > Long.BYTES)) {
            throw part.error(PlainText.quote(source) + " is no byte of a command. Use op, or p1 to p8.");
        }
        int mask = mask(part, 0xFF);
        return new Slice(index, Integer.numberOfTrailingZeros(mask), Integer.bitCount(mask));
    }

    /** The bits that [6:4] or [3] picks among some, or all of those where there are no brackets. */
    static int mask(ChipLine part, int all) {
        if (!part.text().contains("[")) {
            return all;
        }
        ChipLine range = part.after("[").before("]");
        int highest = part.number(range.before(":").text());
        int lowest = range.text().contains(":") ? part.number(range.after(":").text()) : highest;
        if (lowest > highest || highest >= Integer.bitCount(all) || !part.text().endsWith("]")) {
            throw part.error(PlainText.quote(part.text()) + " picks no bits. Give the highest first, as in [6:4].");
        }
        return (2 << highest) - (1 << lowest);
    }

    int read(SentCommand command) {
        int value = constant == COUNT ? command.count() : constant;
        for (Slice slice : slices) {
            value = value << slice.width | (command.at(slice.index) >> slice.lowest & ((1 << slice.width) - 1));
        }
        return value;
    }

    /** The bits of the value that come from one byte of the command. */
    int from(int index) {
        int mask = 0;
        for (Slice slice : slices) {
            mask = mask << slice.width | (slice.index == index ? (1 << slice.width) - 1 : 0);
        }
        return mask;
    }

    boolean isConstant() {
        return slices.isEmpty();
    }

    /** The last byte that it reads, or 0. */
    int lastByte() {
        int last = 0;
        for (Slice slice : slices) {
            last = Math.max(last, slice.index);
        }
        return last;
    }

    int width() {
        return width;
    }
}
