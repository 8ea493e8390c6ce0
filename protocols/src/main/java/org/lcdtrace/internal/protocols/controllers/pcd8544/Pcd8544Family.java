package org.lcdtrace.internal.protocols.controllers.pcd8544;

import java.util.List;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.SpiBus;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** The Nokia 5110 module. */
public final class Pcd8544Family implements Family, DetectionHints {
    @Override
    public String name() {
        return "pcd8544";
    }

    @Override
    public List<String> timingTables() {
        return List.of(name());
    }

    @Override
    public boolean supports(int width, int height) {
        return usualPanels().contains(new Panel(this, width, height));
    }

    @Override
    public String sizes() {
        return "84x48";
    }

    @Override
    public List<BusType> buses() {
        return List.of(SpiBus.FOUR_WIRE);
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return new Pcd8544(setup);
    }

    @Override
    public DetectionHints detection() {
        return this;
    }

    @Override
    public Grammar grammar() {
        return new Pcd8544Grammar();
    }

    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return setup;
    }
}
