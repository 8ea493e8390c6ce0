package org.lcdtrace.internal.protocols.panels.colour;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PIXEL_FORMAT;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SWAP_XY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_LAST;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.DrawingLog;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.SentCommand;

/** The windows that some traffic draws in, from which the glass can be told. */
final class DrawnWindows {
    /** A window, and the MADCTL that it was drawn under or {@link Controller#UNKNOWN}. */
    private record Drawn(Box window, int madctl) {}

    /** What a run of pixels says of the glass, from least to most. */
    private enum Kind {
        /** Between a reset and the sleep-out, when a driver may not have applied its offsets yet. */
        BEFORE_INIT,
        FILL,
        PICTURE
    }

    // The points of a fit. Each edge of the glass that is drawn along gives one more.
    private static final int SPANS_THE_GLASS = 4;
    private static final int CLEARS_THE_GLASS = 2;
    private static final int OVERHANGS = -4;
    private static final int SAME_SIZE = 7;

    private static final int ALL_EDGES = 0xF;

    /** A plain colour repeats after so many bytes in every pixel format. */
    private static final int FILL_PERIOD = 12;

    private final Map<Drawn, Kind> runs = new LinkedHashMap<>();
    private int madctl = Controller.UNKNOWN;
    private boolean asleep;
    private @Nullable Box columns;
    private @Nullable Drawn lastSet;
    private boolean threeBytePixels;

    /** The instructions may be one instance that is reused. */
    DrawnWindows(Iterable<Instruction> instructions) {
        DrawingLog log = new DrawingLog();
        DrawingLog.Run open = null;
        for (Instruction instruction : instructions) {
            DrawingLog.Run begun = log.add(instruction);
            if (instruction.operation == DataOperation.PIXELS) {
                open = begun != null ? begun : open;
                continue;
            }
            if (open != null) {
                threeBytePixels |=
                        open.length() == PixelFormat.BITS_18.bytes(note(open).area());
                open = null;
            }
            follow(instruction);
        }
        if (open != null) {
            note(open);
        }
    }

    private void follow(Instruction instruction) {
        CommandRow row = instruction.operation instanceof CommandRow known ? known : null;
        SentCommand sent = SentCommand.upTo(instruction);
        if (instruction.reset || (row != null && row.resets())) {
            madctl = instruction.reset || madctl == Controller.UNKNOWN ? 0 : madctl;
            asleep = true;
        } else if (row != null && row.valueOf(ASLEEP, sent) == 0) {
            asleep = false;
        } else if (row != null && sent.count() == row.parameters()) {
            set(row, sent, instruction.value);
        }
    }

    private void set(CommandRow row, SentCommand sent, int lastByte) {
        if (row.sets(PIXEL_FORMAT)) {
            threeBytePixels = PixelFormat.of(lastByte).equals(Optional.of(PixelFormat.BITS_18));
        } else if (row.sets(SWAP_XY)) {
            madctl = lastByte;
        } else if (row.sets(X_LAST)) {
            columns = Box.spanning(row.valueOf(X_FIRST, sent), row.valueOf(X_LAST, sent), 0, 0);
        } else if (row.sets(Y_LAST) && columns != null) {
            lastSet = new Drawn(
                    Box.spanning(columns.x(), columns.right(), row.valueOf(Y_FIRST, sent), row.valueOf(Y_LAST, sent)),
                    madctl);
        }
    }

    /** Returns the run's window. */
    private Box note(DrawingLog.Run run) {
        Box window = WindowBytes.unpack(run.place());
        runs.merge(
                new Drawn(window, madctl),
                run.isVaried(FILL_PERIOD) ? Kind.PICTURE : asleep ? Kind.BEFORE_INIT : Kind.FILL,
                BinaryOperator.maxBy(Comparator.naturalOrder()));
        return window;
    }

    /** What is drawn after the init; failing that, what is drawn before it; failing that, the window that it sets. */
    private List<Drawn> telling() {
        List<Drawn> afterInit = runs.keySet().stream()
                .filter(one -> runs.get(one) != Kind.BEFORE_INIT)
                .toList();
        if (!afterInit.isEmpty()) {
            return afterInit;
        }
        return runs.isEmpty() ? Stream.ofNullable(lastSet).toList() : List.copyOf(runs.keySet());
    }

