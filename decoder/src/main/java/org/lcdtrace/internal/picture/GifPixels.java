package org.lcdtrace.internal.picture;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * The LZW data of one GIF image, from runs of one colour. Most of a changed frame is a transparent run, which this
 * passes over many pixels at a time. The JDK's writer needs every pixel.
 */
final class GifPixels {
    private static final int CODES = 1 << 12;
    private static final int BLOCK = 255;
    private static final int FIRST_TAILS = 8;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final int depth;
    private final int clear;
    private final int transparent;
    /** By a code and a colour that shows, the code for the two together, or 0. */
    private final short[] longer;

    // A stem is a string that does not end in a transparent pixel, or a single pixel.
    // By a stem's code: the codes for it with 1, 2 and more transparent pixels after it, and how many there are.
    private final short[][] tails = new short[CODES][];
    private final short[] tailCounts = new short[CODES];

    // By a code: its stem, and the transparent pixels after that.
    private final short[] stems = new short[CODES];
    private final short[] tailLengths = new short[CODES];

    private final byte[] block = new byte[BLOCK];

    /** The code of the pixels that are not written yet; the clear code while there are none. */
    private int string;

    private int nextCode;
    private int codeBits;
    private int bits;
    private int bitCount;
    private int blockSize;

    /** The depth is the bits of a colour's index. */
    GifPixels(int depth, int transparent) {
        this.depth = depth;
        this.transparent = transparent;
        clear = 1 << depth;
        string = clear;
        longer = new short[CODES << depth];
        codeBits = depth + 1;
        out.write(depth);
        restart();
    }

    private void restart() {
        emit(clear);
        Arrays.fill(longer, (short) 0);
        nextCode = clear + 2;
        codeBits = depth + 1;
        for (int colour = 0; colour <= clear; colour++) {
            addStem(colour);
        }
    }

    void add(int colour, int count) {
        int left = count;
        while (left > 0) {
            left = colour == transparent ? skip(left) : follow(colour, left);
            if (left > 0) {
                startOver(colour);
                left--;
            }
        }
    }

    /** Lengthens the string for as long as there is a code for it, and returns how many pixels are left. */
    private int follow(int colour, int count) {
        int left = count;
        int reached = string;
        for (int next; left > 0 && (next = longer[reached << depth | colour]) != 0; left--) {
            reached = next;
        }

        string = reached;
        return left;
    }

    /** The same for transparent pixels, in one step. */
    private int skip(int count) {
        int stem = stems[string];
        int had = tailLengths[string];
        int taken = Math.min(count, tailCounts[stem] - had);
        if (taken > 0) {
            string = tails[stem][had + taken - 1];
        }
        return count - taken;
    }

    private void addStem(int code) {
        stems[code] = (short) code;
        tailLengths[code] = 0;
        tailCounts[code] = 0;
    }

    private void addTail(int stem, int code) {
        int count = tailCounts[stem]++;
        if (tails[stem] == null) {
            tails[stem] = new short[FIRST_TAILS];
        } else if (count == tails[stem].length) {
            tails[stem] = Arrays.copyOf(tails[stem], 2 * count);
        }
        tails[stem][count] = (short) code;
        stems[code] = (short) stem;
        tailLengths[code] = (short) (count + 1);
    }

    /** Writes the string, gives it a code with one more pixel, and starts the next with that pixel. */
    private void startOver(int colour) {
        if (string != clear) {
            emit(string);
            codeBits += nextCode == 1 << codeBits && nextCode < CODES ? 1 : 0;
            if (nextCode == CODES) {
                restart();
            } else if (colour == transparent) {
                addTail(stems[string], nextCode++);
            } else {
                addStem(nextCode);
                longer[string << depth | colour] = (short) nextCode++;
            }
        }
        string = colour;
    }

    byte[] finish() {
        emit(string);
        codeBits += nextCode == 1 << codeBits && nextCode < CODES ? 1 : 0;
        emit(clear + 1);
        if (bitCount > 0) {
            put(bits);
        }
        flush();
        out.write(0);
        return out.toByteArray();
    }

    private void emit(int code) {
        bits |= code << bitCount;
        for (bitCount += codeBits; bitCount >= Byte.SIZE; bitCount -= Byte.SIZE) {
            put(bits);
            bits >>>= Byte.SIZE;
        }
    }

    private void put(int value) {
        block[blockSize++] = (byte) value;
        if (blockSize == BLOCK) {
            flush();
        }
    }

    private void flush() {
        if (blockSize > 0) {
            out.write(blockSize);
            out.write(block, 0, blockSize);
            blockSize = 0;
        }
    }
}
