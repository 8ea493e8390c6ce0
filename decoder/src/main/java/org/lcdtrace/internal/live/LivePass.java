package org.lcdtrace.internal.live;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lcdtrace.internal.analysis.FrameCutter;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Pass;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** A pass over a live capture, with the module and the wiring that its first rows showed. */
final class LivePass {
    private final HeldCapture held;
    private final Session session;
    private final BitShuffle toPins;
    private final Frames frames;
    private final Map<String, Occurrence> latest = new HashMap<>();
    private final Pass pass;
    private long lastState = ChangeBatch.NO_STATE;
    private long lastChangeAt;
    private long now;

    /** Refuses rows that show no wiring. It has yet to be given those rows. */
    LivePass(HeldCapture held, Settings settings, Consumer<Frames.Frame> consumer) {
        this.held = held;
        session = Session.open(held, settings);
        toPins = held.shuffle(session.wiring().selection());
        frames = new Frames(Long.MAX_VALUE, consumer);
        pass = session.begin(new Observer() {
            @Override
            public void started(Controller emulator) {
                frames.started(emulator);
            }

            @Override
            public void frameBegins() {
                frames.frameBegins();
            }

            @Override
            public void executed(Instruction instruction) {
                frames.executed(instruction);
            }

            @Override
            public Consumer<Occurrence> occurrences() {
                return occurrence -> latest.put(occurrence.rule(), occurrence);
            }

            @Override
            public void finished() {
                frames.finished();
            }
        });
    }

    Session session() {
        return session;
    }

    /** Takes rows of the capture's channels, and spoils them. */
    void accept(ChangeBatch batch) {
        now = batch.times[batch.size - 1];
        lastState = toPins.apply(batch, lastState);
        if (batch.size > 0) {
            lastChangeAt = batch.times[batch.size - 1];
            pass.accept(batch);
        }
        if (now - lastChangeAt >= FrameCutter.QUIET) {
            pass.drain();
        }
        frames.reached(now);
    }

    /** Ends the frame under way, since no rows follow for now. */
    void pause() {
        pass.drain();
        frames.finished();
    }

    Result soFar() {
        return pass.soFar(now);
    }

    /** One occurrence of each rule: the wiring's first, then those that later traffic could still excuse, then the latest.
     * @param patience for how long a fault that could be excused must have stood; 0 for no wait */
    List<Occurrence> latestFaults(List<Occurrence> first, long patience) {
        Predicate<Occurrence> hasStood = fault -> patience == 0 || now - fault.time() >= patience;
        Map<String, Occurrence> faults = new LinkedHashMap<>();
        Consumer<Occurrence> add = fault -> faults.putIfAbsent(fault.rule(), fault);
        first.forEach(add);
        // These come from the log, since on a miswired bus the instruction that they wait for may never complete.
        soFar().findings().stream()
                .filter(found -> found.finding().topic().compareTo(Finding.Topic.LEVEL) <= 0)
                .map(found -> latest.getOrDefault(found.name(), found.listed().get(0)))
                .forEach(add);
        pass.standingFaults().stream().filter(hasStood).forEach(add);
        latest.values().stream()
                .sorted(Comparator.comparing((Occurrence fault) -> !fault.isEverywhere())
                        .thenComparing(
                                Comparator.comparingLong(Occurrence::time).reversed())
                        .thenComparing(Occurrence::rule))
                .forEach(add);
        // A pin may only not have moved yet.
        return faults.values().stream()
                .filter(fault -> !fault.rule().equals(Findings.STUCK_PIN.name()) || hasStood.test(fault))
                .toList();
    }

    Result finish(long end) {
        held.takeNotes();
        return pass.finish(Math.max(now, end));
    }
}
