package org.lcdtrace.internal.protocols.module;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.adapter.Replies;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** All that the rest of lcdtrace knows of a controller. */
public interface Family {
    String name();

    /** False for the family that stands for any chip without an emulator. Nothing is judged there, and the picture is a guess. */
    default boolean isKnown() {
        return true;
    }

    /** The names of its built-in timing tables. The first is the default. */
    List<String> timingTables();

    /** Every kind of glass that is sold with it, the usual one first. */
    default List<GlassKind> glassKinds() {
        return GlassKind.listed(name());
    }

    /** The sizes on sale, the most common first. */
    default List<Panel> usualPanels() {
        Map<String, Panel> bySize = new LinkedHashMap<>();
        for (GlassKind kind : glassKinds()) {
            Panel panel = new Panel(this, kind.width(), kind.height());
            bySize.putIfAbsent(panel.name(), panel);
        }
        return List.copyOf(bySize.values());
    }

    /** The modules whose manuals the defaults come from, by the manuals' names. */
    default Map<String, Panel> manuals() {
        return Map.of();
    }

    boolean supports(int width, int height);

    /** The sizes that {@link #supports} accepts, in words. */
    String sizes();

    /** In the order to try them. */
    List<BusType> buses();

    /** The buses that can drive a panel. */
    default List<BusType> buses(Panel panel) {
        return buses();
    }

    /** Whether detection tries this bus. It finds a variant of a chip by way of that chip. */
    default boolean isSearched(BusType bus) {
        return true;
    }

    /** The pins of a bus that a panel has a use for. */
    default int usablePins(Panel panel, BusType bus) {
        return bus.allPins();
    }

    /** The pins that a setup cannot be decoded without. */
    default int requiredPins(Setup setup) {
        return setup.bus().requiredPins();
    }

    /** How many chips share the glass. */
    default int chips(Panel panel) {
        return 1;
    }

    default List<ModuleOption<?>> options() {
        return List.of();
    }

    /** Those of its options that it takes to give this setup again, with their values. */
    default Map<String, String> optionsToReproduce(Setup setup) {
        return Map.of();
    }

    /** What a setup takes for granted, whatever the traffic. */
    default List<String> assumptions(Setup setup) {
        return List.of();
    }

    /** Which commands the chip answers on SPI with words of so many bits. Each pass needs its own. */
    default Replies replies(int wordBits) {
        return Replies.NONE;
    }

    /** Whether its boards that have no select are known to stay blank in SPI mode 0. */
    default boolean needsSpiMode3() {
        return false;
    }

    /**
     * An emulator that knows nothing, except what the coming traffic shows of the state that it starts in.
     *
     * @param ahead gives the first transfers, up to so many
     */
    Controller create(Setup setup, IntFunction<Traffic> ahead);

    DetectionHints detection();
}
