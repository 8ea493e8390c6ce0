package org.lcdtrace.internal.protocols.module;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.adapter.Backpack;
import org.lcdtrace.internal.protocols.controllers.ks0108.ChipSelect;
import org.lcdtrace.internal.protocols.signal.Pin;

/**
 * A module and how it is connected.
 *
 * @param probed the pins that the capture has
 * @param tied the pins whose level was given
 * @param tiedHigh those of them that are high
 */
public record Setup(Panel panel, BusKind bus, int probed, int tied, int tiedHigh, Variant variant) {
    /** The usual levels of pins that people seldom probe. All others are low. */
    private static final int USUALLY_HIGH = Pin.maskOf(Pin.RD, Pin.RST, Pin.CS);

    /** What differs between modules of one kind; null leaves it to the default or to the traffic. */
    public record Variant(
            @Nullable ChipSelect select,
            @Nullable String rom,
            @Nullable Backpack backpack,
            @Nullable Integer i2cAddress) {
        public static final Variant USUAL = new Variant(null, null, null, null);

        public Variant withSelect(@Nullable ChipSelect scheme) {
            return new Variant(scheme, rom, backpack, i2cAddress);
        }

        public Variant withBackpack(Backpack wiring) {
            return new Variant(select, rom, wiring, i2cAddress);
        }
    }

    public Family family() {
        return panel.family();
    }

    public int chips() {
        return family().chips(panel);
    }

    /** The pins that are high without being in the capture. */
    public int fixedHigh() {
        return (tiedHigh | (USUALLY_HIGH & ~tied)) & ~probed;
    }

    public boolean has(Pin pin) {
        return pin.in(probed | tied);
    }

    public ChipSelect select() {
        ChipSelect given = variant.select();
        return given != null ? given : ChipSelect.usual(chips(), probed | tied);
    }

    public Setup withPanel(int width, int height) {
        return new Setup(new Panel(family(), width, height), bus, probed, tied, tiedHigh, variant);
    }

    public Setup withTie(Pin pin, boolean high) {
        int levels = high ? tiedHigh | pin.mask() : tiedHigh & ~pin.mask();
        return new Setup(panel, bus, probed & ~pin.mask(), tied | pin.mask(), levels, variant);
    }

    public Setup withVariant(Variant other) {
        return new Setup(panel, bus, probed, tied, tiedHigh, other);
    }

    /** The pins that it cannot be decoded without. */
    public int requiredPins() {
        boolean threeSelects = chips() == 3 && select() != ChipSelect.ENCODED;
        return family().requiredPins(panel, bus) | (threeSelects ? Pin.CS3.mask() : 0);
    }
}
