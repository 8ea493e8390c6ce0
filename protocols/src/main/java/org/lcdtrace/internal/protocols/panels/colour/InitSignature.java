package org.lcdtrace.internal.protocols.panels.colour;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.SentCommand;

/** The chips that the vendor commands of some traffic speak for. */
final class InitSignature {
    /** A key in the parameters counts as so many other signs, and so many signs leave no doubt. */
    private static final int KEY_VOTES = 6;

    private final Set<SentCommand> commands;

    InitSignature(List<SentCommand> commands) {
        this.commands = new HashSet<>(commands);
    }

    static boolean isOfAny(SentCommand command) {
        for (ColourFamily family : ColourFamily.ALL) {
            if (command.count() > 0 && family.chip().isSignedBy(command)) {
                return true;
            }
        }
        return false;
    }

    int votes(Chip chip) {
        return chip.signs().stream()
                .filter(sign -> commands.stream().anyMatch(sign::holds))
                .mapToInt(sign -> sign.lastByte() > 0 ? KEY_VOTES : 1)
                .sum();
    }

    int mostVotes() {
        return ColourFamily.ALL.stream()
                .mapToInt(family -> votes(family.chip()))
                .max()
                .orElseThrow();
    }

    /** Whether it has votes, and no chip has more. */
    boolean favours(Chip chip) {
        return votes(chip) > 0 && votes(chip) == mostVotes();
    }

    boolean proves(Chip chip) {
        return favours(chip) && votes(chip) >= KEY_VOTES;
    }
}
