package org.lcdtrace.internal.identify.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcdtrace.internal.protocols.Pipeline;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.timing.TimingTable;
import org.lcdtrace.internal.timing.TimingTables;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** A run of the real decoder over the start of a capture, to see how a wiring fares. */
public final class TrialRun {

    /** Enough to compare two wirings. */
    private static final int ROWS = 250_000;

    private static final int KEPT_INSTRUCTIONS = 200_000;

    private static final int ERROR_WEIGHT = 4;
    private static final int FEW = 20;

    public final List<Instruction> instructions = new ArrayList<>();
    public final Controller emulator;
    public long errors;
    public long readyPolls;
    public boolean staysDark;

    private long dataReads;
    private final Fit fit = new Fit();
    private final Setup setup;
    private final Recording rows;
    private final long transfers;

    private final FaultLog faults = new FaultLog(Pinout.USUAL, Map.of(), null);

    public TrialRun(ChannelActivity activity, Wiring wiring) {
        this(wiring.setup(), activity.asPins(wiring, Integer.MAX_VALUE, ROWS));
    }

    public TrialRun(Setup setup, Recording rows) {
        this.setup = setup;
        this.rows = rows;
        TimingTable table = TimingTables.builtIn(setup.panel().timingTable());
        List<Limit> resetWidth =
                table.limit(Rule.RESET_WIDTH, Condition.ALWAYS).stream().toList();
        Judge judge =
                new Judge(table.withLimits(resetWidth), Resolution.EXACT, (gauge, from, to, pins, worst) -> errors++);
        Pipeline pipeline = new Pipeline(
                new Pipeline.Input(setup, rows),
                judge,
                faults,
                instruction -> {
                    fit.add(instruction);
                    readyPolls += instruction.ready ? 1 : 0;
                    dataReads += instruction.read && instruction.data ? 1 : 0;
                    if (!instruction.isStatusRead() && instructions.size() < KEPT_INSTRUCTIONS) {
                        instructions.add(instruction.copy());
                    }
                },
                batch -> {});
        rows.replay(rows.size()).forEach(pipeline::accept);
        pipeline.finish(rows.time(rows.size() - 1));
        emulator = pipeline.controller();
        transfers = pipeline.instructions();
        for (FindingResult result : faults.findings()) {
            errors += result.severity() == Severity.ERROR ? result.count() : 0;
            staysDark |= result.is(Findings.DISPLAY_OFF);
        }
    }

    /** Whether the pulses that this wiring takes for reads are real ones. Real reads agree with what was written. */
    public boolean readsAreCredible() {
        return fitness() > 0 || (FEW * dataReads <= instructions.size() && FEW * errors <= instructions.size());
    }

    /** A stray transfer or two may come and go with a select. */
    public boolean isAsGoodAs(TrialRun other) {
        return errors <= other.errors && FEW * transfers >= (FEW - 1) * other.transfers;
    }

    /** Read-backs that agree, less errors. */
    public long fitness() {
        return faults.confirmedReads() - ERROR_WEIGHT * errors;
    }

    public boolean has(Finding finding) {
        return faults.findings().stream().anyMatch(result -> result.is(finding));
    }

    /** A fault in the wiring that the decoder names by itself. */
    public Optional<Finding> wiringFault() {
        return faults.findings().stream()
                .map(FindingResult::finding)
                .filter(finding -> finding.topic() == Finding.Topic.WIRING)
                .findFirst();
    }

    /** Whether nothing came through, or something did that no working driver sends. */
    public boolean isTroubled() {
        return instructions.isEmpty()
                || faults.findings().stream()
                        .map(FindingResult::finding)
                        .anyMatch(finding -> !finding.isRoutine()
                                && finding.topic() != Finding.Topic.SAMPLING
                                && !finding.is(Findings.OFF_GLASS)
                                && !finding.is(Findings.TEXT_ENCODING));
    }

    /** Why the setup does not explain the traffic, as a clause. */
    Optional<String> objection(boolean oddGlass) {
        long malformed = faults.findings().stream()
                .filter(found -> found.finding().topic() == Finding.Topic.FRAMING)
                .mapToLong(FindingResult::count)
                .sum();
        return malformed > transfers || 2 * transfers * setup.bus().clocksInATransfer() < selectedClocks()
                ? Optional.of("most of its frames are malformed")
                : fit.objection(oddGlass);
    }

    /** A chip that hunts for its sync passes over malformed frames in silence, so only the count of clocks shows them. */
    private long selectedClocks() {
        BusType bus = setup.bus();
        int idle = !Pin.CS.in(setup.probed()) ? -1 : bus.selectsLow() ? Pin.CS.mask() : 0;
        long clocks = 0;
        for (int row = 1; row < rows.size() && bus.clocksInATransfer() > 0; row++) {
            int levels = ChangeBatch.levels(rows.state(row));
            boolean rises = Pin.SCLK.in(levels & ~ChangeBatch.levels(rows.state(row - 1)));
            clocks += rises && (levels & Pin.CS.mask()) != idle ? 1 : 0;
        }
        return clocks;
    }
}
