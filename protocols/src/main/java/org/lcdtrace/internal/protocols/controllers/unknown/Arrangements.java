package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses, from the bytes alone, the arrangements that are worth unpacking. */
final class Arrangements {
    private static final int MOST_TRIMMED = 4;
    private static final int LONGEST_ROW = 4096;
    private static final int KEPT = 5;
    private static final int SAMPLES = 4096;

    private Arrangements() {}

    /** The runs as rows, with each trimming that the bytes allow. */
    static List<Arrangement> trimmings(FrameBytes frame) {
        int length = frame.runLength();
        int leads = 0;
        int tails = 0;
        while (leads < MOST_TRIMMED && leads < length / 4 && (isConstant(frame, leads) || isAddress(frame, leads))) {
            leads++;
        }
        while (tails < MOST_TRIMMED && tails < length / 4 && isConstant(frame, length - 1 - tails)) {
            tails++;
        }
        List<Arrangement> found = new ArrayList<>();
        for (int lead = 0; lead <= leads; lead++) {
            for (int tail = 0; tail <= tails; tail++) {
                int kept = length - lead - tail;
                if (kept == length || frame.mayHaveFraming() || (kept % 16 == 0 && frame.windowWidth() == 0)) {
                    found.add(new Arrangement(length, frame.runs(), lead, tail, 0, false, kept));
                }
            }
        }
        return found;
    }

    private static boolean isConstant(FrameBytes frame, int offset) {
        return changes(frame, offset) == 0;
    }
    /** An address differs from each run to the next. A scroll bar does not. */
    static boolean isAddress(FrameBytes frame, int offset) {
        return frame.mayHaveFraming() && frame.runs() > 2 && changes(frame, offset) == frame.runs() - 1;
    }

    private static int changes(FrameBytes frame, int offset) {
        byte[] bytes = frame.bytes();
        int count = 0;
        for (int at = offset + frame.runLength(); at < bytes.length; at += frame.runLength()) {
            count += bytes[at] == bytes[at - frame.runLength()] ? 0 : 1;
        }
        return count;
    }

    static Set<Arrangement> promising(FrameBytes frame) {
        Set<Arrangement> chosen = new LinkedHashSet<>();
        List<Arrangement> plain = new ArrayList<>();
        List<Arrangement> tiled = new ArrayList<>();
        for (Arrangement trimmed : trimmings(frame)) {
            int kept = trimmed.kept();
            chosen.add(trimmed);
            for (int count = 2; count <= Math.min(LONGEST_ROW, kept * frame.runs() / 2); count++) {
                if (kept * frame.runs() % count != 0) {
                    continue;
                }
                Arrangement rows = trimmed.withRowBytes(count);
                if (kept % count == 0 || count % kept == 0) {
                    plain.add(rows);
                }
                if (kept == frame.runLength()) {
                    IntStream.rangeClosed(2, 4)
                            .filter(tile -> tile < rows.rowBytes())
                            .mapToObj(rows::withTiles)
                            .filter(Arrangement::isWhole)
                            .forEach(tiled::add);
                    // One run of pages has rows that hardly agree as bytes, so nothing below would pick them.
                    if (frame.suggestedRowBytes().contains(count)
                            || count * 2 == kept
                            || count * 8 == kept
                            || (frame.runs() == 1 && kept <= SAMPLES && count >= 48 && kept % count == 0)) {
                        chosen.add(rows);
                    }
                }
            }
        }
        IntBinaryOperator unlike = (a, b) -> Integer.bitCount(a ^ b);
        List<Arrangement> best = closest(frame, plain, unlike);
        best.addAll(closest(frame, plain, (a, b) -> Math.abs(Integer.bitCount(a) - Integer.bitCount(b))));
        best.addAll(closest(frame, plain, (a, b) -> (a >> 7) ^ (b & 1)));
        chosen.addAll(best);
        best.stream()
                .filter(rows -> rows.rowBytes() % 2 == 0)
                .forEach(rows -> chosen.add(rows.withRowBytes(rows.rowBytes() / 2)));
        chosen.addAll(closest(frame, tiled, unlike));
        tiled.stream()
                .filter(rows -> rows.rowBytes() == rows.tileBytes() * frame.runs())
                .forEach(chosen::add);
        return chosen;
    }

    private static List<Arrangement> closest(FrameBytes frame, List<Arrangement> all, IntBinaryOperator distance) {
        IdentityHashMap<Arrangement, Double> distances = new IdentityHashMap<>();
        all.forEach(rows -> distances.put(rows, betweenRows(frame.bytes(), rows, distance)));
        return all.stream()
                .sorted(Comparator.comparingDouble(rows -> distances.getOrDefault(rows, 0.0)))
                .limit(KEPT)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static double betweenRows(byte[] bytes, Arrangement rows, IntBinaryOperator distance) {
        int pairs = (rows.rows() - 1) * rows.rowBytes();
        // A prime step visits every column.
        int step = pairs <= 4 * SAMPLES ? 1 : (pairs <= 32 * SAMPLES ? 7 : 37);
        double sum = 0;
        for (int at = 0; at < pairs; at += step) {
            int column = at % rows.rowBytes();
            int row = at / rows.rowBytes();
            sum += distance.applyAsInt(
                    bytes[rows.index(column, row)] & 0xFF, bytes[rows.index(column, row + 1)] & 0xFF);
        }
        return pairs <= 0 ? Double.MAX_VALUE : sum * step / pairs;
    }
}
