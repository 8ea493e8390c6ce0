package org.lcdtrace.internal.protocols.panels.colour;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.protocols.table.Pointer;

/** The pixels that follow one memory write: the pointer that runs through the window, and the bits of the next pixel. */
final class PixelRun {
    final Box window;
    final long packedWindow;
    final int madctl;
    final PixelFormat format;

    /** How many bytes it has had, whether its pixels differ, and the last pixel's address or {@link Instruction#NONE}. */
    long bytes;

    boolean varied;
    int stored = Instruction.NONE;

    /** At 3 bits, the address of the first of the last byte's two pixels. */
    int storedBefore = Instruction.NONE;

    private final Placement placement;
    private final boolean lowByteFirst;
    private Pointer pointer;
    private int bits;
    private int unknownBits;
    private int count;
    private boolean endsInStrobe;
    private int firstColour = Integer.MIN_VALUE;

    PixelRun(Placement placement, Pointer pointer, int madctl, PixelFormat format, boolean lowByteFirst) {
        this.placement = placement;
        this.pointer = pointer;
        window = Box.spanning(pointer.across.first(), pointer.across.last(), pointer.down.first(), pointer.down.last());
        this.madctl = madctl;
        this.format = format;
        this.lowByteFirst = lowByteFirst;
        packedWindow = WindowBytes.pack(window);
    }

    PixelRun copy() {
        PixelRun copy = restarted(format);
        copy.bytes = bytes;
        copy.varied = varied;
        copy.stored = stored;
        copy.pointer = pointer.copy();
        copy.bits = bits;
        copy.unknownBits = unknownBits;
        copy.count = count;
        copy.endsInStrobe = endsInStrobe;
        copy.firstColour = firstColour;
        return copy;
    }

    PixelRun restarted(PixelFormat other) {
        return new PixelRun(placement, pointer.rewound(), madctl, other, lowByteFirst);
    }

    /** A command drops the bits of a pixel that is not complete. */
    void interrupt() {
        endsInStrobe |= format == PixelFormat.WIDE_18 && count == Byte.SIZE;
        count = 0;
    }

    /** The half of a strobe that was left over is no part of what a write-continue goes on with. */
    void resume() {
        bytes -= endsInStrobe ? 1 : 0;
        endsInStrobe = false;
    }

    /** Whether it has just the bytes that its window takes in a format. */
    boolean fills(PixelFormat other) {
        return bytes == other.bytes(window.area());
    }

    /** The format of its bus, if any, in which its length is that of its window. */
    Optional<PixelFormat> formatByLength() {
        return format.filling(bytes, window.area());
    }

    /** Where the pointer is in the RAM, or {@link Instruction#NONE} beyond it. */
    int address() {
        return address(pointer.x, pointer.y);
    }

    private int address(int x, int y) {
        int column = placement.column(x, y, madctl);
        int row = placement.row(x, y, madctl);
        return column < 0
                        || column >= placement.ramWidth()
                        || row < 0
                        || row >= placement.ramHeight()
                        || window.isBackwards()
                        || y > window.bottom()
                ? Instruction.NONE
                : row * placement.ramWidth() + column;
    }

    /** Takes a byte as a {@link Cell}. */
    void take(long cell, Memory ram) {
        bytes++;
        bits = bits << Byte.SIZE | Cell.value(cell);
        unknownBits = unknownBits << Byte.SIZE | (~Cell.knownBits(cell) & 0xFF);
        count += Byte.SIZE;
        stored = Instruction.NONE;
        if (count < format.streamBits) {
            return;
        }
        if (format == PixelFormat.BITS_3) {
            count = 0;
            store(colour(bits >> 3, unknownBits >> 3), cell, ram);
            storedBefore = stored;
            store(colour(bits, unknownBits), cell, ram);
            return;
        }
        count -= format.streamBits;
        // ENDIAN does not act on the 16-bit bus (ILI9341 p192, ST7789VW p258).
        int pixel = lowByteFirst && format == PixelFormat.BITS_16 ? Character.reverseBytes((char) bits) : bits >> count;
        store(colour(pixel, unknownBits >> count), cell, ram);
    }

    private int colour(int pixel, int unknown) {
        return (unknown & format.usedBits) == 0 ? format.rgb(pixel) : Picture.UNKNOWN_COLOUR;
    }

    private void store(int rgb, long cell, Memory ram) {
        firstColour = firstColour == Integer.MIN_VALUE ? rgb : firstColour;
        varied |= rgb != firstColour;
        stored = address();
        if (stored != Instruction.NONE) {
            ram.set(stored, Pixel.of(rgb, Cell.writer(cell)));
        }
        pointer.advance();
    }

    long pixels() {
        return bytes * Byte.SIZE / format.streamBits;
    }

    /** Some drivers open the window to the far corner, and then send one pixel. */
    Box reached() {
        long pixels = Math.max(1, pixels());
        return Box.spanning(window.x(), (int) Math.min(window.right(), window.x() + pixels - 1), window.y(), (int)
                Math.min(window.bottom(), window.y() + (pixels - 1) / window.width()));
    }

    /** A stretch from the middle of the run as RGB565 words, up to the first pixel that the RAM does not hold. */
    int[] readBack(Memory ram, int most) {
        long held = Math.min(pixels(), window.area());
        long overwritten = pixels() > held && pointer.down.end() == Pointer.End.WRAP ? pixels() % held : 0;
        long from = 2 * overwritten > held ? 0 : overwritten;
        long to = 2 * overwritten > held ? overwritten : held;
        long margin = Math.max(0, to - from - most) / 2;

        IntStream.Builder words = IntStream.builder();
        for (long i = from + margin; i < to - margin; i++) {
            int address = address(window.x() + (int) (i % window.width()), window.y() + (int) (i / window.width()));
            int rgb = address == Instruction.NONE ? Picture.UNKNOWN_COLOUR : Pixel.rgb(ram.get(address));
            if (rgb == Picture.UNKNOWN_COLOUR) {
                break;
            }
            words.add((rgb >> 8 & 0xF800) | (rgb >> 5 & 0x07E0) | (rgb >> 3 & 0x1F));
        }
        return words.build().toArray();
    }
}
