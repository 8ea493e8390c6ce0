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

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final int depth;
    private final int clear;
    private final int transparent;
    /** By a code and a colour, the code for the two together, or 0. */
    private final short[] longer;

    /** By its length, the code of a transparent run. */
    private final int[] runs = new int[CODES];

    private final byte[] block = new byte[BLOCK];
    private int longestRun;
    /** The length of the string so far, if it is all transparent; otherwise 0. */
    private int run;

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
        runs[1] = transparent;
        longestRun = 1;
    }

    void add(int colour, int count) {
        int left = count;
        while (left > 0) {
            if (colour == transparent && run > 0) {
                int taken = Math.min(left, longestRun - run);
                run += taken;
                string = runs[run];
                left -= taken;
            } else {
                left = follow(colour, left);
            }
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
        run = left == count ? run : 0;
        string = reached;
        return left;
    }

    /** Writes the string, gives it a code with one more pixel, and starts the next with that pixel. */
    private void startOver(int colour) {
        if (string != clear) {
            emit(string);
            codeBits += nextCode == 1 << codeBits && nextCode < CODES ? 1 : 0;
            if (nextCode == CODES) {
                restart();
            } else {
                if (run > 0 && colour == transparent) {
                    runs[++longestRun] = nextCode;
                }
                longer[string << depth | colour] = (short) nextCode++;
            }
        }
        string = colour;
        run = colour == transparent ? 1 : 0;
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
