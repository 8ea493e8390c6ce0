package org.lcdtrace.internal.protocols.emulation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Hex;

/** A line of a chip's state, for display; its value is null where it is unknown. */
public record StateLine(String name, @Nullable String value) {
    /** One list for a module, with the chip's number before each name if there are several. */
    public static List<StateLine> ofChips(List<List<StateLine>> chips) {
        if (chips.size() == 1) {
            return chips.get(0);
        }
        List<StateLine> all = new ArrayList<>();
        for (int i = 0; i < chips.size(); i++) {
            String chip = "chip " + (i + 1) + " ";
            for (StateLine line : chips.get(i)) {
                all.add(new StateLine(chip.concat(line.name), line.value));
            }
        }
        return all;
    }

    public static StateLine flag(String name, int state) {
        return new StateLine(name, state == Controller.UNKNOWN ? null : state == 1 ? "on" : "off");
    }

    public static StateLine number(String name, int value) {
        return new StateLine(name, value == Controller.UNKNOWN ? null : Integer.toString(value));
    }

    public static StateLine address(String name, int value, int digits) {
        return new StateLine(name, value == Controller.UNKNOWN ? null : Hex.address(value, digits));
    }
}
