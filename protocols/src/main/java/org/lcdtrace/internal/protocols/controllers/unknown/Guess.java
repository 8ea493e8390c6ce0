package org.lcdtrace.internal.protocols.controllers.unknown;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.traces.InputException;

/** What the traffic of an unknown chip most likely draws. */
final class Guess {
    private static final int SMALLEST_FRAME = 128;
    private static final int MOST_VARIETY_OF_A_BLANK = 4;

    private record Memo(WeakReference<Traffic> traffic, int size, PictureOptions options, Guess guess) {}

    private static volatile @Nullable Memo last;
    private final @Nullable Canvas canvas;
    private final List<Layout> others;
    private final boolean blank;

    private Guess(@Nullable Canvas canvas, List<Layout> others, boolean blank) {
        this.canvas = canvas;
        this.others = others;
        this.blank = blank;
    }
    /** Remembers its last answer, since identification and each pass ask about the same traffic. */
    static Guess of(Traffic traffic, PictureOptions options) {
        Memo memo = last;
        if (memo == null
                || memo.traffic.get() != traffic
                || memo.size != traffic.size()
                || !memo.options.equals(options)) {
            memo = new Memo(
                    new WeakReference<>(traffic),
                    traffic.size(),
                    options,
                    search(new Writes(traffic, options.hasClasses()), options));
            last = memo;
        }
        return memo.guess;
    }

    private static Guess search(Writes writes, PictureOptions options) {
        List<Plan> plans = new ArrayList<>(options.hasClasses() ? Windows.plans(writes) : List.of());
        plans.sort(Comparator.comparingDouble(
                plan -> roughness(writes.mostTellingFrame(plan.placer().copy()), plan.runLength())));
        plans.addAll(KeyedRuns.plans(writes, options.hasClasses()));
        plans.removeIf(plan -> plan.placer().size() < SMALLEST_FRAME);
        boolean wished = options.width() > 0 || options.packing() != null;
        boolean blank = false;
        InputException refusal = null;
        for (Plan plan : plans) {
            byte[] bytes = writes.mostTellingFrame(plan.placer().copy());
            boolean isBulk =
                    2 * plan.bytes() >= (plan.evidence() == Plan.Evidence.WINDOWS ? writes.bulk() / 2 : writes.size());
            boolean uniform = Writes.variety(i -> bytes[i], bytes.length) <= MOST_VARIETY_OF_A_BLANK;
            blank = blank || (uniform && isBulk && options.hasClasses() && plan.evidence() != Plan.Evidence.NONE);
            if (wished
                    ? (uniform
                            && !plan.equals(plans.get(plans.size() - 1))
                            && plan.evidence() == Plan.Evidence.LONG_RUN)
                    : (uniform || !(isBulk || blank))) {
                continue;
            }
            FrameBytes frame = new FrameBytes(
                    bytes,
                    plan.runLength(),
                    plan.suggestedRowBytes(),
                    !options.hasClasses(),
                    plan.evidence() == Plan.Evidence.WINDOWS ? plan.runLength() : 0);
            try {
                List<Layout> ranked = Layouts.ranked(frame, options.width(), options.height(), options.packing());
                if (!ranked.isEmpty()
                        && (wished
                                || isPicture(ranked.get(0).likeness(frame), plan.evidence(), options.hasClasses()))) {
                    return new Guess(new Canvas(plan.placer(), ranked.get(0)), ranked.subList(1, ranked.size()), false);
                }
            } catch (InputException misfit) {
                refusal = refusal == null ? misfit : refusal;
            }
        }
        if (refusal != null) {
            throw refusal;
        }
        return new Guess(null, List.of(), blank);
    }
    /** The bits by which a byte differs from the one above it, on average. */
    private static double roughness(byte[] frame, int rowBytes) {
        return IntStream.range(rowBytes, frame.length)
                .map(i -> Integer.bitCount((frame[i] ^ frame[i - rowBytes]) & 0xFF))
                .average()
                .orElse(Byte.SIZE);
    }
    /** The less the traffic's shape speaks for a display, the more the dots must. Dither shows only in blocks. */
    private static boolean isPicture(Likeness likeness, Plan.Evidence evidence, boolean hasClasses) {
        boolean dither = likeness.dots().lower() < 0;
        return likeness.hasStructure()
                && switch (evidence) {
                    case WINDOWS -> true;
                    case STEPPING_HEADERS, LONG_RUN ->
                        hasClasses
                                ? (likeness.dots().reaches(0.1)
                                        || (dither && likeness.blocks().higher() >= 0.2))
                                : (likeness.innerDots().reaches(0.17)
                                        || (dither && likeness.blocks().reaches(0.3)));
                    case NONE ->
                        likeness.dots().reaches(0.3) && likeness.blocks().reaches(0.3);
                };
    }

    boolean isPicture() {
        return canvas != null;
    }

    int width() {
        return canvas == null ? 0 : canvas.layout.width();
    }

    int height() {
        return canvas == null ? 0 : canvas.layout.height();
    }

    String packing() {
        return canvas == null ? "" : canvas.layout.packing();
    }
    /** Whether it is a picture, or whole blank frames. */
    boolean looksLikeADisplay() {
        return isPicture() || blank;
    }

    List<String> runnersUp() {
        return others.stream().map(Guess::options).toList();
    }

    static String options(Layout layout) {
        return "--module unknown-" + layout.width() + "x" + layout.height() + " --packing " + layout.packing();
    }

    Controller newController() {
        return new GuessedChip(canvas);
    }
}
