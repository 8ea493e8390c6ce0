package org.lcdtrace.internal.protocols.module;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** All that the rest of lcdtrace knows of a controller. */
public interface Family {
    String name();

    String defaultTable();

    /** The sizes on sale, the most common first. */
    List<Panel> usualPanels();

    /** The modules whose manuals the defaults come from, by the manuals' names. */
    Map<String, Panel> manuals();

    boolean supports(int width, int height);

    /** The sizes that {@link #supports} accepts, in words. */
    String sizes();

    /** The faults that only this controller can have. */
    List<Finding> findings();

    /** In the order to try them. */
    List<BusKind> buses();

    /** The pins that a panel needs on a bus. */
    default int requiredPins(Panel panel, BusKind bus) {
        return bus.requiredPins();
    }

    /** The pins that it uses where they were probed. */
    int optionalPins(BusKind bus);

    /** How many chips share the glass. */
    default int chips(Panel panel) {
        return 1;
    }

    /** Whether E's cycle time is drawn between falling edges. */
    default boolean cycleRunsFromFall() {
        return false;
    }

    /**
     * An emulator that knows nothing, except what the coming traffic shows of the state that it starts in.
     *
     * @param ahead gives the first transfers, up to so many
     */
    Controller create(Setup setup, IntFunction<Traffic> ahead);

    Grammar grammar();

    /** The setup with the glass that best explains these instructions. */
    Setup fitPanel(Setup setup, List<Instruction> instructions);
}
