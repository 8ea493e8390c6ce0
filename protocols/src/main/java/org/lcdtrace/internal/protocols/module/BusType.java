package org.lcdtrace.internal.protocols.module;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.traces.rows.Recording;

/** One way to wire a controller: its pins, and the link and adapters that turn their edges into transfers. */
public abstract class BusType {
    private final String id;
    private final String title;
    private final Protocol protocol;
    private final List<BusPin> pins;
    private final Pinout pinout;
    private final int required;
    private final int all;
    private final int usuallyHigh;

    /** The id is for JSON, and the title for people. Every bus has the supply as well as its own pins. */
    protected BusType(String id, String title, Protocol protocol, List<BusPin> ownPins) {
        Map<Pin, BusPin> inOrder =
                new EnumMap<>(Map.of(Pin.VDD, BusPin.optional(PinLabel.VDD).high()));
        for (BusPin pin : ownPins) {
            inOrder.put(pin.pin(), pin);
        }
        this.id = id;
        this.title = title;
        this.protocol = protocol;
        pins = List.copyOf(inOrder.values());
        Map<Pin, String> names = new EnumMap<>(Pin.class);
        inOrder.forEach((pin, wired) -> names.put(pin, wired.name()));
        pinout = new Pinout(names);
        required = mask(pins, BusPin::required);
        all = mask(pins, pin -> true);
        usuallyHigh = mask(pins, BusPin::usuallyHigh);
    }

    private static int mask(List<BusPin> pins, Predicate<BusPin> test) {
        int mask = 0;
        for (BusPin pin : pins) {
            mask |= test.test(pin) ? pin.pin().mask() : 0;
        }
        return mask;
    }

    /** Looks over the start of a capture for what the stack cannot learn in passing. */
    public abstract LinkStack prepare(Setup setup, Recording start);

    /** The labels to look for a pin under, given those that the capture and the options have. */
    public List<PinLabel> labels(BusPin pin, Set<PinLabel> present) {
        return pin.labels();
    }

    /** Whether the chip uses this bus when its bus strap has this level. */
    public boolean suitsStrap(boolean high) {
        return true;
    }

    /** The module's pins that are not in the capture but follow from it, as an expander's outputs do. */
    public int derivedPins() {
        return 0;
    }

    /** For detection: the adapters that make whole transfers of these strobes of a parallel bus. */
    public TransferSink assemble(Traffic strobes, Diagnostics diagnostics, TransferSink sink) {
        return sink;
    }

    /** The setup with the options that the start of the capture settles, such as an expander's wiring. */
    public Setup settled(Setup setup, Recording start) {
        return setup;
    }

    /** For detection: what it is worth, in bits, that so many transfers were well framed. */
    public double framingEvidence(int transfers) {
        return 0;
    }

    /** For detection: the fewest clocks in a transfer, or 0 if the bus has clocks that are part of none. */
    public int clocksInATransfer() {
        return 0;
    }

    public int mostStrobesInAByte() {
        return 1;
    }

    /** Whether these rows of pins are from a bus with more data lines than this one, the others not being probed. */
    public boolean looksWider(Setup setup, Recording start) {
        return false;
    }

    /** Whether a wiring's signals behave like this bus, where their names would suit another too. */
    public boolean looksLike(ChannelActivity activity, Wiring wiring) {
        return true;
    }

    /** Whether its pins' names also suit another of the chip's buses, so that only the signals can tell. */
    public boolean needsProof() {
        return false;
    }

    /** For detection: the ways to add the other pins that a clock and a data line need. */
    public List<Wiring> completions(ChannelActivity activity, Wiring wiring) {
        return List.of(wiring);
    }

    /** Whether so few modules use it that it is looked for only when nothing else fits well. */
    public boolean isRare() {
        return false;
    }

    /** Whether it has sixteen data lines. Those are too many to be found by the signals alone. */
    public boolean isWide() {
        return false;
    }

    /** Whether its select pin is active low. */
    public boolean selectsLow() {
        return true;
    }

    /** The level of a parallel bus's register select for a data byte. */
    public boolean dataIsHigh() {
        return true;
    }

    public Pin strobe() {
        return protocol.strobe();
    }

    /** The bus that these pins make where its strobe is tied low and its select strobes instead, if the chip allows that. */
    public Optional<BusType> strobedBySelect() {
        return Optional.empty();
    }

    public final String id() {
        return id;
    }

    public final String title() {
        return title;
    }

    public final Protocol protocol() {
        return protocol;
    }

    public final List<BusPin> pins() {
        return pins;
    }

    public final Pinout pinout() {
        return pinout;
    }

    public final int allPins() {
        return all;
    }

    public final int requiredPins() {
        return required;
    }

    public final int optionalPins() {
        return all & ~required;
    }

    final int usuallyHigh() {
        return usuallyHigh;
    }

    public final boolean isEnableStrobed() {
        return protocol == Protocol.ENABLE;
    }

    public final boolean isParallel() {
        return protocol.isParallel();
    }
}
