package org.lcdtrace.internal.analysis;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.identify.fit.Fit;
import org.lcdtrace.internal.protocols.Pipeline;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.InstructionSink;
import org.lcdtrace.internal.protocols.signal.WriteRun;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Sorted;

/** One run of the pipeline over a session's rows, which may arrive in any number of steps. */
public final class Pass {
    private final Session session;
    private final Observer observer;
    private final FaultLog faults;
    private final Judge judge;
    private final Pipeline pipeline;
    private final Activity activity;
    private final Fit fit = new Fit();
    private final long start;

    Pass(Session session, Pipeline.Input input, FaultLog faults, Judge judge, Observer observer) {
        this.session = session;
        this.observer = observer;
        this.faults = faults;
        this.judge = judge;
        start = input.start().size() == 0 ? Long.MAX_VALUE : input.start().time(0);
        pipeline = new Pipeline(input, judge, faults, new Executed(), observer::passed);
        activity = new Activity(pipeline.controller());
        observer.opened(session);
        observer.started(pipeline.controller());
    }

    private final class Executed implements InstructionSink {
        @Override
        public void executed(Instruction instruction) {
            if (activity.add(instruction)) {
                observer.frameBegins();
            }
            fit.add(instruction);
            observer.executed(instruction);
        }

        @Override
        public boolean takesRuns() {
            return !observer.followsEachWrite();
        }

        @Override
        public void stored(Instruction last, WriteRun run) {
            if (activity.goesOnWith(last, run)) {
                fit.addStored(last, run.size);
            } else {
                InstructionSink.super.stored(last, run);
            }
        }
    }

    /** Takes rows until the stream has none. Returns false if the observer's time was reached first. */
    boolean feed(ChangeStream rows, int batchRows) {
        ChangeBatch batch = new ChangeBatch(batchRows);
        return feed(() -> rows.next(batch) ? batch : null);
    }

    boolean feed(Supplier<@Nullable ChangeBatch> batches) {
        for (ChangeBatch batch = batches.get(); batch != null; batch = batches.get()) {
            if (Thread.interrupted()) {
                throw new CancellationException("interrupted");
            }
            long[] times = batch.times;
            boolean reached = times[batch.size - 1] > observer.until();
            if (reached) {
                batch.size = Sorted.countAtMost(row -> times[row], batch.size, observer.until());
            }
            pipeline.accept(batch);
            if (reached) {
                return false;
            }
        }
        return true;
    }

    public void accept(ChangeBatch batch) {
        pipeline.accept(batch);
    }

    /** The faults that the emulator would report if the capture ended here. */
    public List<Occurrence> standingFaults() {
        FaultLog trial = faults.blank();
        pipeline.controller().review(trial);
        return trial.findings().stream().map(found -> found.listed().get(0)).toList();
    }

    /** Decodes the rows that filters hold back, since none follow for now. */
    public void drain() {
        pipeline.drain();
    }

    /** What has been found so far, without the faults that only a whole capture shows. */
    public Result soFar(long now) {
        return new Result(session, Math.min(start, now), now, pipeline, judge, faults, activity);
    }

    public Result finish(long end) {
        pipeline.finish(end);
        judgeFit();
        observer.finished();
        return soFar(end);
    }

    /** A fault that garbles the bytes explains a poor fit, and so does a finding that names the other chip. */
    private void judgeFit() {
        if (!faults.isInDoubt()
                && faults.findings().stream()
                        .allMatch(found -> found.finding().topic().compareTo(Finding.Topic.SEQUENCE) > 0)) {
            fit.objection(false)
                    .ifPresent(why -> faults.reportForAll(
                            new Suspicion(
                                    Findings.POOR_FIT,
                                    0,
                                    "the " + session.setup().family().name() + " does not explain this traffic: " + why,
                                    0),
                            start));
        }
    }
}
