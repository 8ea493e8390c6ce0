package org.lcdtrace.internal.protocols.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;

/** Reads the first strobes as the host may have meant them. A reading counts only if it gives an init or a text, which crossed wires do not. */
public final class WidthSearch {
    private static final int FEWEST_CHARACTERS = 10;
    private static final int FEWEST_LETTERS = 6;
    private static final int RESET_NIBBLES = 3;

    private final List<Transfer> writes = new ArrayList<>();
    private final boolean fourWires;
    private final boolean fresh;
    private final int firstData;

    /** A fresh chip is one whose supply comes on in the capture. */
    public WidthSearch(Traffic strobes, boolean fourWires, boolean fresh) {
        boolean reset = false;
        for (int i = 0; i < strobes.size(); i++) {
            Transfer strobe = strobes.get(i, new Transfer());
            if (strobe.reset && !writes.isEmpty()) {
                break;
            }
            reset |= strobe.reset;
            if (!strobe.reset && !strobe.read && strobe.unknown == 0) {
                writes.add(strobe);
            }
        }
        this.fourWires = fourWires;
        this.fresh = fresh || reset;
        firstData = (int) writes.stream().takeWhile(Transfer::isCommand).count();
    }

    public Optional<WidthSlip> find() {
        if (firstData == writes.size()) {
            return Optional.empty();
        }
        boolean nibbles = fourWires
                || writes.stream().map(strobe -> strobe.value & 0xF).distinct().count() == 1;
        return nibbles ? lowNibbleFirst().or(this::pairsWithoutSwitch).or(this::oneNibbleOnly) : bytesAfterSwitch();
    }

    private int nibble(int index) {
        return writes.get(index).value >> 4;
    }

    private Optional<WidthSlip> slip(int index, String detail, String fix) {
        return Optional.of(new WidthSlip(Findings.BUS_WIDTH.advising(fix), writes.get(index).time, detail, false));
    }

    /** The lengths of the runs with one level of RS, but for the last, which may be cut short. */
    private List<Integer> runs(int from) {
        List<Integer> runs = new ArrayList<>();
        int start = from;
        for (int i = from + 1; i < writes.size(); i++) {
            if (writes.get(i).data != writes.get(start).data) {
                runs.add(i - start);
                start = i;
            }
        }
        return runs;
    }

    private long oddRuns(int from) {
        return runs(from).stream().filter(length -> length % 2 == 1).count();
    }

    /** The commands or the data, paired so that the first data strobe begins a byte. */
    private List<Integer> pairs(boolean data, boolean lowFirst) {
        List<Integer> bytes = new ArrayList<>();
        for (int i = firstData % 2; i + 1 < (data ? writes.size() : firstData); i += 2) {
            if (writes.get(i).data == data) {
                bytes.add(lowFirst ? nibble(i + 1) << 4 | nibble(i) : nibble(i) << 4 | nibble(i + 1));
            }
        }
        return bytes;
    }

    private static boolean isPlainFunctionSet(int value) {
        return (value & 0xE3) == 0x20;
    }

    private static boolean isDisplayOn(int value) {
        return (value & 0xFC) == 0x0C;
    }

    private static boolean isInit(List<Integer> commands) {
        return commands.stream().anyMatch(WidthSearch::isPlainFunctionSet)
                && commands.stream().anyMatch(WidthSearch::isDisplayOn);
    }

    private static double textShare(List<Integer> codes) {
        return codes.stream()
                        .filter(code -> code < 0x7F && (Character.isLetterOrDigit(code) || " .,:!".indexOf(code) >= 0))
                        .count()
                / (double) Math.max(1, codes.size());
    }

    private Optional<WidthSlip> lowNibbleFirst() {
        List<Integer> swapped = pairs(true, true);
        boolean text = textShare(swapped) > 0.9
                && textShare(pairs(true, false)) < 0.6
                && swapped.stream().filter(Character::isLetter).distinct().count() >= FEWEST_LETTERS;
        boolean init = isInit(pairs(false, true))
                && !isInit(pairs(false, false))
                && textShare(swapped) > textShare(pairs(true, false));
        return (text || init) && oddRuns(firstData) == 0 && (firstData > 0 || runs(0).size() > 1)
                ? slip(
                        init ? 0 : firstData,
                        "the nibbles are in the wrong order: the host sends the low half of each byte first",
                        "Send bits 7-4 first, then bits 3-0.")
                : Optional.empty();
    }

