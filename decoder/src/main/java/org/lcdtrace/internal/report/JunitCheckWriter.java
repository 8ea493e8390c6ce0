package org.lcdtrace.internal.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.lcdtrace.internal.analysis.FailOn;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.explain.Outlook;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** A test suite for each capture, and a test case for each rule and finding. It fails where the exit status does. */
final class JunitCheckWriter implements CheckWriter {
    private static final String FAILURE = "failure";
    private static final String SKIPPED = "skipped";
    private static final String ERROR = "error";

    /** The outcome is the name of the element that the case holds; system-out for one that passes. */
    private record Case(String name, String outcome, String message, List<String> details) {}

    private final PrintWriter out;
    private final XMLStreamWriter xml;
    private final FailOn failOn;

    JunitCheckWriter(PrintWriter out, FailOn failOn) throws IOException {
        this.out = out;
        this.failOn = failOn;
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            open(0, "testsuites", "name", "lcdtrace");
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void checked(Result result) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (RuleResult rule : result.timing()) {
            cases.add(timingCase(result, rule));
        }
        for (FindingResult finding : result.findings()) {
            List<String> details = new ArrayList<>(lines(finding.listed()));
            details.addAll(finding.is(Findings.SCREEN_MISMATCH) ? result.screenDifference() : List.of());
            String message = PlainText.count(finding.count(), "time") + ". "
                    + finding.finding().effect() + " " + finding.finding().fix();
            cases.add(new Case(finding.name(), broken(finding.severity()), message, details));
        }
        cases.add(new Case(
                "traffic",
                result.instructions() > 0 ? "system-out" : open(),
                PlainText.count(result.instructions(), "instruction") + " decoded",
                result.assumptions()));
        cases.add(new Case(
                "file",
                result.session().capture().isCutShort() ? open() : "system-out",
                result.session().capture().isCutShort() ? "the file is cut short" : "read to its end",
                result.warnings()));
        result.missingProbes().ifPresent(missing -> cases.add(0, new Case("probes", open(), missing, List.of())));
        cases.add(outlookCase(result));
        suite(result.name(), cases);
    }

    /** An error has failed a case of its own already. */
    private Case outlookCase(Result result) {
        boolean fails =
                failOn == FailOn.CAUSE && result.outlook() == Outlook.FAULTY && result.verdict() != Outcome.FAIL;
        return new Case(
                "outlook",
                fails ? FAILURE : "system-out",
                Labels.of(result.outlook()) + ": " + Headline.of(result).sentence(),
                result
                        .cause()
                        .map(cause -> cause.name() + ": "
                                + CauseText.of(result, cause).lead())
                        .stream()
                        .toList());
    }

    private Case timingCase(Result result, RuleResult rule) {
        String name = Labels.of(rule.rule());
        if (rule.measured() == 0) {
            return new Case(name, SKIPPED, "never measured", List.of());
        }
        String worst = "worst " + Times.duration((double) rule.worst()) + ", limit " + Wording.limit(rule.limit());
        return switch (rule.outcome()) {
            case PASS -> new Case(name, "system-out", worst, List.of());
            case INCONCLUSIVE ->
                new Case(
                        name,
                        open(),
                        "inconclusive: " + worst + "; the sample rate that would decide: "
                                + Wording.decider(result, rule),
                        List.of());
            case FAIL ->
                new Case(
                        name,
                        broken(rule.severity()),
                        PlainText.count(rule.fail(), "violation") + ": " + worst + "; " + Wording.fix(result, rule),
                        lines(result.faults().violations(rule.rule())));
        };
    }

    private String broken(Severity severity) {
        return failOn == FailOn.WARNING || severity == Severity.ERROR ? FAILURE : "system-out";
    }

    private String open() {
        return failOn == FailOn.WARNING ? FAILURE : SKIPPED;
    }

    private static List<String> lines(List<Occurrence> occurrences) {
        return occurrences.stream()
                .map(occurrence -> Labels.of(occurrence.severity()) + ": " + occurrence.detail() + ", "
                        + Wording.place(occurrence))
                .toList();
    }

    @Override
    public void unreadable(String capture, String message) throws IOException {
        suite(PlainText.of(capture), List.of(new Case("read", ERROR, message.replace('\n', ' '), List.of())));
    }

    private void suite(String name, List<Case> cases) throws IOException {
        try {
            open(
                    1,
                    "testsuite",
                    "name",
                    name,
                    "tests",
                    Integer.toString(cases.size()),
                    "failures",
                    count(cases, FAILURE),
                    "errors",
                    count(cases, ERROR),
                    "skipped",
                    count(cases, SKIPPED));
            // Jenkins would take what follows the last dot for the class, and the rest for its package.
            String className = name.replace('.', '_');
            for (Case test : cases) {
                open(2, "testcase", "classname", className, "name", test.name);
                xml.writeStartElement(test.outcome);
                if (!test.outcome.equals("system-out")) {
                    xml.writeAttribute("message", PlainText.of(test.message));
                }
                xml.writeCharacters(Stream.concat(Stream.of(test.message), test.details.stream())
                        .map(PlainText::of)
                        .collect(joining("\n")));
                xml.writeEndElement();
                xml.writeEndElement();
            }
            xml.writeCharacters("\n  ");
            xml.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static String count(List<Case> cases, String outcome) {
        return Long.toString(
                cases.stream().filter(test -> test.outcome.equals(outcome)).count());
    }

    private void open(int depth, String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], attributes[i + 1]);
        }
    }

    @Override
    public void finish() throws IOException {
        try {
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        out.println();
    }
}
