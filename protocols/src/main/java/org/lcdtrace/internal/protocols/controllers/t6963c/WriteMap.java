package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** Where a stretch of traffic wrote, from which the place and the row width of a layer can be guessed. */
final class WriteMap {
    /** Writes further apart than this belong to different regions. */
    private static final int REGION_GAP = 256;

    /** Firmware puts its layers at round addresses. */
    private static final int ROUND = 0x100;

    private static final int LETTERS_FOR_TEXT = 4;

    private final BitSet written = new BitSet();
    private final byte[] values = new byte[0x10000];

    /** How often the pointer was set so many bytes beyond where it was set before. */
    private final int[] strides = new int[256];

    private int lastPointer = Controller.UNKNOWN;

    /** Where the drawing last started over. */
    int restart = Controller.UNKNOWN;

    void add(Instruction instruction) {
        if (instruction.operation == T6963cOperation.SET_POINTER) {
            int stride = instruction.argument - lastPointer;
            if (lastPointer != Controller.UNKNOWN && stride > 0 && stride < strides.length) {
                strides[stride]++;
            }
            restart = stride < -REGION_GAP && instruction.argument >= 0 && lastPointer >= 0
                    ? instruction.argument
                    : restart;
            lastPointer = instruction.argument;
        } else if (instruction.operation.role() == Operation.Role.WRITE && instruction.address >= 0) {
            written.set(instruction.address);
            values[instruction.address] =
                    (byte) (instruction.operation == T6963cOperation.BIT_SET_RESET ? 0xFF : instruction.payload());
        }
    }

    boolean isEmpty() {
        return written.isEmpty();
    }

    void drop(Layer layer, int rows) {
        if (layer.isKnown()) {
            written.clear(layer.home(), layer.home() + rows * layer.area());
        }
    }

    /** The commonest stride from so many bytes up to twice that, if rows were addressed one by one. */
    OptionalInt rowWidth(int fewest, int most) {
        int best = 0;
        for (int stride = fewest; stride <= Math.min(most, strides.length - 1); stride++) {
            best = strides[stride] > strides[best] ? stride : best;
        }
        return strides[best] > 0 ? OptionalInt.of(best) : OptionalInt.empty();
    }

    /** How many bytes from a layer's home were written, within so many rows. */
    int extent(Layer layer, int rows) {
        return layer.isKnown()
                ? Math.max(0, written.previousSetBit(layer.home() + rows * layer.area() - 1) + 1 - layer.home())
                : 0;
    }

    /** The layer that covers the largest region of text, or of graphics, and its neighbours of the same kind. */
    Layer layer(boolean text, int columns, int rows) {
        OptionalInt stride = rowWidth(columns, 2 * columns - 1);
        int span = stride.orElse(columns) * rows;
        int low = 0;
        int high = 0;
        for (int[] region : regions()) {
            if (looksLikeText(region[0], region[1]) != text) {
                continue;
            }
            if (high > low && region[1] - low <= span) {
                high = region[1];
            } else if (region[1] - region[0] > high - low) {
                low = region[0];
                high = region[1];
            }
        }
        if (high == low) {
            return Layer.UNKNOWN;
        }
        // Where no stride was seen, rows may still be padded to a power of two.
        for (int area : stride.isPresent()
                ? List.of(stride.getAsInt())
                : List.of(columns, Integer.highestOneBit(2 * columns - 1))) {
            int home = high + area - columns - area * rows;
            if (home >= 0 && home <= low && (home % ROUND == 0 || home == low)) {
                return new Layer(home, area); // the drawing ran to the last row
            }
        }
        int home = home(low, high, span, stride.orElse(columns));
        return home == Controller.UNKNOWN ? Layer.UNKNOWN : new Layer(home, stride.orElse(columns));
    }

    private List<int[]> regions() {
        List<int[]> regions = new ArrayList<>();
        for (int from = written.nextSetBit(0); from >= 0; from = written.nextSetBit(written.nextClearBit(from))) {
            int[] last = regions.isEmpty() ? null : regions.get(regions.size() - 1);
            if (last != null && from - last[1] < REGION_GAP) {
                last[1] = written.nextClearBit(from);
            } else {
                regions.add(new int[] {from, written.nextClearBit(from)});
            }
        }
        return regions;
    }

    /** Text is mostly varied letters and digits. Graphics repeat a few patterns, many of them with bit 7 set. */
    private boolean looksLikeText(int from, int to) {
        BitSet distinct = new BitSet();
        int marks = 0;
        int letters = 0;
        int high = 0;
        for (int address = from; address < to; address++) {
            int code = values[address] & 0xFF;
            marks += code != 0 ? 1 : 0;
            high += code >= 0x60 ? 1 : 0;
            if (code < 0x60 && Character.isLetterOrDigit(code + ' ')) {
                letters++;
                distinct.set(code);
            }
        }
        return distinct.cardinality() >= LETTERS_FOR_TEXT && 10 * letters >= 7 * marks && 20 * high <= marks;
    }

    /** For a drawing that is seen only in part: address 0, or the nearest round one from which its rows line up. */
    private static int home(int low, int high, int span, int area) {
        if (high - low >= span) {
            return low;
        }
        if (high <= span && (low % area == 0 || low % ROUND != 0)) {
            return 0;
        }
        for (int home = low / ROUND * ROUND; home >= 0 && home + span >= high; home -= ROUND) {
            if ((low - home) % area == 0) {
                return home;
            }
        }
        return Controller.UNKNOWN;
    }
}
