package org.lcdtrace.internal.protocols.link;

import java.util.Optional;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.diagnosis.Voltage;
import org.lcdtrace.internal.timing.Rating;
import org.lcdtrace.internal.timing.TimingTable;

/** Compares a supply with the range in a timing table. */
public final class SupplyRange {
    private SupplyRange() {}

    /** For a supply that the user gives, which is taken at its word. */
    public static Optional<Suspicion> ofGiven(TimingTable table, double volts) {
        return breach(table, volts, 0, "the supply is given as ");
    }

    static Optional<Suspicion> ofProbed(TimingTable table, double volts) {
        return breach(table, volts, RatingWatch.SCOPE_ERROR, "VDD rests at ");
    }

    private static Optional<Suspicion> breach(TimingTable table, double volts, double error, String lead) {
        return table.rating(Rating.Kind.SUPPLY_MIN)
                .filter(least -> volts * (1 + error) < least.volts())
                .or(() -> table.rating(Rating.Kind.SUPPLY_MAX).filter(most -> volts * (1 - error) > most.volts()))
                .map(rating -> new Suspicion(
                        Findings.SUPPLY_RANGE.weighing(rating.severity()),
                        0,
                        lead + Voltage.format(volts) + ", and the " + (rating.ofModule() ? "module" : "chip")
                                + (rating.kind() == Rating.Kind.SUPPLY_MIN ? " needs at least " : " takes at most ")
                                + RatingWatch.cite(rating.volts(), rating),
                        0));
    }
}
