package org.lcdtrace.internal.protocols;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.InstructionSink;
import org.lcdtrace.internal.protocols.emulation.LostInit;
import org.lcdtrace.internal.protocols.emulation.PoweredController;
import org.lcdtrace.internal.protocols.emulation.Sequencer;
import org.lcdtrace.internal.protocols.emulation.StrobeSlips;
import org.lcdtrace.internal.protocols.emulation.TurnedController;
import org.lcdtrace.internal.protocols.link.AnalogPins;
import org.lcdtrace.internal.protocols.link.AnalogWatch;
import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.RatingWatch;
import org.lcdtrace.internal.protocols.link.RowFilters;
import org.lcdtrace.internal.protocols.link.UnpoweredStrobes;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** One streaming pass from rows of pins to an emulated display, with everything judged on the way. */
public final class Pipeline {
    /**
     * A capture as a module's pins.
     *
     * @param start the first rows, which are looked over to learn what state the capture finds the module in
     * @param deglitch pulses up to this width are dropped
     * @param quarterTurns how far the picture is turned clockwise
     */
    public record Input(
            Setup setup,
            Recording start,
            long deglitch,
            @Nullable AnalogPins analog,
            int quarterTurns) {
        public Input(Setup setup, Recording start) {
            this(setup, start, 0, null, 0);
        }
    }

    private final Controller controller;
    private final Sequencer sequencer;
    private final LostInit lostInit;
    private final Link link;
    private final FaultLog faults;
    private final RowFilters.Chain filters;

    /** The listeners get each instruction once it is executed, and each batch of rows once it is decoded. */
    public Pipeline(
            Input input, Judge judge, FaultLog faults, InstructionSink listener, Consumer<ChangeBatch> decodedRows) {
        this.faults = faults;
        Setup setup = input.setup;
        PreparedBus bus = new PreparedBus(setup, input.start, input.deglitch);
        bus.lostPulses(judge.resolution()).ifPresent(lost -> {
            faults.reportForAll(lost.asSuspicion(setup.bus().strobe().mask()), lost.from());
            faults.doubt(lost.from());
        });
        Setup strapped = withStraps(setup, input.start);
        Controller first = setup.family().create(strapped, transfers -> bus.lookAhead(transfers, Diagnostics.NONE));
        Controller upright = Pin.VDD.in(setup.probed())
                ? new PoweredController(first, () -> setup.family().create(strapped, Traffic::new))
                : first;
        controller = input.quarterTurns == 0 ? upright : new TurnedController(upright, input.quarterTurns);
        LinkContext context = setup.context(judge, faults);

        StrobeSlips slips = Pin.DB0.in(setup.probed()) && !setup.bus().isWide() ? new StrobeSlips(faults) : null;
        sequencer = new Sequencer(controller, context, setup.bus().mostStrobesInAByte() > 1, faults, slips, listener);
        lostInit = new LostInit(controller, sequencer);
        Link digital = bus.connect(judge, faults, Pin.VDD.in(setup.probed()) ? lostInit : sequencer);
        link = withPowerWatched(digital, input, context, faults, lostInit);
        filters = bus.filters().chain(faults, batch -> {
            link.accept(batch);
            faults.passed(batch);
            decodedRows.accept(batch);
        });
    }

    private static Link withPowerWatched(
            Link digital, Input input, LinkContext context, FaultLog faults, LostInit lostInit) {
        BusType bus = input.setup.bus();
        AnalogPins analog = input.analog;
        RatingWatch ratings = analog == null || analog.levels().isEmpty()
                ? null
                : new RatingWatch(analog, context.judge().table(), bus.derivedPins() == 0, faults);
        Link supplied = Pin.VDD.in(context.probed())
                ? new UnpoweredStrobes(
                        digital,
                        context,
                        faults,
                        bus.protocol().partner().mask(),
                        () -> ratings != null && ratings.supplyOnlySags(),
                        lostInit::poweredLate)
                : digital;
        return analog == null || ratings == null
                ? supplied
                : new AnalogWatch(analog, context, bus.protocol().condition(), faults, ratings, supplied);
    }

    /** Where the mode strap was probed, its settled level holds for the whole capture. */
    private static Setup withStraps(Setup setup, Recording start) {
        return Pin.MODE_STRAP.in(setup.probed()) && start.size() > 0
                ? setup.withTie(Pin.MODE_STRAP, Pin.MODE_STRAP.in(ChangeBatch.levels(start.state(start.size() - 1))))
                : setup;
    }

    public void accept(ChangeBatch batch) {
        filters.accept(batch);
        if (!filters.isEmpty()) {
            faults.arrived(batch);
        }
    }

    public void drain() {
        filters.drain();
    }

    public void finish(long end) {
        filters.drain();
        link.finish(end);
        faults.captureEnds(end);
        controller.finish(faults);
        lostInit.finish(faults);
        faults.flush();
    }

    public Controller controller() {
        return controller;
    }

    public long instructions() {
        return sequencer.count();
    }
}
