package org.lcdtrace.internal.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * The LZW data of one GIF image, from runs of one colour. Most of a changed frame is a transparent run, which this
 * passes over many pixels at a time. The JDK's writer needs every pixel.
 */
final class GifPixels {
    private static final int CODES = 1 << 12;
    private static final int BLOCK = 255;
    private static final int NONE = -1;

    private final OutputStream out;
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

    private int string = NONE;
    private int nextCode;
    private int codeBits;
    private int bits;
    private int bitCount;
    private int blockSize;

    /** The depth is the bits of a colour's index. */
    GifPixels(OutputStream out, int depth, int transparent) throws IOException {
        this.out = out;
        this.depth = depth;
        this.transparent = transparent;
        clear = 1 << depth;
        longer = new short[CODES << depth];
        codeBits = depth + 1;
        out.write(depth);
        restart();
    }

    private void restart() throws IOException {
        emit(clear);
        Arrays.fill(longer, (short) 0);
        nextCode = clear + 2;
        codeBits = depth + 1;
        runs[1] = transparent;
        longestRun = 1;
    }

    void add(int colour, int count) throws IOException {
        int left = count;
        while (left > 0) {
            if (colour == transparent && run > 0 && run < longestRun) {
                int taken = Math.min(left, longestRun - run);
                run += taken;
                string = runs[run];
                left -= taken;
            } else {
                add(colour);
                left--;
            }
        }
    }

    private void add(int colour) throws IOException {
        int code = string == NONE ? 0 : longer[string << depth | colour];
        if (code != 0) {
            string = code;
            run = 0;
            return;
        }
        if (string != NONE) {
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

    void finish() throws IOException {
        emit(string);
        codeBits += nextCode == 1 << codeBits && nextCode < CODES ? 1 : 0;
        emit(clear + 1);
        if (bitCount > 0) {
            put(bits);
        }
        flush();
        out.write(0);
    }

    private void emit(int code) throws IOException {
        bits |= code << bitCount;
        for (bitCount += codeBits; bitCount >= Byte.SIZE; bitCount -= Byte.SIZE) {
            put(bits);
            bits >>>= Byte.SIZE;
        }
    }

    private void put(int value) throws IOException {
        block[blockSize++] = (byte) value;
        if (blockSize == BLOCK) {
            flush();
        }
    }

    private void flush() throws IOException {
        if (blockSize > 0) {
            out.write(blockSize);
            out.write(block, 0, blockSize);
            blockSize = 0;
        }
    }
}
