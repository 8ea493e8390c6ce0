package org.lcdtrace.internal.protocols.controllers.unknown;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.controllers.Bench;

/** Pictures, and scripts in the words of {@link Bench}. */
final class Samples {
    private Samples() {}

    static Writes writes(String script, boolean hasClasses) {
        return new Writes(Bench.parse(script), hasClasses);
    }

    /** Where each word goes, with - for nowhere. */
    static String places(BytePlacer placer, String script) {
        Writes writes = writes(script, true);
        return IntStream.range(0, writes.size())
                .map(i -> placer.place(writes.at(i)))
                .mapToObj(place -> place == BytePlacer.NOWHERE ? "-" : Integer.toString(place))
                .collect(joining(" "));
    }

    static Dots dots(int width, int height, IntBinaryOperator level) {
        int[] levels = new int[width * height];
        Arrays.setAll(levels, at -> level.applyAsInt(at % width, at / width));
        return new Dots(width, height, height, levels);
    }

    /** Rings off the centre, so that no mirror image is the same. */
    static int rings(int x, int y) {
        return (int) Math.hypot(x - 27, y - 13) / 7 % 2;
    }

    /** A byte of the rings, with its lowest bit on top. */
    static int column(int x, int page) {
        return IntStream.range(0, 8).map(bit -> rings(x, 8 * page + bit) << bit).sum();
    }

    /** Runs of data, each after a header that is formatted with its number. */
    static String runs(String header, int count, int length, IntBinaryOperator byteAt) {
        return IntStream.range(0, count)
                .mapToObj(run -> IntStream.range(0, length)
                        .mapToObj(x -> " d" + Integer.toHexString(byteAt.applyAsInt(x, run) & 0xFF))
                        .collect(joining("", header.formatted(run), " ")))
                .collect(joining());
    }
}
