package org.lcdtrace.internal.protocols;

import java.util.function.Consumer;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Sequencer;
import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.link.RowFilters;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.traces.ChangeBatch;
import org.lcdtrace.internal.traces.Recording;

/** One streaming pass from rows of pins to an emulated display, with everything judged on the way. */
public final class Pipeline {
    private final Controller controller;
    private final Sequencer sequencer;
    private final Link link;
    private final FaultLog faults;
    private final RowFilters.Chain filters;

    /** The start of the capture is looked over first, to learn what state the capture finds the module in. */
    public Pipeline(
            Setup setup,
            Recording start,
            long deglitch,
            Judge judge,
            FaultLog faults,
            Consumer<Instruction> listener,
            Consumer<ChangeBatch> decodedRows) {
        this.faults = faults;
        PreparedBus bus = new PreparedBus(setup, start, deglitch);
        controller = setup.family()
                .create(withStraps(setup, start), transfers -> bus.lookAhead(transfers, Diagnostics.NONE));
        sequencer = new Sequencer(
                controller, setup.context(judge, faults), setup.bus().mostStrobesInAByte() > 1, faults, listener);
        link = bus.connect(judge, faults, sequencer);
        filters = bus.filters().chain(faults, batch -> {
            link.accept(batch);
            faults.passed(batch);
            decodedRows.accept(batch);
        });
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

    public void finish(long end) {
        filters.drain();
        link.finish(end);
        controller.finish(faults);
        faults.flush();
    }

    public Controller controller() {
        return controller;
    }

    public long instructions() {
        return sequencer.count();
    }
}
