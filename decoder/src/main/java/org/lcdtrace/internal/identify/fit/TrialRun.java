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
import org.lcdtrace.internal.traces.rows.ChangeStream;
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
    private long selectedClocks;
    private int levelsBefore = -1;
    private final long transfers;

    private final FaultLog faults = new FaultLog(Pinout.USUAL, Map.of(), null);

    public TrialRun(ChannelActivity activity, Wiring wiring) {
        this(wiring.setup(), activity.asPins(wiring, Integer.MAX_VALUE, ROWS));
    }

    public TrialRun(Setup setup, Recording rows) {
        this(setup, rows, batch -> false);
    }

    /** Over the whole look-ahead, of which it holds only the start. */
    static TrialRun overAll(ChannelActivity activity, Wiring wiring) {
        int rows = activity.rows().size();
        ChangeStream pins = activity.pinsOf(wiring, rows);
        return new TrialRun(wiring.setup(), Recording.of(pins, Math.min(ROWS, rows)), pins);
    }

    private TrialRun(Setup setup, Recording start, ChangeStream rest) {
        this.setup = setup;
        TimingTable table = TimingTables.builtIn(setup.panel().timingTable());
        List<Limit> resetWidth =
                table.limit(Rule.RESET_WIDTH, Condition.ALWAYS).stream().toList();
        Judge judge =
                new Judge(table.withLimits(resetWidth), Resolution.EXACT, (gauge, from, to, pins, worst) -> errors++);
        Pipeline pipeline = new Pipeline(
                new Pipeline.Input(setup, start),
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
                decoded -> {});
        ChangeStream rows = start.followedBy(rest);
        ChangeBatch batch = new ChangeBatch();
        long end = 0;
        while (rows.next(batch)) {
            countClocks(batch);
            end = batch.times[batch.size - 1];
            pipeline.accept(batch);
        }
        pipeline.finish(end);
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
        return malformed > transfers || 2 * transfers * setup.bus().clocksInATransfer() < selectedClocks
                ? Optional.of("most of its frames are malformed")
                : fit.objection(oddGlass);
    }

    /** A chip that hunts for its sync passes over malformed frames in silence, so only the count of clocks shows them. */
    private void countClocks(ChangeBatch batch) {
        BusType bus = setup.bus();
        int idle = !Pin.CS.in(setup.probed()) ? -1 : bus.selectsLow() ? Pin.CS.mask() : 0;
        int counted = bus.clocksInATransfer() > 0 ? batch.size : 0;
        for (int row = 0; row < counted; row++) {
            int levels = ChangeBatch.levels(batch.states[row]);
            selectedClocks += Pin.SCLK.in(levels & ~levelsBefore) && (levels & Pin.CS.mask()) != idle ? 1 : 0;
            levelsBefore = levels;
        }
    }
}
