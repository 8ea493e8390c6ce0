package org.lcdtrace.internal.identify.fit;

import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.traces.rows.Recording;

/**
 * What a controller's grammar makes of some rows of pins.
 *
 * @param bits how much likelier the transfers are from its drivers than from chance
 * @param plainBits the same for traffic that need not have both commands and data
 * @param against the sum of all that spoke against it
 */
public record Evidence(Traffic traffic, double bits, double plainBits, double against, boolean sawData) {
    /** The bits that a reading needs. The best of some 100,000 proposals gets 17 by luck alone. */
    public static final double CONVINCING = 26;

    /** Evidence this strong makes it pointless to try another kind of bus. */
    public static final double OVERWHELMING = 90;

    /** Readings within so many bits of each other cannot be told apart. */
    public static final double CLOSE = 4;

    public static final int SCORED_TRANSFERS = 1000;

    /** For pins that have their names, so that no clock can have been mistaken for the strobe. A fault on the bus counts as one in the traffic. */
    public static Evidence of(Setup setup, Recording pins) {
        Grammar grammar = setup.family().detection().grammar().trustingTheStrobe();
        Traffic traffic = new PreparedBus(setup, pins, 0).lookAhead(SCORED_TRANSFERS, grammar.faults());
        traffic.replay(grammar);
        return new Evidence(traffic, grammar.score(), grammar.plainScore(), grammar.against(), grammar.sawData());
    }

    /** Whether rows of pins look like a driver's traffic as they are. */
    public static boolean decodesWell(Setup setup, Recording pins) {
        return of(setup, pins).bits > 0;
    }
}
