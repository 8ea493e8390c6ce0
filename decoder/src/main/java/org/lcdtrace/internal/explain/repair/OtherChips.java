package org.lcdtrace.internal.explain.repair;

import java.util.Locale;
import java.util.Optional;
import org.lcdtrace.internal.identify.Repairs;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.identify.fit.TrialRun;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.traces.rows.Recording;

/** Asks whether the bytes are sound, but meant for another controller. */
public final class OtherChips {
    /** One command that a chip does not list may be a driver's habit. */
    private static final int FEWEST_STRANGE = 2;

    private OtherChips() {}

    /** The family on the same kind of bus whose grammar has next to nothing against the bytes, and likes them far better. */
    static Optional<Suspicion> family(Setup setup, Traffic traffic) {
        Grammar own = setup.family().detection().grammar().trustingTheStrobe();
        traffic.replay(own);
        Family best = null;
        double bestScore = Math.max(Evidence.CONVINCING, own.plainScore() + Repairs.GAIN);
        for (Family family : Catalogue.FAMILIES) {
            if (family.buses().stream()
                    .anyMatch(bus -> bus.protocol() == setup.bus().protocol())) {
                Grammar grammar = family.detection().grammar().trustingTheStrobe();
                traffic.replay(grammar);
                if (grammar.score() > bestScore && 4 * grammar.against() < grammar.score()) {
                    best = family;
                    bestScore = grammar.score();
                }
            }
        }
        return best == null
                ? Optional.empty()
                : Optional.of(suspicion(Findings.OTHER_COMMANDS, "commands of the ", best, setup, bestScore));
    }

    /** The relative that lists the commands which this chip does not. Many modules work with a relative's init. */
    public static Optional<Suspicion> variant(Setup setup, Recording pins) {
        if (setup.isPartial() || pins.size() == 0) {
            return Optional.empty();
        }
        TrialRun own = new TrialRun(setup, pins);
        Setup meant = setup.family().detection().fitChip(setup, own.instructions);
        return !meant.family().equals(setup.family())
                        && strangeCommands(own) >= strangeCommands(new TrialRun(meant, pins)) + FEWEST_STRANGE
                ? Optional.of(suspicion(Hints.OTHER_INIT, "init of the ", meant.family(), setup, 0))
                : Optional.empty();
    }

    private static long strangeCommands(TrialRun trial) {
        return trial.instructions.stream()
                .filter(one -> one.isCommand() && one.operation.standing(one) != Operation.Standing.LISTED)
                .mapToInt(one -> one.value)
                .distinct()
                .count();
    }

    private static Suspicion suspicion(Finding finding, String what, Family meant, Setup setup, double evidence) {
        String own = setup.family().name().toUpperCase(Locale.ROOT);
        String other = meant.name().toUpperCase(Locale.ROOT);
        return new Suspicion(
                finding.advising("Choose the " + own + " driver in the firmware. If the module has the " + other
                        + " after all, give --module " + meant.name() + "."),
                0,
                "the firmware sends the " + what + other + ", but the module has the " + own,
                evidence);
    }
}
