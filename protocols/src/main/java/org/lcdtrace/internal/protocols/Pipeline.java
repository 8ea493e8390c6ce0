package org.lcdtrace.internal.protocols;

import java.util.function.Consumer;
import org.lcdtrace.internal.protocols.bus.Bus;
import org.lcdtrace.internal.protocols.bus.Buses;
import org.lcdtrace.internal.protocols.bus.Filters;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.traces.ChangeBatch;
import org.lcdtrace.internal.traces.Recording;

/** One streaming pass from rows of pins to an emulated display, with everything judged on the way. */
public final class Pipeline {
    private final Controller controller;
    private final Sequencer sequencer;
    private final Bus bus;
    private final Journal journal;
    private final Filters filters;

    /** The start of the capture is looked over first, to learn what state the capture finds the module in. */
    public Pipeline(
            Setup setup,
            Recording start,
            long deglitch,
            Judge judge,
            Journal journal,
            Consumer<Instruction> listener,
            Consumer<ChangeBatch> decodedRows) {
        this.journal = journal;
        Buses buses = new Buses(setup, start, deglitch);
        controller = setup.family().create(withStraps(setup, start), buses::lookAhead);
        sequencer = new Sequencer(controller, setup.chips(), judge, journal, listener);
        bus = buses.connect(judge, journal, sequencer);
        filters = buses.filters(journal, batch -> {
            bus.accept(batch);
            journal.passed(batch);
            decodedRows.accept(batch);
        });
    }

    /** FS is a strap: where it was probed, its settled level holds for the whole capture. */
    private static Setup withStraps(Setup setup, Recording start) {
        return Pin.FS.in(setup.probed()) && start.size() > 0
                ? setup.withTie(Pin.FS, Pin.FS.in(ChangeBatch.levels(start.state(start.size() - 1))))
                : setup;
    }

    public void accept(ChangeBatch batch) {
        filters.accept(batch);
        if (!filters.isEmpty()) {
            journal.arrived(batch);
        }
    }

    public void finish(long end) {
        filters.drain();
        bus.finish(end);
        controller.finish(journal);
        journal.flush();
    }

    public Controller controller() {
        return controller;
    }

    public long instructions() {
        return sequencer.count();
    }
}
