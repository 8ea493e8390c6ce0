package org.lcdtrace.internal.explain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * The simple change that turns the picture that was wanted into the one that is shown.
 *
 * @param words what the shown picture is, as in "shifted 2 dots right"
 * @param symptom what a user would complain of, if a setting of the chip can do it
 */
public record PictureChange(String words, @Nullable Symptom symptom) {
    /** A change must account for all but one in so many of the wrong dots. */
    private static final int LEFT_OVER = 10;

    private static final int FEWEST_EDGES = 4;
    private static final int SAMPLED_EDGES = 48;
    private static final int TRIED_SHIFTS = 8;

    private record Candidate(PictureChange change, Grid picture) {}

    public static Optional<PictureChange> between(Picture wanted, Picture shown) {
        return wanted.width() == shown.width() && wanted.height() == shown.height()
                ? ofDots(Grid.of(wanted), shown)
                : Optional.empty();
    }

    static Optional<PictureChange> ofDots(Grid wanted, Picture shown) {
        String unit = shown.isColour() ? "pixel" : "dot";
        Grid got = Grid.of(shown).rounded();
        List<Candidate> candidates = new ArrayList<>();
        for (Candidate moved : turns(wanted)) {
            for (Candidate coloured : recolourings(moved.picture, shown.isColour())) {
                candidates.add(new Candidate(moved.change.and(coloured.change), coloured.picture.rounded()));
            }
        }
        candidates.addAll(shifts(wanted.rounded(), got, unit));
        return best(candidates, wanted.rounded(), got, unit, !shown.isColour() && got.at(0, 0) != 0);
    }

    static Optional<PictureChange> ofText(Grid wanted, Grid shown) {
        return best(shifts(wanted, shown, "character"), wanted, shown, "character", false);
    }

    private static Optional<PictureChange> best(
            List<Candidate> candidates, Grid wanted, Grid shown, String unit, boolean startsLit) {
        long wrong = wanted.differences(shown).count();
        long edges = wanted.edges().count();
        if (wrong == 0) {
            return Optional.empty();
        }
        if (edges >= FEWEST_EDGES && isKnownAndFlat(shown)) {
            return Optional.of(
                    startsLit ? new PictureChange("all lit", Symptom.DARK) : new PictureChange("blank", Symptom.BLANK));
        }
        Candidate best = null;
        long fewest = wrong / LEFT_OVER + 1;
        for (Candidate candidate : candidates) {
            long left = candidate.picture.differences(shown).limit(fewest).count();
            if (left < fewest && (edges == 0 || isBorneOut(candidate.picture, shown, edges))) {
                best = candidate;
                fewest = left;
            }
        }
        return best != null ? Optional.of(best.change) : region(wanted, shown, unit);
    }

    private static boolean isKnownAndFlat(Grid grid) {
        return IntStream.range(0, grid.width() * grid.height())
                .allMatch(place -> grid.at(place % grid.width(), place / grid.width()) == grid.at(0, 0));
    }

    /** A picture that is pushed off the glass, or onto unknown dots, contradicts nothing and proves nothing. */
    private static boolean isBorneOut(Grid picture, Grid shown, long edges) {
        long seen = picture.edges()
                .filter(place -> shown.at(place % shown.width(), place / shown.width()) != Grid.UNKNOWN)
                .count();
        return seen >= Math.max(FEWEST_EDGES, edges / 3);
    }

    private PictureChange and(PictureChange other) {
        return words.isEmpty()
                ? other
                : other.words.isEmpty() ? this : new PictureChange(words + " and " + other.words, symptom);
    }

    private static Candidate candidate(String words, @Nullable Symptom symptom, Grid picture) {
        return new Candidate(new PictureChange(words, symptom), picture);
    }

    private static List<Candidate> turns(Grid grid) {
        int right = grid.width() - 1;
        int bottom = grid.height() - 1;
        List<Candidate> turns = new ArrayList<>(List.of(
                candidate("", null, grid),
                candidate("mirrored left to right", Symptom.MIRRORED, grid.with((x, y) -> grid.at(right - x, y))),
                candidate("mirrored top to bottom", Symptom.MIRRORED, grid.with((x, y) -> grid.at(x, bottom - y))),
                candidate("turned by 180°", Symptom.MIRRORED, grid.with((x, y) -> grid.at(right - x, bottom - y)))));
        if (right == bottom) {
            turns.add(
                    candidate("turned by 90° clockwise", Symptom.MIRRORED, grid.with((x, y) -> grid.at(y, right - x))));
            turns.add(candidate(
                    "turned by 90° anticlockwise", Symptom.MIRRORED, grid.with((x, y) -> grid.at(bottom - y, x))));
            turns.add(candidate("mirrored along its diagonal", Symptom.MIRRORED, grid.with((x, y) -> grid.at(y, x))));
        }
        return turns;
    }

