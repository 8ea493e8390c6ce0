package org.lcdtrace.internal.identify.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.link.Selects;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.rows.RowFilter;
import org.lcdtrace.internal.traces.rows.SpikeFilter;

/** What the options and the channels' names settle, before any sample is read. */
public final class PinPlan {
    /** A parallel bus is complete without these, and yet its bytes depend on them where they are wired. */
    private static final int DECIDING_PINS = Pin.DATA | Pin.RW.mask() | Selects.LINES;

    public final KnownPins known;
    public final SearchScope scope;
    private final long deglitch;
    private final Channels channels;

    /** The given module's buses that have all their pins, those that use the most channels first. */
    public final List<Wiring> complete = new ArrayList<>();

    public PinPlan(Channels channels, Settings settings) {

        Panel panel = settings.panel();
        deglitch = settings.deglitch();
        this.channels = channels;
        known = new KnownPins(
                channels,
                settings.pins(),
                settings.ties(),
                Objects.requireNonNullElse(settings.readOptions().sampleRate(), channels.statedRate())
                        == Capture.EXACT);
        scope = new SearchScope(
                settings.families(),
                panel,
                (glass, bus, useNames) -> known.on(glass, bus, options(settings, glass.family()), useNames));
        if (known.tiesWrite()
                && scope.starts(true).stream()
                        .noneMatch(start -> Pin.WR.in(start.setup().tied()))) {
            throw new InputException(
                    "--tie: WR is this module's strobe, and cannot be tied. Probe it, and name it with --pins.");
        }
        if (panel == null) {
            return;
        }
        for (BusType bus : scope.buses(panel.family())) {
            Wiring wiring = scope.start(panel.family(), bus, true);
            Setup setup = wiring.setup();
            boolean ruledOut = Pin.BUS_STRAP.in(setup.tied()) && !bus.suitsStrap(Pin.BUS_STRAP.in(setup.tiedHigh()));
            if (!ruledOut && wiring.isComplete()) {
                complete.add(wiring);
            }
        }
        complete.sort((a, b) -> b.channels().size() - a.channels().size());
    }

    private static Map<String, String> options(Settings settings, Family family) {
        Map<String, String> options = new HashMap<>(settings.optionsOf(family));
        String module = settings.get(Setting.MODULE);
        String name = module == null ? "" : module.strip().toLowerCase(Locale.ROOT);
        if (family.manuals().containsKey(name)) {
            options.put(Setup.MANUAL, name);
        }
        return Map.copyOf(options);
    }

    /** What is settled if the chip is none of the known ones. */
    public SearchScope unknownChip() {
        return new SearchScope(List.of(Catalogue.UNKNOWN), scope.panel(), scope.known());
    }

    /** Whether the user has said that it is none of them. */
    public boolean forcesUnknown() {
        return !scope.families().get(0).isKnown();
    }

    /** Detection has to see the rows as the decoder will. */
    public Recording deglitched(Recording rows) {
        return deglitched(rows, deglitch);
    }

    /** Drops the pulses that are shorter than so many picoseconds. */
    public static Recording deglitched(Recording rows, long deglitch) {
        return deglitch == 0
                ? rows
                : RowFilter.apply(
                        rows, rows.size(), next -> new SpikeFilter(deglitch, (from, to, channel, state) -> true, next));
    }

    /** Whether a wiring lacks a pin that would change its bytes, and the capture has a channel that could be it. */
    public boolean mayHaveUnnamedPins(Wiring wiring) {
        Setup setup = wiring.setup();
        int declared = setup.bus().allPins() | Pin.DATA;
        Set<Integer> placed = known.positions();
        return setup.bus().isParallel()
                && (declared & DECIDING_PINS & ~setup.probed() & ~setup.tied()) != 0
                && IntStream.range(0, channels.all().size())
                        .anyMatch(position -> !placed.contains(position) && !channels.isExtra(position));
    }

    /** Whether the names leave the bus open: none has all its pins, or a strap or the signals must say which it is. */
    public boolean needsTraffic() {
        if (complete.isEmpty()
                || forcesUnknown()
                || known.rivals().values().stream().anyMatch(complete.get(0).channels()::containsValue)) {
            return true;
        }
        Wiring first = complete.get(0);
        Family family = first.setup().family();
        return first.setup().bus().needsProof()
                || mayHaveUnnamedPins(first)
                || first.channel(Pin.BUS_STRAP) >= 0
                || (!first.setup().has(Pin.BUS_STRAP) && new FewProbes(this).borrowsStrobe(first))
                || (first.setup().bus().isParallel()
                        && !first.channels()
                                .values()
                                .containsAll(scope.start(family, family.buses().get(0), true)
                                        .channels()
                                        .values()));
    }
}
