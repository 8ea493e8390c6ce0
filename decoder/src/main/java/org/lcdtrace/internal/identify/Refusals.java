package org.lcdtrace.internal.identify;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.lcdtrace.internal.identify.bus.BusSighting;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.identify.names.FewProbes;
import org.lcdtrace.internal.identify.names.PinPlan;
import org.lcdtrace.internal.protocols.link.LostPulses;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** Words why no reading is claimed: what was found instead, and what would help. It never asks for what was given. */
final class Refusals {
    static final String TOO_LITTLE = "too little of the traffic looks like its drivers'";

    private final Channels channels;
    private final PinPlan plan;
    private final Probes probes;
    private final Supplier<Resolution> resolution;

    Refusals(Channels channels, PinPlan plan, Probes probes, Supplier<Resolution> resolution) {
        this.channels = channels;
        this.plan = plan;
        this.probes = probes;
        this.resolution = resolution;
    }

    static String whyNot(Reading reading) {
        Setup setup = reading.wiring().setup();
        return setup.family().name() + " on " + setup.busTitle() + " (" + Math.round(reading.bits())
                + " bits of evidence): "
                + Objects.requireNonNullElse(reading.objection(), "it fits as well, but is the less likely");
    }

    InputException tie(List<Reading> readings) {
        return channels.problem("two readings fit the traffic about equally well. Choose one:\n  "
                + readings.stream()
                        .map(reading -> channels.options(reading.wiring()))
                        .collect(joining("\n  "))
                + "\nIt may also be no display at all, but another bus such as a CPU's.");
    }

    /** For a capture in which the analyzer missed pulses of the clock. */
    Optional<InputException> lostPulses() {
        return BusSighting.among(probes.activity())
                .flatMap(seen -> LostPulses.on(probes.activity().rows(), 1 << seen.clock(), resolution.get())
                        .map(lost -> channels.problem(
                                "the traffic on " + name(seen.clock()) + " cannot be read. " + lost.message())));
    }

    /** For an unknown chip whose pins neither the names nor the signals show. */
    InputException noBus() {
        return channels.problem(
                "no channels behave like SPI, I2C or an 8-bit parallel bus. If the capture has traffic, name its pins with --pins, as in --pins SCLK=0,MOSI=1,CS=2,DC=3.");
    }

    /** Takes the readings that were declined, the best first, and whether there are bytes to list all the same. */
    InputException nothingFits(List<Reading> declined, boolean hasBytes) {
        Optional<String> bus = BusSighting.among(probes.activity())
                .map(seen -> "The signals look like " + seen.describe(this::name) + ".");
        String offer =
                hasBytes ? "\nTo list its bytes and measure its timing whatever the chip, give --module unknown." : "";
        FewProbes fewProbes = new FewProbes(plan);
        if (fewProbes.lacksPins()
                && !fewProbes.modulesThatFit().isEmpty()
                && declined.stream().noneMatch(Reading::isConvincing)) {
            return channels.problem(
                    "too few pins were probed to tell which display this is, if it is one. The names fit "
                            + String.join(", ", fewProbes.modulesThatFit())
                            + ", in any size. Give yours with --module, to check the timing of these pins."
                            + bus.map(seen -> "\n" + seen).orElse("") + offer);
        }
        List<String> lines = new ArrayList<>(
                List.of("the start of the capture does not look like the traffic of any display that lcdtrace knows."));
        lines.add(bus.orElse("No channel behaves like the clock or the strobe of a bus."));
        deadDataLine().ifPresent(lines::add);
        Optional<Reading> nearest =
                declined.stream().filter(reading -> reading.bits() > 0).findFirst();
        nearest.ifPresent(reading -> lines.add("The nearest chip is the " + whyNot(reading) + "."));
        lines.add(nearest.filter(Reading::misfits)
                .map(reading -> "To read it as that all the same, give " + channels.options(reading.wiring()))
                .orElse("If it is one of those in 'lcdtrace modules', give --module"
                        + (hasAllPins() ? "." : " and --pins.")));

        return channels.problem(String.join("\n", lines) + offer);
    }

    private boolean hasAllPins() {
        return plan.scope.starts(true).stream().anyMatch(Wiring::isComplete);
    }

    private String name(int bit) {
        return PlainText.of(channels.all().get(probes.read().get(bit)).name());
    }

    /** No chip can be told from a serial bus that carries nothing, but the fault can. */
    private Optional<String> deadDataLine() {
        return plan.scope.starts(true).stream()
                .filter(wiring -> wiring.isComplete()
                        && wiring.channel(Pin.SID) >= 0
                        && probes.activity().edges[probes.inRows(wiring).channel(Pin.SID)] <= 2)
                .flatMap(wiring -> probes.fault(wiring).stream())
                .filter(fault -> fault.pins() == Pin.SID.mask())
                .findFirst()
                .map(fault -> fault.detail() + ". " + fault.finding().fix());
    }
}
