package org.lcdtrace.internal.protocols.controllers.unknown;

import org.jspecify.annotations.Nullable;

/** Fills the window that two commands have set, row by row. */
final class WindowPlacer implements BytePlacer {
    /** A command that is followed by a first and a last value, each of so many bytes. */
    record Axis(int command, int bytes, boolean lowFirst, boolean parametersAreData) {
        /** Takes all its parameters, the first highest. */
        int first(int parameters) {
            return value(parameters >>> (Byte.SIZE * bytes));
        }

        int count(int parameters) {
            return value(parameters) - first(parameters) + 1;
        }

        private int value(int sent) {
            return bytes == 1
                    ? sent & 0xFF
                    : Short.toUnsignedInt(lowFirst ? Short.reverseBytes((short) sent) : (short) sent);
        }

        boolean takes(int word) {
            return (word >= Writes.DATA) == parametersAreData;
        }
    }
    /** How a chip is told to draw. The write command is {@link #NOWHERE} if data follows the window at once. */
    record Commands(Axis across, Axis down, int write, int cellBytes) {
        Commands swapped() {
            return new Commands(down, across, write, cellBytes);
        }
    }
    /** A rectangle of cells. */
    record Area(int left, int top, int width, int height) {
        static final Area EMPTY = new Area(0, 0, 0, 0);

        long cells() {
            return width <= 0 || height <= 0 ? 0 : (long) width * height;
        }

        Area swapped() {
            return new Area(top, left, height, width);
        }

        Area with(Area other) {
            if (cells() == 0) {
                return other;
            }
            int x = Math.min(left, other.left);
            int y = Math.min(top, other.top);
            return new Area(
                    x,
                    y,
                    Math.max(left + width, other.left + other.width) - x,
                    Math.max(top + height, other.top + other.height) - y);
        }
    }

    private final Commands commands;
    private final Area frame;
    private @Nullable Axis awaited;
    private int parameters;
    private int missing;
    private int left;
    private int top;
    private int width;
    private int height;
    private boolean drawing;
    private int byteInRow;
    private int row;

    WindowPlacer(Commands commands, Area frame) {
        this.commands = commands;
        this.frame = frame;
    }

    @Override
    public int place(int word) {
        if (awaited != null && awaited.takes(word)) {
            takeParameter(awaited, word);
            return NOWHERE;
        }
        awaited = null;
        if (word < Writes.DATA) {
            takeCommand(word);
            return NOWHERE;
        }
        if (!drawing || width <= 0 || height <= 0) {
            return NOWHERE;
        }
        int rowBytes = frame.width * commands.cellBytes;
        int x = (left - frame.left) * commands.cellBytes + byteInRow;
        int y = top - frame.top + row;
        if (++byteInRow == width * commands.cellBytes) {
            byteInRow = 0;
            row = (row + 1) % height;
        }
        return x < 0 || x >= rowBytes || y < 0 || y >= frame.height ? NOWHERE : y * rowBytes + x;
    }

    private void takeCommand(int command) {
        drawing = command == commands.write;
        if (command == commands.across.command || command == commands.down.command) {
            awaited = command == commands.across.command ? commands.across : commands.down;
            missing = 2 * awaited.bytes;
            parameters = 0;
            byteInRow = 0;
            row = 0;
        }
    }

    private void takeParameter(Axis axis, int word) {
        parameters = parameters << Byte.SIZE | (word & 0xFF);
        if (--missing > 0) {
            return;
        }
        if (axis.command == commands.across.command) {
            left = axis.first(parameters);
            width = axis.count(parameters);
        } else {
            top = axis.first(parameters);
            height = axis.count(parameters);
        }
        awaited = null;
        drawing = commands.write == NOWHERE;
    }
    /** The window that data would now go to. */
    Area window() {
        return drawing ? new Area(left, top, width, height) : Area.EMPTY;
    }

    @Override
    public int size() {
        return frame.width * frame.height * commands.cellBytes;
    }

    @Override
    public BytePlacer copy() {
        WindowPlacer copy = new WindowPlacer(commands, frame);
        copy.awaited = awaited;
        copy.parameters = parameters;
        copy.missing = missing;
        copy.left = left;
        copy.top = top;
        copy.width = width;
        copy.height = height;
        copy.drawing = drawing;
        copy.byteInRow = byteInRow;
        copy.row = row;
        return copy;
    }
}
