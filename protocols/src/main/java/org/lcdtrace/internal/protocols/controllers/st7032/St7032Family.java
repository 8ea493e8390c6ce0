package org.lcdtrace.internal.protocols.controllers.st7032;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.controllers.hd44780.CharacterSet;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780Family;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780Rom;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.GlyphRom;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.SpiBus;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** Character modules with an ST7032 or an AiP31068. Sizes are in characters. */
public final class St7032Family implements Family {
    private static final BusType I2C = new FixedAddressBus();
    static final St7032Family ST7032 = new St7032Family(
            "st7032",
            Stream.concat(Stream.of(I2C, SpiBus.FOUR_WIRE), Hd44780Family.PARALLEL_BUSES.stream())
                    .toList());
    static final St7032Family AIP31068 = new St7032Family("aip31068", List.of(I2C, SpiBus.NINE_BIT));
    public static final List<St7032Family> ALL = List.of(ST7032, AIP31068);
    private static final int CHARACTERS = 80;

    /** The ST7032-0D's ROM (p62-63), strapped for eight user glyphs. */
    private static final Supplier<CharacterSet> ROM_0D = Suppliers.memoize(() -> new CharacterSet(new GlyphRom(
            St7032Family.class,
            "rom-0d.txt",
            "₀₁₂₃₄₅₆₇←┌┐└┘·®©"
                    + "™†§¶ΓΔθΛΞΠΣΥΦΨΩα" + GlyphRom.range(' ', '}').replace('\\', '¥') + "→←" + "ÇüéâäàåçêëèïîìÄÅ"
                    + "ÉæÆôöòûùÿÖÜñÑªº¿" + " " + GlyphRom.range(0xFF61, 0xFF9F) + "áíóú¢£¥₧ƒ¡ÃãÕõØø"
                    + "˙¨˚ˋ´½¼×÷≤≥«»≠√‾")));

    private final String name;
    private final List<BusType> buses;

    private St7032Family(String name, List<BusType> buses) {
        this.name = name;
        this.buses = buses;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> timingTables() {
        return List.of(name + "-3v", name + "-5v");
    }

    @Override
    public boolean supports(int width, int height) {
        return width > 0 && (height == 1 || height == 2 || height == 4) && width * height <= CHARACTERS;
    }

    @Override
    public String sizes() {
        return "1, 2 or 4 rows, with up to " + CHARACTERS + " characters in all";
    }

    @Override
    public List<BusType> buses() {
        return buses;
    }

    /** An AiP31068 on I2C is found by way of the ST7032, and a parallel ST7032 by way of the HD44780. Text on 9-bit SPI is too easily read into other buses. */
    @Override
    public boolean isSearched(BusType bus) {
        return !bus.isParallel() && isSt7032();
    }

    @Override
    public int usablePins(Panel panel, BusType bus) {
        return bus.allPins() & ~(Pin.E2.mask() | (isSt7032() ? 0 : Pin.RST.mask()));
    }

    @Override
    public List<ModuleOption<?>> options() {
        return List.of(ModuleOption.I2C_ADDRESS);
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return new St7032(setup.panel(), isSt7032() ? ROM_0D.get() : Hd44780Rom.A00.load(), isSt7032());
    }

    @Override
    public DetectionHints detection() {
        return new St7032Detection();
    }

    private boolean isSt7032() {
        return equals(ST7032);
    }
}
