package org.lcdtrace.internal.identify.fit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.Hex;

/**
 * How much of some traffic a chip makes sense of. Relatives share their addressing, so a grammar takes one for the other; the commands
 * that the chip lacks and the data that it has no room for tell them apart. One such sign may be a driver's fault, and two are not.
 */
public final class Fit {
    /** Later transfers are not looked at, so that a long pass does not pay for them. */
    private static final int MOST_TRANSFERS = 200_000;

    private static final int SIGNS_TO_DECLINE = 2;
    private static final int LISTED_COMMANDS = 6;

    /** A long init may have one stray command among so many. */
    private static final int COMMANDS_FOR_A_STRAY = 20;

    /** After the init, a lacking command among so many is a damaged byte. */
    private static final int COMMANDS_FOR_NOISE = 50;

    /** So many different commands make an init, and so many borrowed ones another chip's. */
    private static final int AN_INIT = 3;

    private static final int NOTABLE_PERCENT = 15;

    private final BitSet listed = new BitSet();
    private final BitSet borrowed = new BitSet();
    private final BitSet lackedInInit = new BitSet();
    private final BitSet lackedLater = new BitSet();
    private long laterCommands;
    private long laterLacks;
    private long writes;
    private long outsideRam;
    private long pastRowEnd;

    public void add(Instruction instruction) {
        if (instruction.number <= MOST_TRANSFERS && !instruction.read && !instruction.reset) {
            count(instruction);
        }
    }

    /** Takes so many writes that all lie in the RAM, of which this is the last. */
    public void addStored(Instruction last, int count) {
        writes += Math.max(0, count - Math.max(0, last.number - MOST_TRANSFERS));
    }

    private void count(Instruction instruction) {
        if (instruction.operation.role() == Operation.Role.WRITE) {
            writes++;
            outsideRam += instruction.offRam && instruction.address == Instruction.NONE ? 1 : 0;
            pastRowEnd += instruction.offRam ? 1 : 0;
        } else if (instruction.operation.standing(instruction) == Operation.Standing.LACKED) {
            (writes == 0 ? lackedInInit : lackedLater).set(instruction.value);
            laterLacks += Long.signum(writes);
        } else if (instruction.isCommand() && instruction.parameter == 0) {
            laterCommands += Long.signum(writes);
            if (instruction.operation.role() != Operation.Role.ADDRESS) {
                (instruction.operation.standing(instruction) == Operation.Standing.BORROWED ? borrowed : listed)
                        .set(instruction.value);
            }
        }
    }

    /** Why the chip does not explain the traffic, as a clause. A glass that is not on sale is one sign more. */
    public Optional<String> objection(boolean oddGlass) {
        BitSet lacked = (BitSet) lackedInInit.clone();
        if (laterLacks * COMMANDS_FOR_NOISE > laterCommands) {
            lacked.or(lackedLater);
        }
        int signs = Math.max(0, lacked.cardinality() - listed.cardinality() / COMMANDS_FOR_A_STRAY);
        if (borrowed.cardinality() >= AN_INIT) {
            signs++;
            lacked.or(borrowed);
        }
        List<String> reasons = new ArrayList<>();
        if (!lacked.isEmpty()) {
            reasons.add("it has no use for "
                    + lacked.stream()
                            .limit(LISTED_COMMANDS)
                            .mapToObj(code -> Hex.of(code, 2))
                            .collect(joining(" "))
                    + (lacked.cardinality() > LISTED_COMMANDS
                            ? " and " + (lacked.cardinality() - LISTED_COMMANDS) + " more"
                            : "")
                    + " among the commands");
        }
        if (percent(pastRowEnd) >= NOTABLE_PERCENT) {
            // A driver that forgets a setting runs into the ends of rows too, but then its init shows whose it is.
            signs += percent(outsideRam) >= NOTABLE_PERCENT || listed.cardinality() < AN_INIT ? 2 : 1;
            reasons.add(percent(pastRowEnd) + "% of the data runs off its RAM");
        }
        if (oddGlass) {
            signs++;
            reasons.add("no glass of that size is sold with it");
        }
        return signs < SIGNS_TO_DECLINE ? Optional.empty() : Optional.of(String.join(", and ", reasons));
    }

    private long percent(long part) {
        return 100 * part / Math.max(1, writes);
    }
}
