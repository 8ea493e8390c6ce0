package org.lcdtrace.internal.protocols.module;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.timing.Judge;

/**
 * A module and how it is connected.
 *
 * @param probed the pins that the capture has
 * @param tied the pins whose level was given
 * @param tiedHigh those of them that are high
 * @param options the values of {@link ModuleOption}s as they are typed, by name; a missing one is left to the default or the traffic
 * @param exactTimes whether the capture is a simulator's dump, in which edges with one time are simultaneous
 */
public record Setup(
        Panel panel, BusType bus, int probed, int tied, int tiedHigh, Map<String, String> options, boolean exactTimes) {
    /** Among the options, the name of the manual that the module was given by. */
    public static final String MANUAL = "manual";

    /** For a sampled capture. */
    public Setup(Panel panel, BusType bus, int probed, int tied, int tiedHigh, Map<String, String> options) {
        this(panel, bus, probed, tied, tiedHigh, options, false);
    }

    public Family family() {
        return panel.family();
    }

    public int chips() {
        return family().chips(panel);
    }

    /** With pins missing, the width of a bus that can switch to nibbles is not known. */
    public String busTitle() {
        return isPartial() && bus.mostStrobesInAByte() > 1 ? "parallel" : bus.title();
    }

    public Pinout pinout() {
        return bus.pinout();
    }

    /** The pins that are high without being in the capture. A chip with no reset pin is never in reset. */
    public int fixedHigh() {
        return (tiedHigh | ((bus.usuallyHigh() | Pin.RST.mask()) & ~tied)) & ~probed;
    }

    public boolean has(Pin pin) {
        return pin.in(probed | tied);
    }

    /** The pins that it cannot be decoded without. */
    public int requiredPins() {
        return family().requiredPins(this);
    }

    public int missingPins() {
        return requiredPins() & ~probed & ~tied;
    }

    /** Whether no byte can be understood. A second chip's missing strobe leaves the first chip readable. */
    public boolean isPartial() {
        return (missingPins() & ~Pin.STROBES) != 0;
    }

    public <T> Optional<T> option(ModuleOption<T> option) {
        return Optional.ofNullable(options.get(option.name())).map(option.parser());
    }

    /** Whether the module was given by the name of its manual, so that all which that manual allows is right. */
    public boolean followsManual() {
        return options.containsKey(MANUAL);
    }

    /** What to give --module to get this one again. */
    public String moduleName() {
        return options.getOrDefault(MANUAL, panel.name());
    }

    public LinkContext context(Judge judge, Diagnostics diagnostics) {
        return context(judge, diagnostics, Long.MAX_VALUE);
    }

    LinkContext context(Judge judge, Diagnostics diagnostics, long usualPulse) {
        return new LinkContext(
                bus.allPins(),
                probed,
                fixedHigh(),
                missingPins() & ~Pin.STROBES,
                chips(),
                pinout(),
                usualPulse,
                exactTimes,
                judge,
                diagnostics);
    }

    public Setup withExactTimes(boolean exact) {
        return new Setup(panel, bus, probed, tied, tiedHigh, options, exact);
    }

    public Setup withPanel(int width, int height) {
        return new Setup(new Panel(family(), width, height), bus, probed, tied, tiedHigh, options, exactTimes);
    }

    public Setup withPanel(Panel other) {
        return new Setup(other, bus, probed, tied, tiedHigh, options, exactTimes);
    }

    public Setup withBus(BusType other) {
        return new Setup(panel, other, probed, tied, tiedHigh, options, exactTimes);
    }

    public Setup withProbed(int pins) {
        return new Setup(panel, bus, pins, tied, tiedHigh, options, exactTimes);
    }

    public Setup withTie(Pin pin, boolean high) {
        int levels = high ? tiedHigh | pin.mask() : tiedHigh & ~pin.mask();
        return new Setup(panel, bus, probed & ~pin.mask(), tied | pin.mask(), levels, options, exactTimes);
    }

    public Setup withOption(ModuleOption<?> option, String value) {
        Map<String, String> changed = new HashMap<>(options);
        changed.put(option.name(), value);
        return new Setup(panel, bus, probed, tied, tiedHigh, Map.copyOf(changed), exactTimes);
    }

    public Setup withoutOption(ModuleOption<?> option) {
        Map<String, String> rest = new HashMap<>(options);
        rest.remove(option.name());
        return new Setup(panel, bus, probed, tied, tiedHigh, Map.copyOf(rest), exactTimes);
    }
}
