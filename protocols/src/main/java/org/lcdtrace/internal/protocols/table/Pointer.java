package org.lcdtrace.internal.protocols.table;

import static org.lcdtrace.internal.protocols.emulation.Controller.UNKNOWN;

import org.lcdtrace.internal.protocols.emulation.Registers;

/** Where the next cell of a run goes. One counter steps with each cell, and may carry into the other. */
public final class Pointer {
    /** What a counter does after its last place. */
    public enum End {
        WRAP,
        STOP,
        /** It goes one past, so that the rest of the run is dropped. */
        LEAVE
    }

    /**
     * The places that one counter runs through.
     *
     * @param mask the bits of a counter that runs in a window, which may go round the end of the RAM; else all
     */
    public record Axis(int first, int last, int step, int mask, End end) {
        boolean endsAt(int place) {
            return (mask == -1 || end == End.LEAVE) ? place >= last : place == last;
        }

        int after(int place) {
            if (place == UNKNOWN || !endsAt(place)) {
                return place == UNKNOWN ? UNKNOWN : (place + step) & mask;
            }
            return end == End.WRAP ? first : end == End.STOP ? place : last + 1;
        }

        public int length() {
            return ((last - first) & mask) + 1;
        }

        public boolean holds(int place) {
            return ((place - first) & mask) < length();
        }
    }

    public final Axis across;
    public final Axis down;

    /** Whether y is the counter that steps with each cell. */
    public final boolean vertical;

    public final boolean carries;
    public int x;
    public int y;

    /** It starts at the first place of each axis. */
    Pointer(Axis across, Axis down, boolean vertical, boolean carries) {
        this.across = across;
        this.down = down;
        this.vertical = vertical;
        this.carries = carries;
        x = across.first;
        y = down.first;
    }

    public Pointer rewound() {
        return new Pointer(across, down, vertical, carries);
    }

    public Pointer copy() {
        Pointer copy = rewound();
        copy.x = x;
        copy.y = y;
        return copy;
    }

    public void advance() {
        if (vertical) {
            x = carried(down, y, across, x);
            y = down.after(y);
        } else {
            y = carried(across, x, down, y);
            x = across.after(x);
        }
    }

    /** Nobody knows when an unknown counter carries. */
    private int carried(Axis fast, int from, Axis slow, int into) {
        if (!carries) {
            return into;
        }
        return from == UNKNOWN ? UNKNOWN : fast.endsAt(from) ? slow.after(into) : into;
    }

    /** Puts it back in the registers that it came from. */
    public void store(Registers registers) {
        registers.set(RegisterRole.X, x);
        registers.set(RegisterRole.Y, y);
    }
}
