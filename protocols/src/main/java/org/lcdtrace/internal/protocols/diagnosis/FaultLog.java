package org.lcdtrace.internal.protocols.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.link.PulseWatch;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.ChangeBatch;

/** Counts every violation and finding, lists the first few and the worst, and ties each to its instruction. */
public final class FaultLog implements Diagnostics, Gauge.Listener {
    /** How many occurrences of each rule are listed. */
    public static final int LISTED = 20;

    /** Occurrences wait for their instruction; on a bus where none ever completes, only this many do. */
    private static final int MOST_PENDING = 256;

    private static final int FINDINGS = Finding.values().length;

    private final Map<Finding, Severity> severities;
    private final @Nullable Consumer<Occurrence> everyOccurrence;
    private final Map<Rule, List<Occurrence>> violations = new EnumMap<>(Rule.class);
    private final Map<Limit, Occurrence> worst = new HashMap<>();
    private final Map<Finding, List<Occurrence>> findings = new EnumMap<>(Finding.class);
    private final long[] counts = new long[FINDINGS];
    private final long[] unproven = new long[FINDINGS];
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final List<Occurrence> pending = new ArrayList<>();
    private final WaveformCutter waveforms = new WaveformCutter();

    private final WaveformCutter unfiltered = new WaveformCutter();
    private WaveformCutter cutter = waveforms;
    private @Nullable Instruction last;
    private @Nullable Controller controller;
    private long executed;
    private long confirmedReads;
    private long doubtFrom = Long.MAX_VALUE;

    /** The consumer, if any, gets every occurrence once its instruction is known. */
    public FaultLog(Map<Finding, Severity> severities, @Nullable Consumer<Occurrence> everyOccurrence) {
        this.severities = severities;
        this.everyOccurrence = everyOccurrence;
    }

    @Override
    public void violated(Gauge gauge, long from, long to, int pins, boolean worstSoFar) {
        Limit limit = gauge.limit();
        List<Occurrence> listed = violations.computeIfAbsent(limit.rule(), rule -> new ArrayList<>());
        if (listed.size() == LISTED && !worstSoFar && everyOccurrence == null) {
            return;
        }
        Occurrence occurrence = new Occurrence(limit, from, to, pins);
        if (worstSoFar) {
            worst.put(limit, occurrence);
        }
        keep(occurrence, listed, worstSoFar);
        if (last != null && (limit.rule() == Rule.RESET_WIDTH || (limit.rule().followsLatch() && from <= last.time))) {
            settle(occurrence, last, controller);
        } else {
            await(occurrence);
        }
    }

    @Override
    public void report(Finding finding, long from, long to, int pins, Supplier<String> detail) {
        Occurrence occurrence = count(finding, from, to, pins, detail);
        if (occurrence != null) {
            await(occurrence);
        }
    }

    @Override
    public void report(Finding finding, Instruction instruction, Supplier<String> detail) {
        Occurrence occurrence = count(finding, instruction.start, instruction.time, 0, detail);
        if (occurrence != null && instruction.number > executed) {
            await(occurrence);
        } else if (occurrence != null) {
            settle(occurrence, instruction, null);
        }
    }

    @Override
    public void dropped(long from, long to, int pin) {
        cutter = unfiltered;
        report(Finding.GLITCH, from, to, pin, () -> PulseWatch.describe(from, to, pin) + ", dropped");
        cutter = waveforms;
    }

    private @Nullable Occurrence count(Finding finding, long from, long to, int pins, Supplier<String> detail) {
        Severity severity = severity(finding);
        if (severity == Severity.OFF) {
            return null;
        }
        if (severity == Severity.ERROR && to >= doubtFrom && finding.restsOnDecoding()) {
            severity = Severity.WARNING;
            unproven[finding.ordinal()]++;
        }
        if (counts[finding.ordinal()]++ >= LISTED && everyOccurrence == null) {
            return null;
        }
        Occurrence occurrence = new Occurrence(finding, severity, from, to, pins, null, detail.get());
        keep(occurrence, findings.computeIfAbsent(finding, key -> new ArrayList<>()), false);
        return occurrence;
    }

    private Severity severity(Finding finding) {
        return severities.getOrDefault(finding, finding.severity());
    }

    private void keep(Occurrence occurrence, List<Occurrence> listed, boolean isWorst) {
        occurrence.kept = isWorst || listed.size() < LISTED;
        if (listed.size() < LISTED) {
            listed.add(occurrence);
        }
        if (occurrence.kept) {
            cutter.request(occurrence);
        }
    }

    private void await(Occurrence occurrence) {
        if (pending.size() == MOST_PENDING) {
            settlePending(null);
        }
        pending.add(occurrence);
    }

    private void settlePending(@Nullable Instruction instruction) {
        for (Occurrence occurrence : pending) {
            settle(occurrence, instruction, instruction == null ? null : controller);
        }
        pending.clear();
    }

    private void settle(Occurrence occurrence, @Nullable Instruction instruction, @Nullable Controller state) {
        occurrence.instruction = instruction == null || instruction.number == 0 ? null : instruction.copy();
        occurrence.moment = state != null && occurrence.kept ? state.copy() : null;
        if (everyOccurrence != null) {
            everyOccurrence.accept(occurrence);
        }
    }

    public void follow(Controller emulator, Instruction current) {
        controller = emulator;
        last = current;
    }

    public void executed(Instruction instruction) {
        executed = instruction.number;
        if (!pending.isEmpty()) {
            settlePending(instruction);
        }
    }

    /** Takes the rows before any spike is dropped, so that its waveform shows it. */
    public void arrived(ChangeBatch batch) {
        unfiltered.passed(batch);
    }

    public void passed(ChangeBatch batch) {
        waveforms.passed(batch);
    }

    /** Settles what still waits, at the end of the capture. */
    public void flush() {
        settlePending(null);
        waveforms.finish();
        unfiltered.finish();
    }

    @Override
    public void assume(String assumption) {
        assumptions.add(assumption);
    }

    @Override
    public void doubt(long time) {
        doubtFrom = Math.min(doubtFrom, time);
    }

    @Override
    public void confirm() {
        confirmedReads++;
    }

    public boolean isInDoubt() {
        return doubtFrom != Long.MAX_VALUE;
    }

    /** When sampling first left a byte in doubt. */
    public OptionalLong doubtFrom() {
        return isInDoubt() ? OptionalLong.of(doubtFrom) : OptionalLong.empty();
    }

    public long confirmedReads() {
        return confirmedReads;
    }

    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    public List<Occurrence> violations(Rule rule) {
        return violations.getOrDefault(rule, List.of());
    }

    public Optional<Occurrence> worstViolation(Limit limit) {
        return Optional.ofNullable(worst.get(limit));
    }

    /** Errors first. */
    public List<FindingResult> findings() {
        List<FindingResult> results = new ArrayList<>();
        findings.forEach((finding, listed) -> {
            long count = counts[finding.ordinal()];
            long doubted = unproven[finding.ordinal()];
            Severity severity = doubted == count ? Severity.WARNING : severity(finding);
            results.add(new FindingResult(finding, severity, count, doubted, List.copyOf(listed)));
        });
        results.sort(Comparator.comparing(FindingResult::severity));
        return results;
    }
}