    private static List<Candidate> recolourings(Grid grid, boolean isColour) {
        List<Candidate> all = new ArrayList<>(List.of(
                candidate("", null, grid),
                candidate("a negative", Symptom.NEGATIVE, grid.mapped(rgb -> rgb ^ 0xFFFFFF))));
        if (isColour) {
            all.add(candidate("in red for blue", Symptom.COLOURS, grid.mapped(PictureChange::redForBlue)));
            all.add(candidate(
                    "a negative in red for blue", Symptom.NEGATIVE, grid.mapped(rgb -> redForBlue(rgb) ^ 0xFFFFFF)));
            all.add(candidate(
                    "in the colours of each pixel's two bytes swapped",
                    Symptom.COLOURS,
                    grid.mapped(PictureChange::bytesSwapped)));
        }
        return all;
    }

    private static int redForBlue(int rgb) {
        return Integer.reverseBytes(rgb) >>> Byte.SIZE;
    }

    private static int bytesSwapped(int rgb) {
        int word = Character.reverseBytes((char) ((rgb >> 8 & 0xF800) | (rgb >> 5 & 0x07E0) | (rgb >> 3 & 0x001F)));
        return (word & 0xF800) << 8 | (word & 0x07E0) << 5 | (word & 0x001F) << 3;
    }

    /** The smallest shifts that a sample of the edges bears out. Comparing whole pictures for each would take minutes. */
    private static List<Candidate> shifts(Grid wanted, Grid shown, String unit) {
        int[] edges = wanted.edges().toArray();
        int sampled = Math.min(SAMPLED_EDGES, edges.length);
        int[] sample = IntStream.range(0, sampled)
                .map(i -> edges[(int) ((long) i * edges.length / sampled)])
                .toArray();
        List<Grid.Point> found = new ArrayList<>();
        for (int down = -wanted.height() / 2; down <= wanted.height() / 2; down++) {
            for (int right = -wanted.width() / 2; right <= wanted.width() / 2; right++) {
                if ((right != 0 || down != 0) && lineUp(sample, wanted, shown, right, down)) {
                    found.add(new Grid.Point(right, down));
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparingInt(by -> Math.abs(by.x()) + Math.abs(by.y())))
                .limit(TRIED_SHIFTS)
                .map(by -> candidate(
                        "shifted "
                                + Stream.of(
                                                distance(by.x(), unit, "left", "right"),
                                                distance(by.y(), "row", "up", "down"))
                                        .filter(part -> !part.isEmpty())
                                        .collect(joining(" and ")),
                        Symptom.SHIFTED,
                        wanted.shifted(by.x(), by.y())))
                .toList();
    }

    private static boolean lineUp(int[] sample, Grid wanted, Grid shown, int right, int down) {
        int missed = 0;
        int seen = 0;
        for (int i = 0; i < sample.length && missed <= sample.length / LEFT_OVER; i++) {
            int x = sample[i] % wanted.width();
            int y = sample[i] / wanted.width();
            seen += shown.at(x + right, y + down) == Grid.UNKNOWN ? 0 : 1;
            missed += Grid.differ(wanted.at(x, y), shown.at(x + right, y + down))
                            || Grid.differ(wanted.at(x - 1, y), shown.at(x + right - 1, y + down))
                            || Grid.differ(wanted.at(x, y - 1), shown.at(x + right, y + down - 1))
                    ? 1
                    : 0;
        }
        return missed <= sample.length / LEFT_OVER && seen > sample.length / 4;
    }

    private static String distance(int by, String unit, String less, String more) {
        return by == 0 ? "" : PlainText.count(Math.abs(by), unit) + " " + (by < 0 ? less : more);
    }

    private static Optional<PictureChange> region(Grid wanted, Grid shown, String unit) {
        IntSummaryStatistics columns =
                wanted.differences(shown).map(place -> place % wanted.width()).summaryStatistics();
        IntSummaryStatistics rows =
                wanted.differences(shown).map(place -> place / wanted.width()).summaryStatistics();
        int width = columns.getMax() - columns.getMin() + 1;
        int height = rows.getMax() - rows.getMin() + 1;
        return columns.getCount() == 1 || 2 * width * height > wanted.width() * wanted.height()
                ? Optional.empty()
                : Optional.of(new PictureChange(
                        "right but for one region of " + width + "x" + height + " " + unit + "s at x="
                                + columns.getMin() + ", y=" + rows.getMin(),
                        null));
    }

    /** The setting that does it, as the emulator would name it to a user who complained. Takes the log of the capture that shows it. */
    public Optional<String> setting(Controller emulator, FaultLog log) {
        if (symptom == null || symptom == Symptom.BLANK || symptom == Symptom.DARK) {
            return Optional.empty();
        }
        FaultLog asked = log.blank();
        asked.complain(symptom);
        emulator.review(asked);
        asked.flush();
        return asked.findings().stream()
                .filter(found -> found.finding().topic() == Finding.Topic.HINT)
                .max(Comparator.comparingInt(found -> found.finding().odds()))
                .map(found -> PlainText.sentence(found.listed().get(0).detail()) + " "
                        + found.finding().fix());
    }
}
