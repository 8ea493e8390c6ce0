package org.lcdtrace.internal.protocols.module;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;

/**
 * A pin's name as modules print it and users type it.
 *
 * @param pin what a pin of this name usually does
 * @param spellings its other names, in capitals and without marks
 * @param numberedAfter for CS2 and the like, the label that a bus of them is named after
 */
public record PinLabel(
        String name,
        Pin pin,
        List<String> spellings,
        @Nullable PinLabel numberedAfter) implements Comparable<PinLabel> {
    public static final PinLabel E = of(Pin.E, "EN", "ENA", "ENABLE", "E1", "EN1");
    public static final PinLabel RS = of(Pin.RS, "DI", "A0", "DC", "DCX", "REGSEL", "REGISTERSELECT");
    public static final PinLabel RW = of(Pin.RW, "RNW");
    public static final PinLabel CS = of(Pin.CS, "SS", "CS0", "CSX", "SCE", "CHIPSELECT");
    public static final PinLabel RST = of(Pin.RST, "RES", "RESET", "XRESET", "RESX");
    public static final PinLabel SCLK = of(Pin.SCLK, "SCK", "CLK", "CLOCK", "SRCLK", "SHCP");
    public static final PinLabel SID =
            of(Pin.SID, "MOSI", "COPI", "SDI", "SI", "DIN", "DATA", "DAT", "SER", "SDIN", "DN");
    public static final PinLabel MISO = of(Pin.MISO, "SDO", "CIPO");
    public static final PinLabel WR = of(Pin.WR, "WRITE", "WE", "WRX");
    public static final PinLabel RD = of(Pin.RD, "READ", "OE", "RDX");
    public static final PinLabel CE = of(Pin.CE);
    public static final PinLabel CD = of(Pin.CD);
    public static final PinLabel SCL = of(Pin.SCL);
    public static final PinLabel SDA = of(Pin.SDA);

    public static final PinLabel OTHER_CS =
            of(Pin.OTHER_CS, "OTHERCS", "SDCS", "CSSD", "CARDCS", "CCS", "TFCS", "TCS", "TOUCHCS", "FLASHCS");
    public static final PinLabel VDD = of(Pin.VDD, "VCC");

    /** The first of several selects. A module with one chip may print it too. */
    public static final PinLabel CS1 = numbered(Pin.CS1, CS, "CSA", "CSL");

    public static final List<PinLabel> DATA =
            Pin.listOf(Pin.DATA).stream().map(PinLabel::of).toList();

    /** DB8-DB15. */
    public static final List<PinLabel> UPPER_DATA = IntStream.range(0, Byte.SIZE)
            .mapToObj(bit -> named("DB" + (Byte.SIZE + bit), Pin.UPPER_DATA.get(bit)))
            .toList();

    public static PinLabel of(Pin pin, String... spellings) {
        return named(pin.name(), pin, spellings);
    }

    public static PinLabel named(String name, Pin pin, String... spellings) {
        return new PinLabel(name, pin, List.of(spellings), null);
    }

    public static PinLabel numbered(Pin pin, PinLabel series, String... spellings) {
        return new PinLabel(pin.name(), pin, List.of(spellings), series);
    }

    public boolean isData() {
        return pin.in(Pin.DATA);
    }

    @Override
    public int compareTo(PinLabel other) {
        return pin != other.pin ? pin.compareTo(other.pin) : name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return name;
    }

    /** Names as "DB0-DB3, RS". */
    public static String names(Collection<PinLabel> labels) {
        Map<Pin, String> names = new EnumMap<>(Pin.class);
        labels.forEach(label -> names.put(label.pin, label.name));
        return new Pinout(names).names(Pin.maskOf(names.keySet()));
    }

    /** Written out, since linking a program's first generated one takes 20 ms. The paths that every run takes avoid those. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PinLabel label
                && name.equals(label.name)
                && pin == label.pin
                && spellings.equals(label.spellings)
                && Objects.equals(numberedAfter, label.numberedAfter);
    }
}
