package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.InputException;

/** Ranks the ways to read a frame: the picture that takes fewest bits to code wins. */
final class Layouts {
    private static final int SHORTEST_SIDE = 16;
    private static final int SHORTEST_WINDOW_SIDE = 8;
    private static final int LONGEST_SIDE = 1024;
    private static final int MOST_OBLONG = 10;
    private static final int FIRST_SAMPLE_BYTES = 6144;
    private static final int LATER_SAMPLE_BYTES = 32_768;
    private static final int SEMIFINALISTS = 14;
    private static final int FINALISTS = 6;
    /** A wrong reading of two levels makes levels between them. */
    private static final double DOUBT = 1.25;
    /** Blocks and plain rows are easily read as each other, and rows are far commoner. */
    private static final double BLOCK_DOUBT = 1.1;

    private static final int UNSUGGESTED_BITS = 12;
    private static final int JOINED_BITS = 36;

    /** More than a bit order costs: reversed pages with the other bit order are only a mirror image. */
    private static final int REVERSED_BITS = 20;

    private static final int TRIMMED_BITS = 24;

    private record Candidate(Packing packing, Arrangement rows) {
        int width() {
            return rows.rowBytes() / packing.bytes() * packing.across();
        }

        int height() {
            return rows.rows() * packing.down();
        }
    }

    private record Scored(Candidate candidate, double bitsPerDot, double bits) {}

    private Layouts() {}

    /** The best few layouts, best first; none if the frame has no likely size. A size of 0 and a null packing are open, and options that do not fit are refused. */
    static List<Layout> ranked(FrameBytes frame, int width, int height, @Nullable String packing) {
        if (frame.bytes().length == 0) {
            return List.of();
        }
        List<Candidate> candidates =
                packing == null ? open(frame, width, height) : named(frame, width, height, packing);
        if (candidates.isEmpty() && (width > 0 || packing != null)) {
            throw new InputException("The frame's " + frame.bytes().length + " bytes, in runs of " + frame.runLength()
                    + ", make no picture" + (width > 0 ? " of " + width + "x" + height : "")
                    + (packing == null ? "" : " packed as " + packing)
                    + ". Give another size or --packing, or leave them out to have them guessed.");
        }
        Set<Candidate> second = new LinkedHashSet<>();
        List<Scored> first = best(frame, candidates, FIRST_SAMPLE_BYTES, 1, SEMIFINALISTS);
        first.forEach(scored -> second.add(scored.candidate()));
        if (packing == null && frame.runs() > 1 && frame.windowWidth() == 0) {
            first.stream()
                    .limit(FINALISTS)
                    .map(Scored::candidate)
                    .forEach(one ->
                            second.add(new Candidate(one.packing(), one.rows().backwards())));
        }
        List<Candidate> finalists = best(frame, second, LATER_SAMPLE_BYTES, 1, FINALISTS).stream()
                .map(Scored::candidate)
                .toList();
        return best(frame, finalists, LATER_SAMPLE_BYTES, 4, FINALISTS).stream()
                .map(scored -> {
                    Candidate one = scored.candidate();
                    return new Layout(
                            frame,
                            one.packing(),
                            one.rows(),
                            width > 0 ? width : one.width(),
                            height > 0 ? height : one.height(),
                            scored.bitsPerDot());
                })
                .toList();
    }

    private static List<Candidate> open(FrameBytes frame, int width, int height) {
        int known = width > 0 ? width : frame.windowWidth();
        Set<Arrangement> promising = known > 0 ? Set.of() : Arrangements.promising(frame);
        List<Candidate> found = new ArrayList<>();
        for (Packing packing : Packing.ALL) {
            if (!packing.canHold(frame.bytes())) {
                continue;
            }
            for (Arrangement rows : promising) {
                found.add(new Candidate(packing, rows));
            }
            if (width > 0) {
                for (Arrangement trimmed : Arrangements.trimmings(frame)) {
                    IntStream.of(0, 2, 3, 4)
                            .forEach(tile -> found.add(new Candidate(
                                    packing, trimmed.withTiles(tile).withRowBytes(rowBytes(packing, width)))));
                }
            } else if (known > 0) {
                // A window counts cells, which may hold several dots.
                Arrangement whole = Arrangements.trimmings(frame).get(0);
                IntStream.concat(
                                IntStream.of(known * packing.bytes()),
                                frame.suggestedRowBytes().stream().mapToInt(count -> count))
                        .distinct()
                        .forEach(count -> found.add(new Candidate(packing, whole.withRowBytes(count))));
            }
        }
        found.removeIf(one -> !one.rows().isWhole()
                || one.rows().rowBytes() % one.packing().bytes() != 0
                || (width > 0
                        ? (one.height() < height
                                || one.height() >= height + one.packing().down())
                        : !hasLikelySize(frame, one)));
        return found;
    }