    /** For a capture with no MADCTL: upright, unless a window is too wide for that. */
    int supposedMadctl(Placement placement) {
        boolean wide = runs.keySet().stream()
                .anyMatch(one -> one.madctl == Controller.UNKNOWN
                        && one.window.right() > Math.min(placement.glass().right() + 2, placement.ramWidth())
                        && one.window.bottom() < placement.ramWidth());
        return wide ? (placement.upright() ^ Placement.MX) | Placement.MV : placement.upright();
    }

    /** The telling windows in RAM, apart from the clears of all of it, which drivers send whatever the glass. */
    private record InRam(List<Box> drawing, boolean cleared, boolean clearedFarBeyond) {
        Optional<Box> extent() {
            return drawing.stream().reduce(Box::joinedWith);
        }
    }

    private InRam inRam(Placement placement) {
        int supposed = supposedMadctl(placement);
        Box ram = placement.wholeRam(0);
        List<Box> drawing = new ArrayList<>();
        boolean cleared = false;
        boolean farBeyond = false;
        for (Drawn one : telling()) {
            Box window = placement.inRam(one.window, one.madctl == Controller.UNKNOWN ? supposed : one.madctl);
            if (runs.get(one) == Kind.PICTURE || !window.contains(ram)) {
                drawing.add(window);
            } else if (window.area() >= 2 * ram.area()) {
                farBeyond = true;
            } else {
                cleared = true;
            }
        }
        return new InRam(drawing, cleared, farBeyond);
    }

    /** Higher for a better fit: each edge of the glass that a window lies along counts, and each window that overhangs counts against. */
    private int fit(Placement placement) {
        InRam windows = inRam(placement);
        Box glass = placement.glass();
        int edges = 0;
        int overhanging = windows.clearedFarBeyond ? 1 : 0;
        for (Box window : windows.drawing) {
            edges |= glass.contains(window) ? sharedEdges(glass, window) : 0;
            overhanging += glass.contains(window) ? 0 : 1;
        }
        int points = Integer.bitCount(edges);
        if (edges == ALL_EDGES) {
            points += SPANS_THE_GLASS;
        } else if (windows.cleared && glass.equals(placement.wholeRam(0))) {
            points = Integer.bitCount(ALL_EDGES) + CLEARS_THE_GLASS;
        }
        return points + OVERHANGS * Math.min(overhanging, Byte.SIZE);
    }

    /** The fit of the best of these kinds of one glass. A drawing of just its size fits nearly as well anywhere in RAM. */
    int fit(List<Placement> kinds) {
        return kinds.stream()
                .mapToInt(kind -> hasSizeOf(kind) ? Math.max(SAME_SIZE, fit(kind)) : fit(kind))
                .max()
                .orElseThrow();
    }

    private boolean hasSizeOf(Placement placement) {
        InRam windows = inRam(placement);
        return !windows.clearedFarBeyond
                && windows.extent()
                        .filter(placement.wholeRam(0)::contains)
                        .filter(extent -> extent.width() == placement.glass().width()
                                && extent.height() == placement.glass().height())
                        .isPresent();
    }

    /** The part of RAM that the drawing spans. */
    Optional<Box> extent(Placement placement) {
        return inRam(placement).extent();
    }

    Placement best(List<Placement> kinds) {
        return kinds.stream()
                .reduce((first, later) -> fit(later) > fit(first) ? later : first)
                .orElseThrow();
    }

    int farthest() {
        return telling().stream()
                .mapToInt(one -> Math.max(one.window.right(), one.window.bottom()))
                .max()
                .orElse(0);
    }

    boolean hasThreeBytePixels() {
        return threeBytePixels;
    }

    /** Whether the drawing reaches farther across than down, in the chip's own columns and rows. */
    boolean isWideUnturned() {
        return telling().stream()
                .filter(one -> one.madctl != Controller.UNKNOWN)
                .map(one -> (one.madctl & Placement.MV) == 0 ? one.window : one.window.transposed())
                .reduce(Box::joinedWith)
                .filter(extent -> extent.right() > extent.bottom())
                .isPresent();
    }

    /** A bit for each side that the two share. */
    private static int sharedEdges(Box one, Box other) {
        return (one.x() == other.x() ? 1 : 0)
                | (one.right() == other.right() ? 2 : 0)
                | (one.y() == other.y() ? 4 : 0)
                | (one.bottom() == other.bottom() ? 8 : 0);
    }
}
