package org.lcdtrace.internal.live;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.identify.bus.LookAhead;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.identify.names.KnownPins;
import org.lcdtrace.internal.identify.names.PinPlan;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Prefetcher;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.time.Times;

/**
 * Analyses a capture while it arrives. It cannot wait for a full look-ahead, so it settles the wiring on the rows that
 * it has, and starts over whenever those have grown enough to show more.
 */
public final class LiveAnalysis {
    /** Is told what happens, on the thread that runs the analysis. */
    public interface Viewer {
        /** Comes many times a second while the rows so far show no wiring. */
        default void waiting(String reason) {}

        /** Comes before the first frame, and again if more rows show another wiring or module. */
        void wired(Session session);

        /** Each frame that looks different from the last. */
        void show(Frames.Frame frame);

        /** Comes many times a second, and a last time at the end. */
        default void tick(Result soFar, Supplier<List<Occurrence>> latestFaults, boolean last) {}
    }

    /** With no rows for this long, the frame is over. */
    private static final long PAUSE_MILLIS = 60;

    private static final long POLL_MILLIS = 10;

    /** Longer than the waits of an init. What has stood for this long is no longer just work in progress. */
    private static final long SETTLE_MILLIS = 2000;

    /** About 64 MB, so that the analyzer is not held up while the wiring is worked out. */
    private static final int QUEUED_BATCHES = 1024;

    private static final int BATCH_ROWS = 4096;

    private final Capture capture;
    private final Settings settings;
    private final Viewer viewer;
    private final List<Integer> read;
    private volatile boolean stopped;

    /** Null once the wiring is final. */
    private @Nullable LiveLookAhead held;

    private @Nullable LivePass pass;
    private @Nullable String unwired;

    /** What the end of the capture would add on a bus at rest; null while rows come. */
    private @Nullable List<Occurrence> foreseen;

    private int triedRows;
    private long nextTry;
    private Frames.@Nullable Frame shown;

    public LiveAnalysis(Capture capture, Settings settings, Viewer viewer) {
        this.capture = capture;
        this.settings = settings;
        this.viewer = viewer;
        Session.requireUsable(capture, settings);
        Channels channels = new Channels(capture);
        KnownPins known = new PinPlan(channels, settings).known;
        read = LookAhead.channelsToRead(capture, channels, known);
        held = new LiveLookAhead(read, channels, known);
    }

    /** Runs to the end of the capture, or until it is stopped. */
    public Result run() {
        ChangeStream rows =
                capture.read(read.stream().mapToInt(Integer::intValue).toArray());
        if (capture.voltages().isPresent()) {
            throw InputException.in(
                    capture.name(), "analog channels cannot be watched. Use 'lcdtrace screen --frames'.");
        }
        try (Prefetcher<ChangeBatch> reader =
                new Prefetcher<>(() -> new ChangeBatch(BATCH_ROWS), rows::next, QUEUED_BATCHES)) {
            long arrivedAt = millis();
            nextTry = arrivedAt + PAUSE_MILLIS;
            while (!stopped && !reader.hasEnded()) {
                ChangeBatch batch = reader.poll(POLL_MILLIS);
                if (batch != null) {
                    accept(batch);
                    arrivedAt = millis();
                } else if (!reader.hasEnded() && (pass == null || millis() - arrivedAt >= PAUSE_MILLIS)) {
                    pause(millis() - arrivedAt >= SETTLE_MILLIS);
                }
                if (pass != null) {
                    tick(pass, millis() - arrivedAt >= SETTLE_MILLIS, false);
                } else if (unwired != null) {
                    viewer.waiting(unwired);
                }
            }
            LivePass last = held != null && (pass == null || held.rows().size() > triedRows)
                    ? restart(held.rows())
                    : requireNonNull(pass);
            last.pause();
            tick(last, true, true);
            return last.finish(reader.hasEnded() ? capture.end() : Long.MIN_VALUE);
        }
    }

    /** May be called from any thread. */
    public void stop() {
        stopped = true;
    }

    private void tick(LivePass current, boolean atRest, boolean last) {
        long patience = atRest ? 0 : SETTLE_MILLIS * Times.SECOND / 1000;
        if (atRest && !last && foreseen == null && held != null) {
            foreseen = foresee(held.rows());
        }
        List<Occurrence> first = Objects.requireNonNullElse(foreseen, List.of());
        viewer.tick(current.soFar(), () -> current.latestFaults(first, patience), last);
    }

    /** A link reports some faults, such as a chip that is never selected, only at its end. So a spare pass is ended. */
    private List<Occurrence> foresee(Recording rows) {
        try {
            LivePass spare = new LivePass(new HeldCapture(capture, read, rows), settings, frame -> {});
            rows.replay(rows.size()).forEach(spare::accept);
            return spare.finish(Long.MIN_VALUE).findings().stream()
                    .filter(found -> found.finding().topic().compareTo(Finding.Topic.FRAMING) <= 0)
                    .map(found -> found.listed().get(0))
                    .toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    private void accept(ChangeBatch batch) {
        foreseen = null;
        if (held != null && held.add(batch)) {
            triedRows = 0;
        }
        if (pass != null) {
            pass.accept(batch);
        }
        if (held != null && held.rows().size() >= LookAhead.MOST_START_ROWS) {
            restart(held.rows());
            held = null;
        } else if (millis() >= nextTry) {
            reconsider(false);
        }
    }

    /** The frame comes first. If the pass then starts over, the next pause ends its frame too. */
    private void pause(boolean atRest) {
        if (pass != null) {
            pass.pause();
        }
        reconsider(atRest);
    }

    /** On a bus at rest any new row is worth a look, since those that show a wiring fault may be the last. */
    private void reconsider(boolean atRest) {
        boolean decodes = pass != null && pass.soFar().instructions() > 0;
        if (held == null || held.rows().size() <= (decodes && !atRest ? 2 : 1) * triedRows) {
            return;
        }
        long began = millis();
        try {
            if (restart(held.rows()).soFar().instructions() > 0 && held.rows().size() >= LookAhead.START_ROWS) {
                held = null;
            }
        } catch (InputException e) {
            unwired = String.valueOf(e.getMessage());
        }
        // While rows keep coming, at most half of the time goes into this.
        nextTry = millis() + Math.max(PAUSE_MILLIS, millis() - began);
    }

    private LivePass restart(Recording rows) {
        triedRows = rows.size();
        LivePass next = new LivePass(new HeldCapture(capture, read, rows), settings, this::offer);
        if (pass == null || !pass.session().options().equals(next.session().options())) {
            viewer.wired(next.session());
        }
        pass = next;
        rows.replay(rows.size()).forEach(next::accept);
        return next;
    }

    /** A new pass comes by the earlier frames again. */
    private void offer(Frames.Frame frame) {
        if (shown == null
                || (frame.last().time >= shown.last().time && !frame.picture().looksLike(shown.picture()))) {
            shown = frame;
            viewer.show(frame);
        }
    }

    private static long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