    private static List<Candidate> named(FrameBytes frame, int width, int height, String name) {
        NamedPacking named = NamedPacking.parse(name);
        Packing packing = named.packing();
        Arrangement runs = named.runsOf(frame);
        if (runs.kept() <= 0) {
            return List.of();
        }
        if (width > 0) {
            Candidate one = new Candidate(packing, runs.withRowBytes(rowBytes(packing, width)));
            return (one.height() >= Math.max(1, height)
                            && (runs.tileBytes() == 0 || one.rows().isWhole()))
                    ? List.of(one)
                    : List.of();
        }
        return IntStream.rangeClosed(1, LONGEST_SIDE)
                .mapToObj(cells -> new Candidate(packing, runs.withRowBytes(cells * packing.bytes())))
                .filter(one -> one.rows().isWhole() && hasLikelySize(frame, one))
                .toList();
    }

    private static int rowBytes(Packing packing, int width) {
        return (width + packing.across() - 1) / packing.across() * packing.bytes();
    }

    private static boolean hasLikelySize(FrameBytes frame, Candidate one) {
        int shorter = Math.min(one.width(), one.height());
        int longer = Math.max(one.width(), one.height());
        return shorter >= (frame.windowWidth() > 0 ? SHORTEST_WINDOW_SIDE : SHORTEST_SIDE)
                && longer <= LONGEST_SIDE
                && longer <= MOST_OBLONG * shorter;
    }

    private static List<Scored> best(
            FrameBytes frame, Collection<Candidate> candidates, int sampleBytes, int orientations, int count) {
        return candidates.stream()
                .map(one -> score(frame, one, sampleBytes, orientations))
                .sorted(Comparator.comparingDouble(Scored::bits))
                .limit(count)
                .toList();
    }
    /** The coder favours one diagonal, so close rivals are compared over all four orientations. */
    private static Scored score(FrameBytes frame, Candidate one, int sampleBytes, int orientations) {
        Packing packing = one.packing();
        Dots dots = Dots.of(frame.bytes(), packing, one.rows(), sampleBytes);
        double perDot = 0;
        for (int turn = 0; turn < orientations; turn++) {
            perDot += Coder.bitsPerDot(turn == 0 ? dots : dots.flipped(turn % 2 == 1, turn >= 2), packing.bits())
                    / orientations;
        }
        double doubt = (packing.bits() > 1 && dots.hasThreeLevels()) ? DOUBT : (packing.isBlock() ? BLOCK_DOUBT : 1);
        // Bits that always agree are one dot, which another packing reads unstretched.
        if ((packing.across() % 2 == 0 && dots.isDoubled(1, 0)) || (packing.down() % 2 == 0 && dots.isDoubled(0, 1))) {
            doubt *= DOUBT;
        }
        return new Scored(
                one,
                perDot,
                perDot * one.width() * one.height() * doubt + packing.oddity() + oddity(frame, one.rows()));
    }

    private static int oddity(FrameBytes frame, Arrangement rows) {
        int bits = (rows.reversed() ? REVERSED_BITS : 0) + (rows.tileBytes() > 0 ? UNSUGGESTED_BITS : 0);
        if (rows.rowBytes() != rows.kept() && !frame.suggestedRowBytes().contains(rows.rowBytes())) {
            bits += (rows.tileBytes() == 0 && rows.rowBytes() > rows.kept()) ? JOINED_BITS : UNSUGGESTED_BITS;
        }
        // Leaving dots out always saves bits, and a border is as constant as padding.
        int padding = rows.tail()
                + (int) IntStream.range(0, rows.lead())
                        .filter(offset -> !Arrangements.isAddress(frame, offset))
                        .count();
        // Where the bus itself marks the data, blank bytes at its ends are a margin of the glass,
        // whatever length they leave.
        boolean round = rows.kept() % 16 == 0 && frame.mayHaveFraming();
        return bits + (round ? 0 : padding * (TRIMMED_BITS + 2 * rows.runs()));
    }
}
