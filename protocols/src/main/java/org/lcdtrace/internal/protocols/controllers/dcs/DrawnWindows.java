package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** The windows that some traffic draws in, from which the glass can be told. */
final class DrawnWindows {
    /** A window, and the MADCTL that it was drawn under or {@link Controller#UNKNOWN}. */
    private record Drawn(Window window, int madctl) {}

    private final Set<Drawn> drawn = new LinkedHashSet<>();
    private int madctl = Controller.UNKNOWN;
    private boolean inRun;

    void add(Instruction instruction) {
        if (instruction.operation == DcsOperation.ACCESS && instruction.parameter == 1) {
            madctl = instruction.value;
        } else if (instruction.reset
                || (instruction.operation == DcsOperation.SOFT_RESET && madctl == Controller.UNKNOWN)) {
            madctl = 0;
        } else if (instruction.operation == DataOperation.PIXELS && !inRun) {
            drawn.add(new Drawn(Window.unpack(instruction.parameters), madctl));
        }
        inRun = instruction.operation == DataOperation.PIXELS;
    }

    /** For a capture with no MADCTL: upright, unless a window is too wide for that. */
    int supposedMadctl(Placement placement) {
        boolean wide = drawn.stream()
                .anyMatch(one -> one.madctl == Controller.UNKNOWN
                        && one.window.right() > Math.min(placement.glass().right() + 2, placement.ramWidth())
                        && one.window.bottom() < placement.ramWidth());
        return wide ? (placement.upright() ^ Placement.MX) | Placement.MV : placement.upright();
    }

    /** Higher for a better fit: each edge of the glass that a window lies along counts, and each window that overhangs counts against. */
    int fit(Placement placement) {
        int edges = 0;
        int overhanging = 0;
        int supposed = supposedMadctl(placement);
        for (Drawn one : drawn) {
            Window window = placement.inRam(one.window, one.madctl == Controller.UNKNOWN ? supposed : one.madctl);
            edges |= placement.glass().contains(window) ? placement.glass().sharedEdges(window) : 0;
            overhanging += placement.glass().contains(window) ? 0 : 1;
        }
        return Integer.bitCount(edges) - 4 * Math.min(overhanging, Byte.SIZE);
    }

    Placement best(List<Placement> kinds) {
        return kinds.stream()
                .reduce((first, later) -> fit(later) > fit(first) ? later : first)
                .orElseThrow();
    }

    int farthest() {
        return drawn.stream()
                .mapToInt(one -> Math.max(one.window.right(), one.window.bottom()))
                .max()
                .orElse(0);
    }
}
