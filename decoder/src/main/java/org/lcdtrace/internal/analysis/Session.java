package org.lcdtrace.internal.analysis;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.explain.repair.RepairSearch;
import org.lcdtrace.internal.identify.WiredCapture;
import org.lcdtrace.internal.identify.bus.LookAhead;
import org.lcdtrace.internal.identify.bus.Resolutions;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.Pipeline;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.link.AnalogPins;
import org.lcdtrace.internal.protocols.link.SupplyRange;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.settings.ShellWords;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.timing.TimingTable;
import org.lcdtrace.internal.timing.TimingTables;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Prefetcher;
import org.lcdtrace.internal.traces.text.PlainText;

/** An open capture with its module, pins, timing table and resolution settled. It can be run once. */
public final class Session implements AutoCloseable {
    /** Waking the reading thread is dear, so batches are large. */
    private static final int PASS_ROWS = 1 << 15;

    /** What holds without a datasheet. */
    private static final Set<Finding.Topic> FINDINGS_OF_ANY_CHIP = Sets.immutableEnumSet(
            Finding.Topic.CAPTURE, Finding.Topic.LEVEL, Finding.Topic.EXPECTATION, Finding.Topic.SAMPLING);

    private final Capture capture;
    private final Settings settings;
    private final boolean sizeIsGuessed;
    private final Channels channels;
    private final WiredCapture wired;
    private final @Nullable Suspicion suspicion;
    private final Resolution resolution;
    private final TimingTable table;
    private final @Nullable AnalogPins analog;

    private Session(Capture capture, Settings settings, boolean sizeIsGuessed) {
        this.sizeIsGuessed = sizeIsGuessed;
        this.capture = capture;
        this.settings = settings;
        TimingTable given = requireUsable(capture, settings);
        channels = new Channels(capture);
        wired = WiredCapture.open(capture, channels, settings, RepairSearch.SIMPLE);
        suspicion = setup().family().isKnown()
                ? StartDiagnosis.of(wired, channels, settings).orElse(null)
                : null;
        resolution = Resolutions.of(capture, settings.readOptions(), wired.start());
        TimingTable chosen =
                given != null ? given : TimingTables.builtIn(setup().panel().timingTable());
        if (setup().family().isKnown()
                && !chosen.controller().equals(setup().family().name())) {
            throw InputException.in(
                    chosen.name(),
                    "a timing table for the " + PlainText.quote(chosen.controller()) + ", but the module is "
                            + setup().panel().name() + ". Choose one of its own from 'lcdtrace modules'.");
        }
        TimingTable levelled = chosen.levels().isEmpty()
                ? chosen.withLevelsOf(TimingTables.builtIn(setup().panel().timingTable()))
                : chosen;
        table = (setup().followsManual() ? levelled : levelled.forAnyModule())
                .adjusted(Objects.requireNonNullElse(settings.clock(), chosen.clock()), settings.severities());
        // A chip that is itself on I2C has its usual input levels there, unless the table gives others.
        Condition inputs = setup().bus().protocol() == Protocol.I2C
                        && (setup().bus().derivedPins() != 0
                                || table.level(true, Condition.I2C).isPresent())
                ? Condition.I2C
                : Condition.ALWAYS;
        analog = capture.voltages()
                .map(traces -> new AnalogPins(traces, wiring().channels(), table, inputs, settings.supply()))
                .filter(pins -> pins.mask() != 0)
                .orElse(null);
    }

    /** Refuses what no traffic could mend. Returns the timing table, if one is given. */
    public static @Nullable TimingTable requireUsable(Capture capture, Settings settings) {
        if (!capture.hasTimeBase()) {
            throw InputException.in(
                    capture.name(),
                    "the samples have no times, and the file gives no rate. Give it, as in --samplerate 24M.");
        }
        String tableName = settings.get(Setting.TIMING);
        return tableName == null ? null : TimingTables.load(tableName, Catalogue.timingTables());
    }

    /** The session closes the capture, also if it cannot be opened. */
    public static Session open(Capture capture, Settings settings) {
        return open(capture, settings, settings.panel() == null);
    }

    /**
     * Opens another capture of this session's module, unless the settings name one. If this capture's names had to be
     * overruled, the other's may be as wrong, and naming the module would have them believed.
     */
    public Session openAlike(Capture other, Settings given) {
        boolean overruled = wired.detected() && suspicion != null;
        return given.panel() != null || overruled || !given.families().contains(setup().family())
                ? open(other, given)
                : open(other, given.withModuleOf(setup()), sizeIsGuessed);
    }

