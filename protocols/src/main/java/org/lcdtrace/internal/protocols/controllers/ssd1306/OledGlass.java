package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.List;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * The settings that an OLED glass is wired for, as u8g2 has them.
 *
 * @param rows the multiplex ratio
 * @param comPins the parameter of DA
 */
record OledGlass(int rows, int comPins, int offset) {
    static final ModuleOption<Integer> COM_PINS = new ModuleOption<>(
            "com-pins",
            "HEX",
            "The parameter of DA that an OLED glass is wired for: 02, 12, 22 or 32.",
            List.of("02", "12", "22", "32"),
            OledGlass::parse);

    static final int ALTERNATING = 0x10;
    static final int SWAPPED = 0x20;

    private static final int PADS = 64;
    private static final int ALWAYS_SET = 0x02;

    private static int parse(String text) {
        if (!text.matches("[0-3]2")) {
            throw new InputException(PlainText.quote(text) + " is not one of 02, 12, 22, 32.");
        }
        return Integer.parseInt(text, 16);
    }

    static OledGlass of(OledChip chip, Setup setup) {
        Panel panel = setup.panel();
        boolean flat = panel.height() <= PADS / 2 && panel.width() >= 96;
        boolean centred = chip == OledChip.SH1106 && flat;
        return new OledGlass(
                panel.height(),
                setup.option(COM_PINS).orElse(ALWAYS_SET | (flat && !centred ? 0 : ALTERNATING)),
                centred ? (PADS - panel.height()) / 2 : 0);
    }

    /** A narrow glass is in the middle of the columns, except the one of 96. */
    static int firstColumn(OledChip chip, Panel panel) {
        return panel.width() == 96 && chip != OledChip.SH1106 ? 0 : (chip.columns() - panel.width()) / 2;
    }

    /** Glass of 64x32 comes wired for 32 rows or for 48. */
    OledGlass asDriven(Panel panel, int multiplex) {
        return panel.width() == 64 && rows == 32 && multiplex == 48 ? new OledGlass(multiplex, comPins, offset) : this;
    }

    /** The scan line that drives a row of the glass, under the layout of the COM pads that is set (SSD1306 table 10-3). */
    int scanLine(int y, boolean uprightIsReversed, int setPins) {
        int line = Math.floorMod(uprightIsReversed ? rows - 1 + offset - y : y - offset, PADS);
        int pad = ((comPins & ALTERNATING) == 0 ? line : line / 2 + PADS / 2 * (line % 2))
                ^ (comPins & SWAPPED)
                ^ (setPins & SWAPPED);
        return (setPins & ALTERNATING) == 0 ? pad : pad % (PADS / 2) * 2 + pad / (PADS / 2);
    }
}
