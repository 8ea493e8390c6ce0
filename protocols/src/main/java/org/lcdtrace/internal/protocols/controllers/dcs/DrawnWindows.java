package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.TableOperation;

/** The windows that some traffic draws in, from which the glass can be told. */
final class DrawnWindows {
    /** A window, and the MADCTL that it was drawn under or {@link Controller#UNKNOWN}. */
    private record Drawn(Window window, int madctl) {}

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
    private static final int FILL_PERIOD = 6;

    private final Map<Drawn, Kind> runs = new LinkedHashMap<>();
    private int madctl = Controller.UNKNOWN;
    private boolean asleep;
    private long columns = Controller.UNKNOWN;
    private @Nullable Drawn lastSet;
    private @Nullable Drawn run;
    private long recentBytes;
    private int plainBytes;
    private long runBytes;
    private boolean threeBytePixels;

    void add(Instruction instruction) {
        if (instruction.operation == DataOperation.PIXELS) {
            pixelByte(instruction);
            return;
        }
        threeBytePixels |= run != null && runBytes == PixelFormat.BITS_18.bytes(run.window.area());
        run = null;
        if (instruction.operation == DcsOperation.FORMAT && instruction.parameter == 1) {
            threeBytePixels = PixelFormat.of(instruction.value).equals(Optional.of(PixelFormat.BITS_18));
        } else if (instruction.operation == DcsOperation.ACCESS && instruction.parameter == 1) {
            madctl = instruction.value;
        } else if (instruction.reset || instruction.operation == DcsOperation.SOFT_RESET) {
            madctl = instruction.reset || madctl == Controller.UNKNOWN ? 0 : madctl;
            asleep = true;
        } else if (instruction.operation == DcsOperation.SLEEP_OUT) {
            asleep = false;
        } else if (instruction.operation == DcsOperation.COLUMNS && instruction.parameter == 4) {
            columns = instruction.parameters;
        } else if (instruction.operation == DcsOperation.ROWS
                && instruction.parameter == 4
                && columns != Controller.UNKNOWN) {
            long rows = instruction.parameters;
            lastSet = new Drawn(
                    new Window(
                            DcsOperation.word(columns, 0),
                            DcsOperation.word(columns, 1),
                            DcsOperation.word(rows, 0),
                            DcsOperation.word(rows, 1)),
                    madctl);
        }
    }

    private void pixelByte(Instruction pixels) {
        if (run == null) {
            run = new Drawn(Window.unpack(pixels.parameters), madctl);
            plainBytes = 0;
            runBytes = 0;
            note(run, Kind.FILL);
        }
        if (plainBytes >= FILL_PERIOD && pixels.value != TableOperation.at(recentBytes, FILL_PERIOD - 1)) {
            note(run, Kind.PICTURE);
            plainBytes = Integer.MIN_VALUE;
        }
        plainBytes++;
        runBytes++;
        recentBytes = recentBytes << Byte.SIZE | pixels.value;
    }

    private void note(Drawn drawn, Kind kind) {
        runs.merge(
                drawn,
                asleep && kind == Kind.FILL ? Kind.BEFORE_INIT : kind,
                BinaryOperator.maxBy(Comparator.naturalOrder()));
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
    private record InRam(List<Window> drawing, boolean cleared, boolean clearedFarBeyond) {
        Optional<Window> extent() {
            return drawing.stream().reduce(Window::around);
        }
    }

    private InRam inRam(Placement placement) {
        int supposed = supposedMadctl(placement);
        Window ram = placement.wholeRam(0);
        List<Window> drawing = new ArrayList<>();
        boolean cleared = false;
        boolean farBeyond = false;
        for (Drawn one : telling()) {
            Window window = placement.inRam(one.window, one.madctl == Controller.UNKNOWN ? supposed : one.madctl);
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
        Window glass = placement.glass();
        int edges = 0;
        int overhanging = windows.clearedFarBeyond ? 1 : 0;
        for (Window window : windows.drawing) {
            edges |= glass.contains(window) ? glass.sharedEdges(window) : 0;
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
    Optional<Window> extent(Placement placement) {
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
                .reduce(Window::around)
                .filter(extent -> extent.right() > extent.bottom())
                .isPresent();
    }
}
