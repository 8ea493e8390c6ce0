package org.lcdtrace.internal.protocols.controllers.hd44780;

import org.lcdtrace.internal.protocols.emulation.GlyphRom;
import org.lcdtrace.internal.timing.Labels;

/** The two standard character ROMs (datasheet p17-18), with the nearest Unicode character for each code. */
public enum Hd44780Rom {
    A00,
    A02;

    private static final String USER = "₀₁₂₃₄₅₆₇".repeat(2);

    public CharacterSet load() {
        return new CharacterSet(new GlyphRom(
                Hd44780Rom.class, "rom-" + Labels.of(this) + ".txt", this == A00 ? japanese() : european()));
    }

    private static String japanese() {
        return USER
                + " ".repeat(16)
                + GlyphRom.range(' ', '}').replace('\\', '¥')
                + "→←"
                + " ".repeat(33)
                + GlyphRom.range(0xFF61, 0xFF9F)
                + "αäβεμσρg√¹jˣ¢£ñö"
                + "pqθ∞ΩüΣπxy千万円÷ █";
    }

    private static String european() {
        return USER
                + "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"
                + GlyphRom.range(' ', '~')
                + "⌂"
                + "БДЖЗИЙЛПУЦЧШЩЪЫЭ"
                + "α♪ГπΣσ♬τ🔔ΘΩδ∞♥ε∩"
                + "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
                + "°±²³₧µ¶·ω¹º»¼½¾¿"
                + GlyphRom.range(0xC0, 0xFF);
    }
}
