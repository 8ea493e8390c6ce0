package org.lcdtrace.internal.protocols.module;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.adapter.Backpack;
import org.lcdtrace.internal.protocols.adapter.BackpackBus;
import org.lcdtrace.internal.protocols.adapter.NibbleAdapter;
import org.lcdtrace.internal.protocols.adapter.NibblePhase;
import org.lcdtrace.internal.protocols.adapter.ResetSequenceWatch;
import org.lcdtrace.internal.protocols.controllers.ks0108.ChipSelect;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.link.Bus;
import org.lcdtrace.internal.protocols.link.EnableBus;
import org.lcdtrace.internal.protocols.link.I2cClock;
import org.lcdtrace.internal.protocols.link.I2cStartFinder;
import org.lcdtrace.internal.protocols.link.ParallelBus;
import org.lcdtrace.internal.protocols.link.ReadWriteBus;
import org.lcdtrace.internal.protocols.link.RowFilters;
import org.lcdtrace.internal.protocols.link.SerialBus;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.traces.ChangeBatch;
import org.lcdtrace.internal.traces.ChangeStream;
import org.lcdtrace.internal.traces.Recording;
import org.lcdtrace.internal.traces.SpikeFilter;

/** Builds the bus for a setup, after looking over the start of the capture for what the bus cannot learn in passing. */
public final class Buses {
    private static final int STROBES_FOR_PHASE = 400;
    private static final int LOOK_AHEAD_ROWS = 512;

    private final Setup setup;
    private final Recording start;
    private final int i2cAddress;
    private final long deglitch;
    private final @Nullable I2cClock clock;

    /** By enable line; empty for a controller that has no 4-bit mode. */
    private final List<NibblePhase> phases = new ArrayList<>();

    public Buses(Setup setup, Recording start) {
        this(setup, start, 0);
    }

    /** Pulses up to the width to deglitch are dropped on every pin. */
    public Buses(Setup setup, Recording raw, long deglitch) {
        this.setup = setup;
        this.deglitch = deglitch;
        clock = setup.bus() == BusKind.I2C ? I2cClock.of(raw) : null;
        Recording filtered = new Recording();
        RowFilters filters = filters(Diagnostics.NONE, filtered::addAll);
        if (!filters.isEmpty()) {
            raw.replay(raw.size()).forEach(filters);
            filters.drain();
        }
        start = filters.isEmpty() ? raw : filtered;
        Integer given = setup.variant().i2cAddress();
        i2cAddress =
                given != null ? given : setup.bus() == BusKind.I2C ? BackpackBus.findAddress(start, backpack()) : 0;
        if (setup.bus() != BusKind.SERIAL && setup.family().buses().contains(BusKind.PARALLEL_4)) {
            for (int chip = 0; chip < setup.chips(); chip++) {
                Traffic strobes = new Traffic(STROBES_FOR_PHASE);
                run(parallel(chip, Judge.idle(), Diagnostics.NONE, strobes), strobes);
                phases.add(NibblePhase.infer(strobes, hasFourWires()));
            }
        }
    }

    public RowFilters filters(Diagnostics diagnostics, Consumer<ChangeBatch> bus) {
        RowFilters filters = new RowFilters(bus);
        I2cClock i2c = clock;
        if (i2c != null && i2c.isCoarse()) {
            filters.prepend(next -> new I2cStartFinder(i2c.usualHigh(), next));
        }
        if (i2c != null && i2c.widestSpike() > 0) {
            filters.prepend(next -> I2cClock.spikeFilter(i2c.widestSpike(), diagnostics, next));
        }
        if (deglitch > 0) {
            filters.prepend(next -> new SpikeFilter(
                    deglitch,
                    (from, to, pin, state) -> {
                        diagnostics.dropped(from, to, pin);
                        return true;
                    },
                    next));
        }
        return filters;
    }

    /** The first whole transfers. */
    public Traffic lookAhead(int transfers) {
        return lookAhead(transfers, Diagnostics.NONE);
    }

    public Traffic lookAhead(int transfers, Diagnostics diagnostics) {
        Traffic traffic = new Traffic(transfers);
        run(connect(Judge.idle(), diagnostics, traffic), traffic);
        return traffic;
    }

    private void run(Bus bus, Traffic traffic) {
        ChangeStream rows = start.replay(start.size());
        ChangeBatch batch = new ChangeBatch(LOOK_AHEAD_ROWS);
        while (!traffic.isFull() && rows.next(batch)) {
            bus.accept(batch);
        }
    }

    /** A bus that delivers whole bytes. */
    public Bus connect(Judge judge, Diagnostics diagnostics, TransferSink sink) {
        if (setup.bus() == BusKind.SERIAL) {
            return new SerialBus(setup, judge, diagnostics, sink);
        }
        if (setup.bus() == BusKind.READ_WRITE) {
            return new ReadWriteBus(setup, judge, diagnostics, sink);
        }
        if (phases.isEmpty()) {
            return new EnableBus(setup, Pin.E, setup.select().table(setup), judge, diagnostics, sink);
        }
        List<Bus> lines = new ArrayList<>();
        for (int chip = 0; chip < phases.size(); chip++) {
            NibbleAdapter link = new NibbleAdapter(
                    phases.get(chip), hasFourWires(), new ResetSequenceWatch(judge, diagnostics), diagnostics, sink);
            lines.add(parallel(chip, judge, diagnostics, link));
        }
        return lines.size() == 1
                ? lines.get(0)
                : new SharedWires((ParallelBus) lines.get(0), (ParallelBus) lines.get(1));
    }

    private Bus parallel(int chip, Judge judge, Diagnostics diagnostics, TransferSink sink) {
        ParallelBus pins =
                new EnableBus(setup, chip == 0 ? Pin.E : Pin.E2, ChipSelect.always(chip), judge, diagnostics, sink);
        return setup.bus() == BusKind.I2C
                ? new BackpackBus(backpack(), i2cAddress, pins, judge.resolution(), diagnostics)
                : pins;
    }

    private boolean hasFourWires() {
        return setup.bus() != BusKind.PARALLEL_8;
    }

    private Backpack backpack() {
        return Objects.requireNonNullElse(setup.variant().backpack(), Backpack.USUAL);
    }

    /** Two chips with an enable line each. Row by row, so that their transfers stay in time order. */
    private record SharedWires(ParallelBus upper, ParallelBus lower) implements Bus {
        @Override
        public void accept(ChangeBatch batch) {
            for (int i = 0; i < batch.size; i++) {
                upper.step(batch.times[i], batch.states[i]);
                lower.step(batch.times[i], batch.states[i]);
            }
        }

        @Override
        public void finish(long end) {
            upper.finish(end);
            lower.finish(end);
        }
    }
}
