package org.lcdtrace.internal.protocols;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.InstructionSink;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.WriteRun;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.timing.TimingTable;
import org.lcdtrace.internal.timing.TimingTables;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.TimeGrid;
import org.lcdtrace.internal.traces.time.Times;

/** One pass of the pipeline over a capture whose channels have the pins' own names. Options are name=value. */
public final class Replay {
    private final FaultLog log;
    private final Judge judge;
    private final Pipeline pipeline;
    private final List<String> bytes = new ArrayList<>();
    private int fingerprint;
    private int wholeRuns;

    private Replay(Capture capture, Map<String, String> options) {
        Wiring wiring = wiring(capture, options);
        Setup setup = wiring.setup().withExactTimes(capture.sampleRate().isPresent());
        Recording rows = Recording.of(capture.read(wiring.selection()), Integer.MAX_VALUE);
        Map<String, Severity> severities = new HashMap<>();
        Splitter.on(',')
                .omitEmptyStrings()
                .split(options.getOrDefault("off", ""))
                .forEach(rule -> severities.put(rule, Severity.OFF));
        TimingTable table = TimingTables.builtIn(
                options.getOrDefault("timing", setup.panel().timingTable()));
        table = table.adjusted(
                options.containsKey("fosc") ? Rates.parse(options.get("fosc")) : table.clock(), severities);
        log = new FaultLog(setup.pinout(), severities, null);
        judge = new Judge(table, resolution(capture, rows, options.get("samplerate")), log);
        pipeline = new Pipeline(
                new Pipeline.Input(setup, rows, Times.parse(options.getOrDefault("deglitch", "0ns")), null, 0),
                judge,
                log,
                new InstructionSink() {
                    @Override
                    public void executed(Instruction instruction) {
                        note(instruction);
                    }

                    @Override
                    public boolean takesRuns() {
                        return true;
                    }

                    @Override
                    public void stored(Instruction last, WriteRun run) {
                        wholeRuns++;
                        InstructionSink.super.stored(last, run);
                    }
                },
                batch -> {});
        ChangeStream stream = rows.replay(rows.size());
        ChangeBatch batch = new ChangeBatch(Integer.parseInt(options.getOrDefault("batch", "4096")));
        while (stream.next(batch)) {
            pipeline.accept(batch);
        }
        pipeline.finish(capture.end());
    }

    /** The bus that is asked for, or else the first that has all its pins. */
    private static Wiring wiring(Capture capture, Map<String, String> options) {
        Panel panel = Catalogue.panel(options.get("module"));
        List<String> names = capture.channels().stream().map(Channel::name).toList();
        for (BusType bus : panel.family().buses(panel)) {
            Map<Pin, Integer> channels = new HashMap<>();
            bus.pins().stream()
                    .filter(pin -> names.contains(pin.name()))
                    .forEach(pin -> channels.put(pin.pin(), names.indexOf(pin.name())));
            Wiring wiring = new Wiring(new Setup(panel, bus, 0, 0, 0, options), channels);
            if (options.containsKey("bus") ? bus.id().equals(options.get("bus")) : wiring.isComplete()) {
                return wiring;
            }
        }
        throw new AssertionError("no bus has " + names);
    }

    private static Resolution resolution(Capture capture, Recording rows, String rate) {
        if (capture.sampleRate().isPresent()) {
            return Resolution.EXACT;
        }
        TimeGrid grid = rate != null
                ? TimeGrid.stated(Rates.parse(rate), rows)
                : TimeGrid.infer(rows, capture.printedStep()).orElseThrow();
        return new Resolution(grid.period(), grid.rounding(), grid.isSharp(), "");
    }

    public static Replay of(String capture, String module, String... options) {
        Map<String, String> values = new HashMap<>(Map.of("module", module));
        Stream.of(options).map(option -> option.split("=", 2)).forEach(sides -> values.put(sides[0], sides[1]));
        try (Capture opened =
                Captures.open("capture", new ByteArrayInputStream(capture.getBytes(UTF_8)), ReadOptions.NONE)) {
            return new Replay(opened, values);
        }
    }

    public static Replay of(Host host, String module, String... options) {
        return of(host.wires.vcd(), module, options);
    }

    public static Map<String, Long> faults(Host host, String module, String... options) {
        return of(host, module, options).faults();
    }

    /** Every timing rule that failed and every finding, with its count. */
    public Map<String, Long> faults() {
        Map<String, Long> faults = new TreeMap<>();
        timing().stream()
                .filter(rule -> rule.fail() > 0)
                .forEach(rule -> faults.put(rule.rule().label(), rule.fail()));
        log.findings().forEach(finding -> faults.put(finding.name(), finding.count()));
        return faults;
    }

    /** What errors prove, and whether one that is unproven or inconclusive leaves the outcome open. */
    public Outcome verdict() {
        if (log.findings().stream().anyMatch(finding -> finding.severity() == Severity.ERROR)) {
            return Outcome.FAIL;
        }
        Outcome timing = judge.outcome(Severity.ERROR);
        return timing == Outcome.PASS && log.findings().stream().anyMatch(finding -> finding.unproven() > 0)
                ? Outcome.INCONCLUSIVE
                : timing;
    }

    public List<RuleResult> timing() {
        return judge.results();
    }

    public RuleResult rule(String name) {
        return timing().stream()
                .filter(rule -> rule.rule().label().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public OptionalDouble slowestClock() {
        return judge.slowestClock();
    }

    public FaultLog log() {
        return log;
    }

    public long instructions() {
        return pipeline.instructions();
    }

    /** A hash of the times and the bits of all instructions. */
    public int fingerprint() {
        return fingerprint;
    }

    public Picture picture() {
        return pipeline.controller().picture();
    }

    public List<String> text() {
        return picture().text().stream().map(String::stripTrailing).toList();
    }

    private void note(Instruction instruction) {
        fingerprint = Objects.hash(
                fingerprint,
                instruction.start,
                instruction.latch,
                instruction.time,
                instruction.pack(),
                instruction.address);
        bytes.add((instruction.read ? "r" : "") + instruction.hex());
    }

    /** How many runs the emulator stored at once. */
    public int wholeRuns() {
        return wholeRuns;
    }

    /** Each instruction in hex, with an r before a read. */
    public List<String> bytes() {
        return bytes;
    }
}
