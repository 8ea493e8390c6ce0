package org.lcdtrace.internal.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.lcdtrace.internal.protocols.Pipeline;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.timing.TimingTable;
import org.lcdtrace.internal.timing.TimingTables;
import org.lcdtrace.internal.traces.rows.Recording;

/** A run of the real decoder over the start of a capture, to see how a wiring fares. */
final class TrialRun {
    private static final int ROWS = 250_000;
    private static final int KEPT_INSTRUCTIONS = 40_000;
    static final int SCORED_TRANSFERS = 1000;
    private static final int ERROR_WEIGHT = 4;
    private static final int FEW = 20;

    final List<Instruction> instructions = new ArrayList<>();
    final Controller emulator;
    long errors;
    long readyPolls;
    boolean staysDark;

    private long dataReads;

    private final FaultLog faults = new FaultLog(Pinout.USUAL, Map.of(), null);

    TrialRun(ChannelActivity activity, Wiring wiring) {
        this(wiring.setup(), activity.asPins(wiring, Integer.MAX_VALUE, ROWS));
    }

    TrialRun(Setup setup, Recording rows) {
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
                    readyPolls += instruction.ready ? 1 : 0;
                    dataReads += instruction.read && instruction.data ? 1 : 0;
                    if (!instruction.isStatusRead() && instructions.size() < KEPT_INSTRUCTIONS) {
                        instructions.add(instruction.copy());
                    }
                },
                batch -> {});
        rows.replay(ROWS).forEach(pipeline::accept);
        pipeline.finish(rows.time(rows.size() - 1));
        emulator = pipeline.controller();
        for (FindingResult result : faults.findings()) {
            errors += result.severity() == Severity.ERROR ? result.count() : 0;
            staysDark |= result.is(Findings.DISPLAY_OFF);
        }
    }

    /** Whether the pulses that this wiring takes for reads are real ones. Real reads agree with what was written. */
    boolean readsAreCredible() {
        return fitness() > 0 || (FEW * dataReads <= instructions.size() && FEW * errors <= instructions.size());
    }

    /** Read-backs that agree, less errors. */
    long fitness() {
        return faults.confirmedReads() - ERROR_WEIGHT * errors;
    }

    boolean has(Finding finding) {
        return faults.findings().stream().anyMatch(result -> result.is(finding));
    }

    /** Whether nothing came through, or something did that no working driver sends. */
    boolean isTroubled() {
        return instructions.isEmpty()
                || faults.findings().stream()
                        .map(FindingResult::finding)
                        .anyMatch(finding -> !finding.isRoutine()
                                && finding.topic() != Finding.Topic.SAMPLING
                                && !finding.is(Findings.OFF_GLASS)
                                && !finding.is(Findings.TEXT_ENCODING));
    }

    /** Scores rows of pins by the controller's grammar. A fault on the bus counts as one in the traffic. */
    static Candidate score(Wiring wiring, Recording pins) {
        return score(wiring, pins, grammar -> grammar);
    }

    static Candidate score(Wiring wiring, Recording pins, UnaryOperator<Grammar> adjust) {
        Grammar grammar = adjust.apply(wiring.setup().family().detection().grammar());
        Traffic traffic = new PreparedBus(wiring.setup(), pins, 0).lookAhead(SCORED_TRANSFERS, grammar.faults());
        traffic.replay(grammar);
        return new Candidate(wiring, grammar.score(), traffic.size());
    }
}
