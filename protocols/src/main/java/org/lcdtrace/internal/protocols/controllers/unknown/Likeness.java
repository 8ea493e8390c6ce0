package org.lcdtrace.internal.protocols.controllers.unknown;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * How much some dots are like a picture.
 *
 * @param shuffledRows the cost of coding it, over the cost with its rows shuffled, blank ones apart
 * @param dots the correlation of neighbouring dots
 * @param innerDots the same without 16 dots at each side, where addresses may stand
 * @param blocks the correlation of neighbouring blocks of 4x4 dots
 */
record Likeness(
        int distinctRows,
        int distinctColumns,
        double shuffledRows,
        double shuffledColumns,
        Correlation dots,
        Correlation innerDots,
        Correlation blocks) {
    private static final int MARGIN = 16;
    private static final int BLOCK = 4;
    private static final double MOST_OF_SHUFFLED = 0.97;
    /** Between neighbours, once the means of rows and columns are taken away. */
    record Correlation(double across, double down) {
        double lower() {
            return Math.min(across, down);
        }

        double higher() {
            return Math.max(across, down);
        }
        /** Whether both ways reach this, and neither is under a third of the other. */
        boolean reaches(double least) {
            return lower() >= least && lower() >= higher() / 3;
        }
    }
    /** Whether it has enough distinct lines, and their order matters both ways. */
    boolean hasStructure() {
        return Math.min(distinctRows, distinctColumns) >= 6
                && Math.max(distinctRows, distinctColumns) >= 12
                && Math.max(shuffledRows, shuffledColumns) <= MOST_OF_SHUFFLED;
    }

    static Likeness of(Dots dots, Packing packing) {
        Dots turned = dots.transposed();
        int margin = dots.width >= 3 * MARGIN ? MARGIN : 0;
        return new Likeness(
                distinctRows(dots),
                distinctRows(turned),
                overShuffled(dots, packing),
                overShuffled(turned, packing),
                correlation(dots, packing, 0, 1),
                correlation(dots, packing, margin, 1),
                correlation(dots, packing, 0, BLOCK));
    }

    private static int distinctRows(Dots dots) {
        return (int) IntStream.range(0, dots.height)
                .mapToObj(y -> IntBuffer.wrap(dots.levels, y * dots.width, dots.width))
                .distinct()
                .count();
    }

    private static double overShuffled(Dots dots, Packing packing) {
        int width = dots.width;
        List<Integer> inked = IntStream.range(0, dots.height)
                .filter(y -> !Arrays.equals(
                        dots.levels, y * width, (y + 1) * width - 1, dots.levels, y * width + 1, (y + 1) * width))
                .boxed()
                .toList();
        List<Integer> order = new ArrayList<>(inked);
        Collections.shuffle(order, new Random(1));
        int[] shuffled = dots.levels.clone();
        for (int i = 0; i < order.size(); i++) {
            System.arraycopy(dots.levels, order.get(i) * width, shuffled, inked.get(i) * width, width);
        }
        return Coder.bitsPerDot(dots, packing.bits())
                / Coder.bitsPerDot(new Dots(width, dots.height, dots.height, shuffled), packing.bits());
    }

    private static Correlation correlation(Dots dots, Packing packing, int margin, int block) {
        int width = (dots.width - 2 * margin) / block;
        int height = dots.height / block;
        double[] light = new double[width * height];
        double[] rowMeans = new double[height];
        double[] columnMeans = new double[width];
        double mean = 0;
        for (int y = 0; y < height * block; y++) {
            for (int x = 0; x < width * block; x++) {
                int rgb = packing.rgb(dots.levels[y * dots.width + margin + x]);
                double value = (rgb >> 16) + ((rgb >> 8) & 0xFF) + (rgb & 0xFF);
                light[y / block * width + x / block] += value;
                rowMeans[y / block] += value / width;
                columnMeans[x / block] += value / height;
                mean += value / light.length;
            }
        }
        double square = 0;
        double across = 0;
        double down = 0;
        for (int y = 0, at = 0; y < height; y++) {
            for (int x = 0; x < width; x++, at++) {
                light[at] += mean - rowMeans[y] - columnMeans[x];
                square += light[at] * light[at];
                across += x > 0 ? light[at] * light[at - 1] : 0;
                down += y > 0 ? light[at] * light[at - width] : 0;
            }
        }
        return square < 1 ? new Correlation(0, 0) : new Correlation(across / square, down / square);
    }
}
