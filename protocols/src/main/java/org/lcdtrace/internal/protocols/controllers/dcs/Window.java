package org.lcdtrace.internal.protocols.controllers.dcs;

import org.lcdtrace.internal.protocols.signal.Hex;

/** A rectangle, with both ends included. */
record Window(int left, int right, int top, int bottom) {
    static Window unpack(long packed) {
        return new Window((char) packed, (char) (packed >> 16), (char) (packed >> 32), (char) (packed >> 48));
    }

    long pack() {
        return left | (long) right << 16 | (long) top << 32 | (long) bottom << 48;
    }

    int width() {
        return right - left + 1;
    }

    int height() {
        return bottom - top + 1;
    }

    long area() {
        return isBackwards() ? 0 : (long) width() * height();
    }

    boolean isBackwards() {
        return right < left || bottom < top;
    }

    @SuppressWarnings("ArgumentSelectionDefectChecker") // swapping them is the point
    Window transposed() {
        return new Window(top, bottom, left, right);
    }

    boolean contains(Window other) {
        return other.left >= left && other.right <= right && other.top >= top && other.bottom <= bottom;
    }

    /** The smallest window that holds both. */
    Window around(Window other) {
        return new Window(
                Math.min(left, other.left),
                Math.max(right, other.right),
                Math.min(top, other.top),
                Math.max(bottom, other.bottom));
    }

    /** A bit for each side that the two share. */
    int sharedEdges(Window other) {
        return (left == other.left ? 1 : 0)
                | (right == other.right ? 2 : 0)
                | (top == other.top ? 4 : 0)
                | (bottom == other.bottom ? 8 : 0);
    }

    @Override
    public String toString() {
        return "x " + left + "-" + right + ", y " + top + "-" + bottom;
    }

    /** The commands that set it, in hex. */
    String asCommands() {
        return "2A " + bytes(left) + " " + bytes(right) + ", 2B " + bytes(top) + " " + bytes(bottom);
    }

    private static String bytes(int word) {
        return Hex.of(word >> Byte.SIZE, 2) + " " + Hex.of(word & 0xFF, 2);
    }
}
