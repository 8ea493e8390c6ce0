package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.List;
import org.lcdtrace.internal.protocols.emulation.GlyphRom;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** The two character ROMs, with the nearest Unicode character for each code. Both start with ASCII less 0x20. */
final class T6963cRom {
    static final int CODES = 0x80;
    private static final String STANDARD = "0101";
    private static final List<String> NAMES = List.of(STANDARD, "0201");

    static final ModuleOption<String> OPTION =
            new ModuleOption<>("rom", "ROM", "The T6963C's: 0101 (default) or 0201.", NAMES, T6963cRom::requireKnown);

    private T6963cRom() {}

    static GlyphRom of(Setup setup) {
        String name = setup.option(OPTION).orElse(STANDARD);
        return new GlyphRom(T6963cRom.class, "rom-" + name + ".txt", name.equals(STANDARD) ? european() : japanese());
    }

    private static String requireKnown(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException(
                    PlainText.quote(name) + " is not a character ROM. Use " + String.join(" or ", NAMES) + ".");
        }
        return name;
    }

    /** Datasheet p27. */
    private static String european() {
        return GlyphRom.range(' ', '~') + " ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ";
    }

    /** Datasheet p28. */
    private static String japanese() {
        return GlyphRom.range(' ', '_').replace('\\', '¥') + "千万円→←█" + GlyphRom.range(0xFF66, 0xFF9F);
    }
}
