package org.lcdtrace.internal.protocols.controllers.ks0108;

import com.google.common.collect.Collections2;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.rows.BitShuffle;

/**
 * Finds the chip selects of a panel of several chips. The right ones spread the data over the most cells, leave no
 * strobe without a chip, and never let a column counter run over.
 */
final class SelectSearch {
    private static final List<Pin> PINS = List.of(Pin.CS1, Pin.CS2, Pin.CS3);
    private static final int MOST_LINES = 6;
    private static final int ROWS_FOR_IDLE_LEVEL = 100_000;
    private static final int UNSELECTED_COST = 2;
    private static final int OVERRUN_COST = 8;
    private static final int CROSSING_VOTES = 100;

    private final ChannelActivity activity;
    private final Wiring start;
    private final Pulses strobes;
    private final boolean panelGiven;
    private final int chipWidth;
    private final BitShuffle toPins;

    /** How a choice of lines fares. The order score is higher where drawing runs from left to right. */
    private record ScoredSelects(Wiring wiring, long score, long order) {}

    SelectSearch(ChannelActivity activity, Wiring start, boolean panelGiven) {
        this.activity = activity;
        this.start = start;
        this.panelGiven = panelGiven;
        strobes = activity.strobes(start);
        chipWidth = start.setup().panel().width() / start.setup().chips();
        toPins = new BitShuffle(start.selection());
    }

