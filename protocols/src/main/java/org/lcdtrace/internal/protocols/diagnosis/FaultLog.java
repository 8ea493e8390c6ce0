package org.lcdtrace.internal.protocols.diagnosis;

import com.google.common.collect.ComparisonChain;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** Counts every violation and finding, lists the first few and the worst, and ties each to its instruction. */
public final class FaultLog implements Diagnostics, Gauge.Listener {
    /** How many occurrences of each rule are listed. */
    public static final int LISTED = 20;

    /** Occurrences wait for their instruction; on a bus where none ever completes, only this many do. */
    private static final int MOST_PENDING = 256;

    /** A pause in which this many more bytes could have been sent is no gap between two of them. */
    private static final int BYTES_OF_REST = 50;

    /** The occurrences of one finding. */
    private static final class Tally {
        private final Finding finding;
        private final Severity severity;
        private final List<Occurrence> listed = new ArrayList<>();
        private long count;
        private long unproven;
        private long repaired;

        Tally(Finding finding, Severity severity) {
            this.finding = finding;
            this.severity = severity;
        }
    }

    private final Pinout pinout;
    private final Map<String, Severity> severities;
    private final @Nullable Consumer<Occurrence> everyOccurrence;
    private final Map<Rule, List<Occurrence>> violations = new EnumMap<>(Rule.class);
    private final Map<Limit, Occurrence> worst = new HashMap<>();
    private final Map<String, Tally> findings = new LinkedHashMap<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Occurrence> pending = new ArrayList<>();
    private final WaveformCutter waveforms = new WaveformCutter();

    private final WaveformCutter unfiltered = new WaveformCutter();
    private WaveformCutter cutter = waveforms;
    private @Nullable Step last;
    private @Nullable Supplier<Step> lastWithState;
    private @Nullable Voltage shown;
    private @Nullable Symptom complaint;
    private Set<Finding.Topic> topics = EnumSet.allOf(Finding.Topic.class);
    private boolean sizeGuessed;

    private int keptPending;
    private long executed;
    private long end = Long.MIN_VALUE;
    private long confirmedReads;
    private long doubtFrom = Long.MAX_VALUE;

    /** The severities override those of findings by name. The consumer, if any, gets every occurrence once its instruction is known. */
    public FaultLog(Pinout pinout, Map<String, Severity> severities, @Nullable Consumer<Occurrence> everyOccurrence) {
        this.pinout = pinout;
        this.severities = severities;
        this.everyOccurrence = everyOccurrence;
    }

    /** An empty log that judges as this one does. */
    public FaultLog blank() {
        FaultLog blank = new FaultLog(pinout, severities, null);
        blank.sizeGuessed = sizeGuessed;
        blank.complaint = complaint;
        blank.topics = topics;
        blank.doubtFrom = doubtFrom;
        return blank;
    }