    private static Session open(Capture capture, Settings settings, boolean sizeIsGuessed) {
        try {
            return new Session(capture, settings, sizeIsGuessed);
        } catch (RuntimeException e) {
            capture.close();
            throw e;
        }
    }

    public Capture capture() {
        return capture;
    }

    public Wiring wiring() {
        return wired.wiring();
    }

    public Setup setup() {
        return wiring().setup();
    }

    public boolean wasDetected() {
        return wired.detected();
    }

    /** Also where the module and its pins were given, and the traffic settled a select's polarity or a strap. */
    public boolean inferredAnOption() {
        return wasDetected() || !guesses().isEmpty();
    }

    /** What identification could not settle. */
    List<String> guesses() {
        return wired.assumptions();
    }

    /** The options that reproduce this wiring. */
    public String options() {
        return channels.options(wiring());
    }

    public Resolution resolution() {
        return resolution;
    }

    public TimingTable table() {
        return table;
    }

    /** Whether the built-in table makes a limit only a warning, which it does where working drivers break it. */
    public boolean tolerates(Limit limit) {
        return limit.severity() == Severity.WARNING
                && TimingTables.builtIn(setup().panel().timingTable())
                        .limit(limit.rule(), limit.when())
                        .filter(usual -> usual.severity() == Severity.WARNING)
                        .isPresent();
    }

    /** The pins that were probed as voltages. */
    public int analogPins() {
        return analog == null ? 0 : analog.mask();
    }

    public Result run(Observer observer) {
        return run(
                observer,
                PASS_ROWS,
                wired.start().size() >= LookAhead.START_ROWS
                        && capture.voltages().isEmpty());
    }

    /** The result depends neither on the size of the batches nor on whether a second thread reads ahead. */
    Result run(Observer observer, int batchRows, boolean threaded) {
        Pass pass = begin(observer);
        boolean whole;
        if (threaded) {
            try (Prefetcher<ChangeBatch> reader = Prefetcher.ofRows(wired.rest(), batchRows)) {
                whole = pass.feed(wired.start().replay(wired.start().size()), batchRows) && pass.feed(reader::take);
            }
        } else {
            whole = pass.feed(wired.start().followedBy(wired.rest()), batchRows);
        }
        return pass.finish(whole ? capture.end() : observer.until());
    }

    public Pass begin(Observer observer) {
        // A finding that has the name of a row in the timing table takes that row's severity.
        Map<String, Severity> severities = new HashMap<>(settings.severities());
        table.limits().forEach(limit -> severities.putIfAbsent(limit.rule().label(), limit.severity()));
        FaultLog faults = new FaultLog(setup().pinout(), severities, observer.occurrences());
        wired.assumptions().forEach(faults::assume);
        faults.complain(settings.symptom());
        if (!setup().family().isKnown()) {
            faults.keepOnly(FINDINGS_OF_ANY_CHIP);
        }
        if (sizeIsGuessed) {
            faults.sizeIsGuessed();
        }
        Judge judge = new Judge(table, resolution, observer.wantsHistograms(), analog, faults);
        Pass pass = new Pass(
                this,
                new Pipeline.Input(setup(), wired.start(), settings.deglitch(), analog, settings.quarterTurns()),
                faults,
                judge,
                observer);

        if (suspicion != null) {
            faults.reportForAll(suspicion, wired.start().time(0));
        }
        Double supply = settings.supply();
        if (supply != null && !Pin.VDD.in(analogPins())) {
            SupplyRange.ofGiven(table, supply)
                    .ifPresent(breach -> faults.reportForAll(
                            breach,
                            wired.start().size() == 0 ? 0 : wired.start().time(0)));
        }
        return pass;
    }

    @Override
    public void close() {
        capture.close();
    }

    /** The wiring, and the other options that were given. */
    public String allOptions() {
        String wiring = options();
        List<String> named = ShellWords.split(wiring);
        return settings.all().entrySet().stream()
                .filter(option -> !named.contains("--" + option.getKey()))
                .map(option -> " --" + option.getKey() + " " + ShellWords.quoted(option.getValue()))
                .collect(joining("", wiring, ""));
    }
}
