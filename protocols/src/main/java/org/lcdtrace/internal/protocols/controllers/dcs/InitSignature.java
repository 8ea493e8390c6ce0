package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The chips that the vendor commands of some traffic speak for. */
final class InitSignature {
    private static final int LONGEST_KEY = 3;

    /** A key counts as so many other signs, and so many signs leave no doubt. */
    private static final int KEY_VOTES = 6;

    private static final Set<String> ALL_SIGNS =
            Stream.of(DcsChip.values()).flatMap(chip -> chip.signs.stream()).collect(Collectors.toUnmodifiableSet());

    private final Set<String> seen = new HashSet<>();

    InitSignature(List<Sent> commands) {
        commands.forEach(command -> seen.addAll(signs(command)));
    }

    private static List<String> signs(Sent command) {
        List<String> signs = new ArrayList<>();
        String opcode = Hex.of(command.opcode(), 2);
        signs.add(opcode + ":" + command.count());
        StringBuilder key = new StringBuilder(opcode).append('=');
        for (int i = 0; i < Math.min(command.count(), LONGEST_KEY); i++) {
            signs.add(key.append(Hex.of(TableOperation.at(command.parameters(), i), 2))
                    .toString());
        }
        signs.retainAll(ALL_SIGNS);
        return signs;
    }

    static boolean isOfAny(Sent command) {
        return command.count() > 0 && !signs(command).isEmpty();
    }

    int votes(DcsChip chip) {
        return chip.signs.stream()
                .filter(seen::contains)
                .mapToInt(sign -> sign.contains("=") ? KEY_VOTES : 1)
                .sum();
    }

    int mostVotes() {
        return Stream.of(DcsChip.values()).mapToInt(this::votes).max().orElseThrow();
    }

    /** Whether it has votes, and no chip has more. */
    boolean favours(DcsChip chip) {
        return votes(chip) > 0 && votes(chip) == mostVotes();
    }

    boolean proves(DcsChip chip) {
        return favours(chip) && votes(chip) >= KEY_VOTES;
    }
}
