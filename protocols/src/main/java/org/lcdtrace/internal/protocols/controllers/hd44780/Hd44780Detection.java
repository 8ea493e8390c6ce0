package org.lcdtrace.internal.protocols.controllers.hd44780;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.traces.rows.Recording;

/** What detection should try for the HD44780. */
public final class Hd44780Detection implements DetectionHints {
    private static final int ROW_OF_20 = 20;
    private final BiFunction<Setup, List<Instruction>, Setup> relatives;

    Hd44780Detection(BiFunction<Setup, List<Instruction>, Setup> relatives) {
        this.relatives = relatives;
    }

    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        return relatives.apply(setup, instructions);
    }

    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return withGlassFor(setup, instructions);
    }

    @Override
    public Grammar grammar() {
        return new Hd44780Grammar();
    }

    /** The smallest common glass that shows the text: four rows where the firmware jumps to their addresses. */
    public static Setup withGlassFor(Setup setup, List<Instruction> instructions) {
        if (setup.chips() > 1) {
            return setup;
        }
        int columns = 0;
        boolean oneLine = false;
        boolean scrolls = false;
        boolean runsPastTwenty = false;
        Set<Integer> jumps = new HashSet<>();
        boolean jumped = false;
        for (Instruction instruction : instructions) {
            int column = instruction.address % Hd44780Chip.SECOND_LINE;
            if (instruction.operation == Hd44780Operation.WRITE_DDRAM && column >= 0) {
                columns = Math.max(columns, instruction.value == ' ' ? 0 : column + 1);
                runsPastTwenty |= column == ROW_OF_20 && !jumped;
            } else if (instruction.operation == Hd44780Operation.SET_DDRAM) {
                jumps.add(column);
            } else if (instruction.operation == Hd44780Operation.FUNCTION_SET) {
                oneLine = !Hex.bit(instruction.value, 3);
            }
            jumped = instruction.isStatusRead() ? jumped : instruction.operation == Hd44780Operation.SET_DDRAM;
            scrolls |= instruction.isCommand()
                    && ((instruction.value & 0xF8) == 0x18 || (instruction.value & 0xFD) == 0x05);
        }
        if (oneLine) {
            return setup.withPanel(columns <= 8 ? 8 : columns <= ROW_OF_20 || scrolls ? ROW_OF_20 : 40, 1);
        }
        if (jumps.contains(ROW_OF_20) && !runsPastTwenty) {
            return setup.withPanel(ROW_OF_20, 4);
        }
        if (columns <= 16 || scrolls) {
            return setup.withPanel(16, 2);
        }
        if (jumps.contains(16)
                && columns <= 32
                && (columns > ROW_OF_20 || jumps.stream().allMatch(jump -> jump % 16 == 0))) {
            return setup.withPanel(16, 4);
        }
        if (columns > ROW_OF_20 && !runsPastTwenty) {
            return setup.withPanel(ROW_OF_20, 4);
        }
        return setup.withPanel(columns <= ROW_OF_20 ? ROW_OF_20 : columns <= 24 ? 24 : 40, 2);
    }

    @Override
    public Wiring withPanelForPins(Wiring known) {
        return known.setup().has(Pin.E2) ? known.with(known.setup().withPanel(40, 4)) : known;
    }

    /** A shift register's latch moves once for every eight clocks, and never during one. */
    @Override
    public List<Wiring> variants(ChannelActivity activity, Wiring wiring) {
        if (!(wiring.setup().bus() instanceof ShiftRegisterBus) || wiring.isComplete()) {
            return List.of();
        }
        int bytes = activity.edges[wiring.channel(Pin.SCLK)] / Byte.SIZE;
        return Arrays.stream(Pulses.channelsOf(activity.free(wiring)))
                .filter(channel -> Math.abs(activity.edges[channel] - bytes) <= 4 + bytes / 8)
                .mapToObj(channel -> wiring.with(Pin.CS, channel))
                .toList();
    }

    /** Two strobes that both make sense of the same lines, each with bytes of its own, are the halves of a 40x4. */
    @Override
    public Wiring withOtherStrobes(ChannelActivity activity, Wiring chosen, List<Wiring> rivals, boolean panelGiven) {
        Setup setup = chosen.setup();
        if ((panelGiven && setup.chips() == 1) || setup.has(Pin.E2)) {
            return chosen;
        }
        Pulses mine = activity.strobes(chosen);
        int lines = chosen.latchedChannels();
        for (Wiring other : rivals) {
            Pulses theirs = activity.strobes(other);
            if ((activity.free(chosen) >>> theirs.channel & 1) != 0
                    && hasOwnBytes(theirs, mine, lines)
                    && hasOwnBytes(mine, theirs, lines)) {
                Wiring both = panelGiven ? chosen : chosen.with(setup.withPanel(40, 4));
                return theirs.ends[0] < mine.ends[0]
                        ? both.with(Pin.E, theirs.channel).with(Pin.E2, mine.channel)
                        : both.with(Pin.E2, theirs.channel);
            }
        }
        return chosen;
    }

    /** Whether most of a strobe's pulses find something else on the lines than the other's pulses on either side. */
    private static boolean hasOwnBytes(Pulses strobes, Pulses other, int lines) {
        int own = 0;
        for (int i = 0; i < strobes.count; i++) {
            int next = other.countUpTo(strobes.ends[i]);
            boolean before = next > 0 && ((strobes.levels[i] ^ other.levels[next - 1]) & lines) == 0;
            boolean after = next < other.count && ((strobes.levels[i] ^ other.levels[next]) & lines) == 0;
            own += before || after ? 0 : 1;
        }
        return 2 * own > strobes.count;
    }

    @Override
    public List<String> assumptions(Setup known, Setup found) {
        return found.has(Pin.E2) && !known.has(Pin.E2)
                ? List.of(
                        "The half that is written first is taken as the upper one. If the halves are swapped here, swap E and E2 in --pins.")
                : List.of();
    }

    @Override
    public Optional<Suspicion> suspect(Setup setup, Recording pins) {
        return setup.bus() instanceof BackpackBus ? BackpackBus.suspect(setup, pins) : Optional.empty();
    }
}