    /** Follows a chip that starts in 8-bit mode up to the first data, where it should be ready for a high nibble. */
    private Optional<WidthSlip> pairsWithoutSwitch() {
        if (!isInit(pairs(false, false)) || oddRuns(firstData) > 0) {
            return Optional.empty();
        }
        boolean eightBits = true;
        int changedAt = -1;
        int next = 0;
        while (next < firstData) {
            if (nibble(next) == (eightBits ? 2 : 3)) {
                changedAt = next;
            }
            boolean after = changedAt == next ? !eightBits : eightBits;
            next += eightBits ? 1 : 2;
            eightBits = after;
        }
        if (!eightBits && (next == firstData || nibble(changedAt + 1) == 2)) {
            return Optional.empty();
        }
        String detail = !eightBits
                ? "the host sends nibble pairs before the switch to 4-bit mode, so the chip, still in 8-bit mode, takes half of the function set as the switch and stays one nibble out of step"
                : changedAt < 0
                        ? "the init never switches to 4-bit mode, so the chip stays in 8-bit mode and takes each nibble as a byte"
                        : "a function set with DL=1 puts the chip back in 8-bit mode, while the host goes on sending nibbles";
        boolean known = fresh
                || (firstData > RESET_NIBBLES
                        && IntStream.range(0, RESET_NIBBLES).allMatch(i -> nibble(i) == 3));
        Finding finding = known ? Findings.BUS_WIDTH : Hints.NO_RESET_SEQUENCE;
        return Optional.of(new WidthSlip(
                finding,
                writes.get(Math.max(0, changedAt)).time,
                (known ? "" : "if this init follows power-on, ") + detail,
                known));
    }

    /** The high nibbles of ASCII are 2 to 7, and the low ones are anything. */
    private Optional<WidthSlip> oneNibbleOnly() {
        int switched = IntStream.range(1, firstData)
                .filter(i -> nibble(i) == 2 && nibble(i - 1) == 3)
                .findFirst()
                .orElse(-1);
        int[] data = IntStream.range(firstData, writes.size())
                .filter(i -> writes.get(i).data)
                .map(this::nibble)
                .toArray();
        if (switched < 0
                || data.length < FEWEST_CHARACTERS
                || oddRuns(switched + 1) < 2
                || !IntStream.of(data).allMatch(high -> high >= 2 && high <= 7)) {
            return Optional.empty();
        }
        return slip(
                switched + 1,
                "each byte gets only one E pulse, so the chip in 4-bit mode sees only the high nibbles",
                "Raise and lower E once for the high nibble, and again for the low one.");
    }

    private Optional<WidthSlip> bytesAfterSwitch() {
        int last = IntStream.range(0, firstData)
                .filter(i -> NibbleAdapter.isFunctionSet(writes.get(i).value))
                .max()
                .orElse(-1);
        if (last < 0 || !isPlainFunctionSet(writes.get(last).value) || Hex.bit(writes.get(last).value, 4)) {
            return Optional.empty();
        }
        List<Transfer> rest = writes.subList(last + 1, writes.size());
        boolean whole = writes.stream().anyMatch(strobe -> strobe.isCommand() && isDisplayOn(strobe.value))
                && writes.stream().anyMatch(strobe -> Hex.bit(strobe.value, 4))
                && rest.stream().map(strobe -> strobe.value & 0xF).distinct().count() > 2
                && (oddRuns(last + 1) >= 2
                        || textShare(rest.stream()
                                        .filter(strobe -> strobe.data)
                                        .map(strobe -> strobe.value)
                                        .toList())
                                > 0.9);
        int value = writes.get(last).value;
        return whole
                ? slip(
                        last,
                        "function set " + Hex.of(value, 2)
                                + " selects 4-bit mode, but the host goes on sending whole bytes on eight lines",
                        "Send " + Hex.of(value | 0x10, 2) + " instead.")
                : Optional.empty();
    }
}