    /** Empty if the given panel needs selects and none fit. */
    Optional<Wiring> find() {
        List<Integer> known = PINS.stream()
                .map(start::channel)
                .filter(channel -> channel >= 0)
                .toList();
        List<Integer> open = Arrays.stream(Pulses.channelsOf(strobes.varying() & strobes.quiet & activity.free(start)))
                .boxed()
                .limit(MOST_LINES)
                .toList();
        ScoredSelects best = null;
        for (int count = PINS.size(); count >= known.size(); count--) {
            int needed = count - known.size();
            for (Set<Integer> extra : needed > open.size()
                    ? Set.<Set<Integer>>of()
                    : Sets.combinations(new LinkedHashSet<>(open), needed)) {
                List<Integer> lines =
                        Stream.concat(known.stream(), extra.stream()).toList();
                for (ChipSelect scheme : schemes(lines)) {
                    ScoredSelects fit = fit(lines, scheme, needed > 0);
                    best = fit != null && (best == null || fit.score > best.score) ? fit : best;
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(leftToRight(best, known.size()).wiring);
    }

    /** The usual scheme first, so that it wins a tie. */
    private List<ChipSelect> schemes(List<Integer> channels) {
        int lines = channels.size();
        ChipSelect given = start.setup().option(ChipSelect.OPTION).orElse(null);
        if (given != null) {
            return given == ChipSelect.ENCODED && lines != 2 ? List.of() : List.of(given);
        }
        return switch (lines) {
            case 3 -> oftenHasTwoHigh(channels) ? List.of(ChipSelect.LOW) : List.of(ChipSelect.LOW, ChipSelect.HIGH);
            case 2 ->
                idlesHigh(channels)
                        ? List.of(ChipSelect.LOW, ChipSelect.HIGH, ChipSelect.ENCODED)
                        : List.of(ChipSelect.HIGH, ChipSelect.LOW, ChipSelect.ENCODED);
            case 1 -> start.channel(Pin.CS1) >= 0 ? List.of(ChipSelect.HIGH, ChipSelect.LOW) : List.of();
            default -> List.of(ChipSelect.HIGH);
        };
    }

    /** That picks one chip of three only if the selects are active low, also where one of them is stuck. */
    private boolean oftenHasTwoHigh(List<Integer> lines) {
        int mask = lines.stream().mapToInt(line -> 1 << line).sum();
        return 4
                        * IntStream.range(0, strobes.count)
                                .filter(pulse -> Integer.bitCount(strobes.levels[pulse] & mask) == 2)
                                .count()
                > strobes.count;
    }

    private boolean idlesHigh(List<Integer> lines) {
        Wiring selects = new Wiring(
                start.setup(), Map.of(Pin.E, start.channel(Pin.E), Pin.CS1, lines.get(0), Pin.CS2, lines.get(1)));
        return SelectPolarity.byIdleLevel(
                        Pin.maskOf(Pin.CS1, Pin.CS2),
                        activity.asPins(selects, ROWS_FOR_IDLE_LEVEL, ROWS_FOR_IDLE_LEVEL))
                .equals(Optional.of(ChipSelect.LOW));
    }

    private ScoredSelects leftToRight(ScoredSelects found, int fixed) {
        List<Integer> lines = PINS.stream()
                .map(found.wiring::channel)
                .filter(channel -> channel >= 0)
                .toList();
        ScoredSelects best = found;
        for (List<Integer> order : Collections2.permutations(lines.subList(fixed, lines.size()))) {
            ScoredSelects fit = fit(
                    Stream.concat(lines.stream().limit(fixed), order.stream()).toList(),
                    ChipSelect.of(found.wiring.setup()),
                    false);
            best = fit != null && fit.order > best.order ? fit : best;
        }
        return best;
    }

    private @Nullable ScoredSelects fit(List<Integer> lines, ChipSelect scheme, boolean mustProve) {
        int chips = scheme == ChipSelect.ENCODED ? PINS.size() : Math.max(1, lines.size());
        Setup setup = start.setup();
        if (panelGiven && chips != setup.chips()) {
            return null;
        }
        setup = panelGiven
                ? setup
                : setup.withPanel(chips * chipWidth, setup.panel().height());
        Wiring wiring = start.with(setup.withOption(ChipSelect.OPTION, Labels.of(scheme)));
        for (int i = 0; i < lines.size(); i++) {
            wiring = wiring.with(PINS.get(i), lines.get(i));
        }
        Tally tally = new Tally(chips);
        Controller emulator = setup.family().create(wiring.setup(), Traffic::new);
        Instruction instruction = new Instruction();
        for (int pulse = 0; pulse < strobes.count; pulse++) {
            int levels = 0;
            for (int i = 0; i < lines.size(); i++) {
                levels |= (strobes.levels[pulse] >>> lines.get(i) & 1) << i;
            }
            int pins = toPins.apply(strobes.levels[pulse]);
            instruction.chips = lines.isEmpty() ? 1 : scheme.chips(levels, chips);
            instruction.value = pins & Pin.DATA;
            instruction.data = Pin.RS.in(pins);
            instruction.read = Pin.RW.in(pins);
            if (instruction.chips != 0) {
                emulator.execute(instruction, Diagnostics.NONE);
            }
            tally.add(instruction);
        }
        boolean proven = tally.drawnAlone == (1 << chips) - 1;
        return proven || !(mustProve || scheme == ChipSelect.ENCODED) || panelGiven
                ? new ScoredSelects(wiring, tally.cells.cardinality() - tally.cost, tally.order)
                : null;
    }

    private final class Tally {
        private final BitSet cells = new BitSet();
        private final int chips;
        private long cost;
        private long order;
        private int drawnAlone;

        /** The chips whose last write was to their last column, with no address set since. */
        private int atEnd;

        private int lastChip = -1;
        private int lastAddress;

        Tally(int chips) {
            this.chips = chips;
        }

        void add(Instruction instruction) {
            if (instruction.chips == 0) {
                cost += UNSELECTED_COST;
            } else if (instruction.isCommand()) {
                atEnd &= ~instruction.chips;
            } else if (instruction.isDataWrite() && instruction.address >= 0) {
                int address = instruction.address;
                cost += (atEnd & instruction.chips) != 0 ? OVERRUN_COST : 0;
                atEnd = address % chipWidth == chipWidth - 1 ? atEnd | instruction.chips : atEnd & ~instruction.chips;
                if (Integer.bitCount(instruction.chips) == 1) {
                    drawAlone(Integer.numberOfTrailingZeros(instruction.chips), address);
                }
            }
        }

        private void drawAlone(int chip, int address) {
            cells.set(address * chips + chip);
            if (!Hex.bit(drawnAlone, chip) && Integer.bitCount(drawnAlone) == chip) {
                order++;
            }
            if (chip == lastChip + 1 && lastChip >= 0 && address == lastAddress - (chipWidth - 1)) {
                order += CROSSING_VOTES; // a row goes on across the border between two chips
            }
            drawnAlone |= 1 << chip;
            lastChip = chip;
            lastAddress = address;
        }
    }
}
