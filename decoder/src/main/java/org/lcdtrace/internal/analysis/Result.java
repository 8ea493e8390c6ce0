package org.lcdtrace.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.explain.ExpectedScreen;
import org.lcdtrace.internal.explain.Explanation;
import org.lcdtrace.internal.explain.Outlook;
import org.lcdtrace.internal.explain.PictureChange;
import org.lcdtrace.internal.explain.ScreenComparison;
import org.lcdtrace.internal.protocols.Pipeline;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** What one pass over a capture found. */
public final class Result {
    public static final String NO_PICTURE =
            "no picture was found in the data. Capture while the screen is drawn, or give its size and packing: --module unknown-WxH --packing NAME";

    private final Session session;
    private final long start;
    private final long end;
    private final Pipeline pipeline;
    private final Judge judge;
    private final FaultLog faults;
    private final Activity activity;
    private List<String> screenDifference = List.of();

    Result(Session session, long start, long end, Pipeline pipeline, Judge judge, FaultLog faults, Activity activity) {
        this.activity = activity;
        this.session = session;
        this.start = start;
        this.end = end;
        this.pipeline = pipeline;
        this.judge = judge;
        this.faults = faults;
    }

    /** Compares the last screen with an expected one, and adds the finding if they differ. */
    public ScreenComparison expect(ExpectedScreen expected) {
        requirePicture();
        ScreenComparison comparison = expected.compare(picture());
        if (comparison.wrong() > 0) {
            Optional<PictureChange> change = comparison.change().get();
            faults.report(
                    change.flatMap(this::settingBehind)
                            .map(Findings.SCREEN_MISMATCH::advising)
                            .orElse(Findings.SCREEN_MISMATCH),
                    end,
                    end,
                    0,
                    () -> change.map(how -> "the picture is " + how.words() + ": ")
                                    .orElse("")
                            + comparison.summary());
        } else if (comparison.unproven() > 0) {
            faults.report(Findings.SCREEN_UNPROVEN, end, end, 0, comparison::summary);
        }
        faults.flush();
        screenDifference = comparison.picture();
        return comparison;
    }

    public Optional<String> settingBehind(PictureChange change) {
        return change.setting(emulator(), faults);
    }

    public Session session() {
        return session;
    }

    public String name() {
        return PlainText.of(session.capture().name());
    }

    public Setup setup() {
        return session.setup();
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    public long instructions() {
        return pipeline.instructions();
    }

    public FaultLog faults() {
        return faults;
    }

    public Activity activity() {
        return activity;
    }

    public double busyShare() {
        return activity.busyShare(end - start);
    }

    public List<RuleResult> timing() {
        return session.table().judges() ? judge.results() : List.of();
    }

    /** Where the table judges nothing, the intervals that were seen. The worst of each is its shortest. */
    public List<RuleResult> measurements() {
        return session.table().judges()
                ? List.of()
                : judge.results().stream()
                        .filter(rule -> rule.measured() > 0)
                        .sorted(Comparator.comparing(RuleResult::rule))
                        .toList();
    }

    /** False where pins are missing, or an unknown chip's traffic holds no picture. */
    public boolean hasPicture() {
        return !setup().isPartial() && emulator().hasPicture();
    }

    /** A result for each of a rule's limits that was broken, worst first. */
    public List<RuleResult> brokenLimits(Rule rule) {
        return judge.brokenLimits(rule);
    }

    public List<FindingResult> findings() {
        return faults.findings();
    }

    public Explanation explanation() {
        return Explanation.of(findings(), timing(), faults);
    }

    public Optional<Cause> cause() {
        return Optional.ofNullable(explanation().cause());
    }

    public OptionalDouble slowestClock() {
        return setup().isPartial() ? OptionalDouble.empty() : judge.slowestClock();
    }

    public Controller emulator() {
        return pipeline.controller();
    }

    public Picture picture() {
        return pipeline.controller().picture();
    }

    /** Lines that show how the last screen differs from the expected one. */
    public List<String> screenDifference() {
        return screenDifference;
    }

    /** Looks at errors only. */
    public Outcome verdict() {
        Outcome timing = judge.outcome(Severity.ERROR);
        boolean open = !session.table().judges() || instructions() == 0 || setup().missingPins() != 0;
        for (FindingResult finding : findings()) {
            if (finding.severity() == Severity.ERROR) {
                return Outcome.FAIL;
            }
            open |= finding.unproven() > 0 || showsLostPulses(finding) || finding.is(Findings.SCREEN_UNPROVEN);
        }
        return timing == Outcome.PASS && open ? Outcome.INCONCLUSIVE : timing;
    }

    public Outlook outlook() {
        boolean blind =
                !setup().family().isKnown() || instructions() == 0 || setup().missingPins() != 0 || faults.isInDoubt();
        return Outlook.of(cause(), verdict(), findings(), timing(), blind);
    }

    /** With strict, warnings, inconclusive results and a file that is cut short count too. */
    public boolean fails(boolean strict) {
        return verdict() == Outcome.FAIL
                || (strict
                        && (verdict() != Outcome.PASS
                                || session.capture().isCutShort()
                                || !findings().isEmpty()
                                || judge.outcome(Severity.WARNING) != Outcome.PASS));
    }

    /** Sentences on what was measured and has no limit. */
    public List<String> notes() {
        return Stream.concat(faults.notes().stream(), Measurements.sentences(measurements()).stream())
                .toList();
    }

    public List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(session.capture().assumptions());
        assumptions.addAll(faults.assumptions());
        assumptions.addAll(setup().family().assumptions(setup()));
        if (instructions() > 0 && !setup().isPartial()) {
            assumptions.addAll(emulator().assumptions());
        }
        return assumptions;
    }