    @Override
    public void violated(Gauge gauge, long from, long to, int pins, boolean worstSoFar) {
        Limit limit = gauge.limit();
        List<Occurrence> listed = violations.computeIfAbsent(limit.rule(), rule -> new ArrayList<>());
        if (listed.size() == LISTED && !worstSoFar && everyOccurrence == null) {
            return;
        }
        Occurrence occurrence = new Occurrence(limit, from, to, pins, pinout);
        if (worstSoFar) {
            worst.put(limit, occurrence);
        }
        keep(occurrence, listed, worstSoFar);
        if (last != null && (limit.rule() == Rule.RESET_WIDTH || (limit.rule().followsLatch() && from <= last.time))) {
            settle(occurrence, last, true);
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
    public void report(Finding finding, Step instruction, Supplier<String> detail) {
        Occurrence occurrence = count(finding, instruction.start, instruction.time, 0, detail);
        if (occurrence != null && instruction.number > executed) {
            await(occurrence);
        } else if (occurrence != null) {
            settle(occurrence, instruction, false);
        }
    }

    @Override
    public void reportPins(Finding finding, long from, long to, int pins, UnaryOperator<String> detail) {
        report(finding, from, to, pins, () -> detail.apply(pinout.names(pins)));
    }

    /** A fault at one moment that has nothing to do with the next instruction. */
    public void reportApart(Finding finding, long time, int pins, Supplier<String> detail) {
        Occurrence occurrence = count(finding, time, time, pins, detail);
        if (occurrence != null) {
            settle(occurrence, null, false);
        }
    }

    /** A fault that holds for the whole capture, and so belongs to no instruction. */
    public void reportForAll(Suspicion suspicion, long start) {
        Occurrence occurrence = count(suspicion.finding(), start, start, suspicion.pins(), suspicion::detail);
        if (occurrence != null) {
            occurrence.everywhere = true;
            settle(occurrence, null, false);
        }
    }

    @Override
    public void dropped(long from, long to, int pin) {
        cutter = unfiltered;

        reportPins(Findings.GLITCH, from, to, pin, name -> Diagnostics.pulse(from, to, name) + ", dropped");
        cutter = waveforms;
    }

    private @Nullable Occurrence count(Finding finding, long from, long to, int pins, Supplier<String> detail) {
        if (!topics.contains(finding.topic()) || !wants(finding)) {
            return null;
        }
        Tally tally = findings.get(finding.name());
        if (tally == null) {
            tally = new Tally(finding, severities.getOrDefault(finding.name(), finding.severity()));
            findings.put(finding.name(), tally);
        }
        Severity severity = tally.severity;
        if (severity == Severity.OFF) {
            return null;
        }
        if (severity == Severity.ERROR && to >= doubtFrom && finding.restsOnDecoding()) {
            severity = Severity.WARNING;
            tally.unproven++;
        }
        if (tally.count++ >= LISTED && everyOccurrence == null) {
            return null;
        }
        Occurrence occurrence = new Occurrence(finding.name(), severity, from, to, pins, pinout, null, detail.get());
        keep(occurrence, tally.listed, false);
        return occurrence;
    }

    /** Gives this voltage to the faults that an action reports. */
    public void showing(Voltage voltage, Runnable action) {
        shown = voltage;
        action.run();
        shown = null;
    }

    private void keep(Occurrence occurrence, List<Occurrence> listed, boolean isWorst) {
        occurrence.voltage = shown;
        occurrence.kept = isWorst || listed.size() < LISTED;
        if (listed.size() < LISTED) {
            listed.add(occurrence);
        }
        if (occurrence.kept) {
            cutter.request(occurrence);
        }
    }

    private void await(Occurrence occurrence) {
        // The kept ones are counted apart, so that they wait as long whether or not a consumer gets the others.
        if (occurrence.kept && keptPending == MOST_PENDING) {
            settlePending(null);
        } else if (pending.size() - keptPending == MOST_PENDING) {
            pending.stream().filter(waiting -> !waiting.kept).forEach(waiting -> settle(waiting, null, false));
            pending.removeIf(waiting -> !waiting.kept);
        }
        keptPending += occurrence.kept ? 1 : 0;
        pending.add(occurrence);
    }

    private void settlePending(@Nullable Step instruction) {
        for (Occurrence occurrence : pending) {
            settle(occurrence, instruction, instruction != null);
        }
        pending.clear();
        keptPending = 0;
    }

    private void settle(Occurrence occurrence, @Nullable Step instruction, boolean isLast) {
        if (instruction != null && instruction.number > 0) {
            occurrence.instruction =
                    isLast && occurrence.kept && lastWithState != null ? lastWithState.get() : instruction.copy();
        }
        if (everyOccurrence != null) {
            everyOccurrence.accept(occurrence);
        }
    }

    /** Takes the instance that holds the latest instruction, and a way to copy it along with the emulator's state. */
    public void follow(Step latest, Supplier<Step> withState) {
        last = latest;
        lastWithState = withState;
    }

    /** Whether a fault has been found that belongs to the next instruction. */
    public boolean awaitsInstruction() {
        return !pending.isEmpty();
    }

    public void executed(Step instruction) {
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

    public void captureEnds(long time) {
        end = time;
    }

    @Override
    public boolean hasRestedSince(Step step) {
        return last != null
                && end > last.time
                && last.number > step.number
                && (end - last.time) / BYTES_OF_REST > (last.time - step.time) / (last.number - step.number);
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
    public void note(String measurement) {
        notes.add(measurement);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public void doubt(long time) {
        doubtFrom = Math.min(doubtFrom, time);
    }

    @Override
    public void repaired(Finding finding) {
        Tally tally = findings.get(finding.name());
        if (tally != null && !severities.containsKey(finding.name())) {
            tally.repaired = tally.count;
            tally.unproven = 0;
            tally.listed.forEach(occurrence -> occurrence.severity = Severity.WARNING);
        }
    }

    @Override
    public void confirm() {
        confirmedReads++;
    }

    public void complain(@Nullable Symptom symptom) {
        complaint = symptom;
    }

    public Optional<Symptom> complaint() {
        return Optional.ofNullable(complaint);
    }

    @Override
    public boolean complainsOf(Symptom symptom) {
        return symptom == complaint;
    }

    /** Drops the findings on any other topic. */
    public void keepOnly(Set<Finding.Topic> kept) {
        topics = kept;
    }

    public void sizeIsGuessed() {
        sizeGuessed = true;
    }

    @Override
    public boolean knowsGlass() {
        return !sizeGuessed;
    }

    @Override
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
        return findings.values().stream()
                .filter(tally -> tally.count > 0)
                .map(tally -> new FindingResult(
                        tally.finding,
                        tally.unproven + tally.repaired == tally.count ? Severity.WARNING : tally.severity,
                        tally.count,
                        tally.unproven,
                        tally.repaired,
                        List.copyOf(tally.listed)))
                .sorted((a, b) -> ComparisonChain.start()
                        .compare(a.severity(), b.severity())
                        .compare(a.finding().topic(), b.finding().topic())
                        .result())
                .toList();
    }
}