    /** Those that the result hangs on: how the file was read, and what the cause would fall with. */
    public List<String> decisiveAssumptions() {
        List<String> decisive = new ArrayList<>(session.capture().assumptions());
        FindingResult root = cause().map(Cause::finding).orElse(null);
        if (root != null && (root.is(Findings.LOGIC_LEVEL) || root.finding().topic() == Finding.Topic.FRAMING)) {
            faults.assumptions().stream()
                    .filter(text -> !session.guesses().contains(text))
                    .forEach(decisive::add);
        } else if (root != null
                && (root.is(Findings.OFF_GLASS) || root.is(Findings.SCREEN_MISMATCH))
                && instructions() > 0) {
            // The first is how the glass is attached, where that is open.
            emulator().assumptions().stream().limit(1).forEach(decisive::add);
        }
        if (outlook() == Outlook.FAULTY) {
            decisive.addAll(session.guesses());
        }
        return decisive;
    }

    /** What a reader should know about the file and the decoding, apart from the verdict. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(session.capture().warnings());
        if (instructions() == 0 && !setup().isPartial()) {
            warnings.add("No whole transfer reached the module."
                    + (cause().isPresent() ? "" : " Check --pins, and that the capture covers some traffic."));
        }
        findings().stream()
                .filter(Result::showsLostPulses)
                .findFirst()
                .map(lost -> "The capture is undersampled, so its bytes are not what the chip got. "
                        + lost.finding().fix())
                .or(this::doubt)
                .ifPresent(warnings::add);
        return warnings;
    }

    /** Which of the pins that the module needs were not probed, and what that leaves open. */
    public Optional<String> missingProbes() {
        Setup setup = setup();
        if (setup.missingPins() == 0) {
            return Optional.empty();
        }
        String rules = judge.hidden().isEmpty()
                ? ""
                : " Not judged: " + Labels.list(judge.hidden().toArray(new Rule[0])) + ".";
        boolean mayBeUnwired = setup.missingPins() == (Pin.DATA & ~Pin.HIGH_NIBBLE)
                && setup.bus().mostStrobesInAByte() > 1;
        return Optional.of(setup.pinout().names(setup.missingPins())
                + (Integer.bitCount(setup.missingPins()) == 1 ? " was" : " were") + " not probed, so "
                + (setup.isPartial()
                        ? "the instructions and the screen are unknown, and timing is judged on the other pins alone."
                        : "one chip's traffic and its part of the screen are unknown.")
                + rules
                + (mayBeUnwired
                        ? " The chip is in 8-bit mode: if those lines are not wired either, the init has to switch to 4 bits."
                        : ""));
    }

    public List<String> notChecked() {
        List<String> open = new ArrayList<>();
        Setup setup = setup();
        int logic = setup.probed() & ~session.analogPins() & ~Pin.VDD.mask();
        if (hasLimit(Rule.RISE_TIME)
                && timing().stream().noneMatch(rule -> rule.rule().isSlope())) {
            open.add("rise and fall times");
        }
        if (logic != 0) {
            open.add("voltage levels"
                    + (session.analogPins() == 0 ? "" : " of " + setup.pinout().names(logic)));
        }
        if (hasLimit(Rule.POWER_ON_WAIT) && timing().stream().noneMatch(rule -> rule.rule() == Rule.POWER_ON_WAIT)) {
            open.add("the wait after power-on");
        }
        if (setup.bus().isParallel()) {
            open.add("when the chip lets go of the bus");
        }
        int unprobed = setup.missingPins()
                | (setup.bus().optionalPins() & Pin.maskOf(Pin.RW, Pin.RD, Pin.CE, Pin.CS, Pin.RST) & ~setup.probed());
        if (unprobed != 0) {
            open.add(setup.pinout().names(unprobed) + " (not probed)");
        }
        addRules(
                open,
                timing().stream()
                        .filter(rule -> rule.measured() == 0)
                        .map(RuleResult::rule)
                        .toList(),
                "never measured");
        addRules(open, judge.switchedOff(), "switched off");
        return open;
    }

    /** Whether the table has a limit that applies on this bus. */
    private boolean hasLimit(Rule rule) {
        Condition when = !rule.isSlope()
                ? Condition.RESET
                : setup().bus().isEnableStrobed()
                        ? Condition.ENABLE
                        : setup().bus().protocol().condition();
        return session.table().limit(rule, when).isPresent()
                || (when == Condition.SERIAL
                        && session.table().limitOnly(rule, Condition.CLOCK).isPresent());
    }

    private static void addRules(List<String> open, Collection<Rule> rules, String why) {
        if (!rules.isEmpty()) {
            open.add(Labels.list(rules.toArray(new Rule[0])) + " (" + why + ")");
        }
    }

    private static boolean showsLostPulses(FindingResult found) {
        return found.finding().topic() == Finding.Topic.CAPTURE;
    }

    private Optional<String> doubt() {
        return faults.doubtFrom().stream()
                .mapToObj(
                        time -> "From " + Times.moment(time)
                                + " the sampling is too slow to be sure of every byte, so protocol errors after that count as unproven.")
                .findFirst();
    }

    /** For what cannot go on without one. */
    public void requirePicture() {
        if (!emulator().hasPicture()) {
            throw InputException.in(name(), NO_PICTURE + ".");
        }
    }
}
