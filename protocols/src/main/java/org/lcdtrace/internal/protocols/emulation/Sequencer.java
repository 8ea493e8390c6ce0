package org.lcdtrace.internal.protocols.emulation;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.Selects;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.protocols.signal.WriteRun;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.time.Times;

/** Numbers whole transfers, judges the wait before each, and has the emulator execute it. */
public final class Sequencer implements TransferSink {
    /** About what the slowest instruction takes. A driver that waits this long has not ignored the poll. */
    private static final long LONGEST_WAIT_AFTER_POLL = Times.MILLI;

    private static final Set<Condition> BEFORE_A_COMMAND =
            Sets.immutableEnumSet(Condition.SOFT_RESET, Condition.SLEEP_OUT, Condition.SLEEP_IN);

    private final Controller controller;
    private final FaultLog faults;
    private final InstructionSink listener;
    private final @Nullable StrobeSlips slips;
    private final PartialWaits partialWaits;
    private final SleepWaits sleepWaits;
    private final Instruction current = new Instruction();

    /** By the case of the limit: the execution time that such an instruction needs. */
    private final Gauge[] executionTimes = new Gauge[Condition.values().length];

    // By chip: the case of the instruction that it is busy with (or -1), and since when.
    private final int[] busyWith;
    private final long[] busySince;

    /** Whether the running wait is one before the next command, which the bytes that pad this one do not end. */
    private boolean waitsForCommand;

    /** The chips whose last status read showed busy, and when that was. */
    private int saidBusy;

    private final long[] saidBusyAt;

    public Sequencer(
            Controller controller,
            LinkContext bus,
            boolean mayBeNibbles,
            FaultLog faults,
            @Nullable StrobeSlips slips,
            InstructionSink listener) {
        this.slips = slips;
        int chips = bus.chips();
        Judge judge = bus.judge();
        this.controller = controller;
        this.faults = faults;
        this.listener = listener;
        busyWith = new int[chips];
        busySince = new long[chips];
        saidBusyAt = new long[chips];
        Arrays.fill(busyWith, -1);
        List<Condition> usual = List.of(Condition.ALWAYS, Condition.CLEAR, Condition.HOME, Condition.DATA);
        for (Condition when : Condition.values()) {
            executionTimes[when.ordinal()] = usual.contains(when) || BEFORE_A_COMMAND.contains(when)
                    ? judge.gauge(Rule.BUSY, when)
                    : judge.unused(Rule.BUSY);
        }
        partialWaits = new PartialWaits(
                usual.stream().map(when -> executionTimes[when.ordinal()]).toList(),
                executionTimes[Condition.DATA.ordinal()],
                mayBeNibbles,
                (bus.missing() & Selects.LINES) == 0);
        sleepWaits = new SleepWaits(judge);
        current.time = Long.MIN_VALUE;
        faults.follow(current, () -> {
            Instruction copy = current.copy();
            copy.stateAfter = controller.copy();
            return copy;
        });
    }

    public long count() {
        return current.number;
    }

    @Override
    public void accept(Transfer transfer) {
        boolean occupies = !transfer.isStatusRead() && !transfer.reset && !transfer.partial;
        if (occupies) {
            judgeWait(transfer);
        } else if (transfer.partial) {
            partialWaits.accept(transfer, faults.isInDoubt());
        }
        current.load(transfer);
        current.number++;
        controller.execute(current, faults);
        if (occupies && !current.data) {
            Condition busyCase = current.operation.busyCase();
            waitsForCommand = BEFORE_A_COMMAND.contains(busyCase);
            sleepWaits.executed(current, busyCase, faults.isInDoubt());
        }
        if (occupies && (saidBusy & current.chips) != 0) {
            judgeIgnoredPoll(Integer.numberOfTrailingZeros(saidBusy & current.chips));
        }
        saidBusy &= ~current.chips;
        if (current.busy) {
            saidBusy |= Integer.lowestOneBit(current.chips);
            saidBusyAt[Integer.numberOfTrailingZeros(current.chips)] = current.latch;
        }
        if (occupies || current.ready || current.reset) {
            int busyCase = occupies ? current.operation.busyCase().ordinal() : -1;
            // A loop costs more than its one round, so the first chip has none.
            int chip = Integer.numberOfTrailingZeros(current.chips);
            busyWith[chip] = busyCase;
            busySince[chip] = current.time;
            if ((current.chips & (current.chips - 1)) != 0) {
                shareWait(chip);
            }
        }
        announce();
    }

    @Override
    public void acceptRun(Transfer write, WriteRun run) {
        if (busyWith.length > 1 || write.partial) {
            TransferSink.super.acceptRun(write, run);
        } else if (!storeWhole(run)) {
            for (int i = 0; i < run.size; i++) {
                run.load(i, write);
                acceptAlike(write);
            }
        }
    }

    /** Returns false, and does nothing, if any of the run's writes is worth a look of its own. */
    private boolean storeWhole(WriteRun run) {
        Gauge wait = executionTimes[busyWith[0]];
        if (!listener.takesRuns()
                || waitsForCommand
                || faults.awaitsInstruction()
                || run.shortestCycle(current.time) < wait.uneventful()
                || !controller.store(current, run)) {
            return false;
        }
        wait.countUneventful(run.size);
        busySince[0] = current.time;
        faults.executed(current);
        listener.stored(current, run);
        if (slips != null) {
            slips.stored(run);
        }
        return true;
    }

    /** The write before it has left the one chip busy, and no poll to answer for. */
    private void acceptAlike(Transfer write) {
        judgeWait(write);
        Operation before = current.operation;
        current.start = write.start;
        current.latch = write.latch;
        current.time = write.time;
        current.value = write.value;
        current.number++;
        controller.execute(current, faults);
        busyWith[0] = current.operation.equals(before)
                ? busyWith[0]
                : current.operation.busyCase().ordinal();
        busySince[0] = current.time;
        announce();
    }

    private void announce() {
        faults.executed(current);
        listener.executed(current);
        if (slips != null) {
            slips.executed(current);
        }
    }

    @Override
    public void resetEnded(long time) {
        sleepWaits.resetEnded(time);
    }

    /** A driver may poll once and then wait. It has not waited if the poll lies far nearer to this access than to the last. */
    private void judgeIgnoredPoll(int chip) {
        long sincePoll = current.latch - saidBusyAt[chip];
        long usual = executionTimes[Condition.ALWAYS.ordinal()].limit().picos();
        long untilPoll = busyWith[chip] < 0 ? usual : saidBusyAt[chip] - busySince[chip];
        if (sincePoll < Math.min(untilPoll / 2, LONGEST_WAIT_AFTER_POLL)) {
            faults.report(
                    Findings.WRITE_WHILE_BUSY,
                    current,
                    () -> "only " + Times.duration((double) sincePoll) + " after a status read that showed busy");
        }
    }

    private void shareWait(int first) {
        for (int chip = first + 1; chip < busyWith.length; chip++) {
            if (Hex.bit(current.chips, chip)) {
                busyWith[chip] = busyWith[first];
                busySince[chip] = busySince[first];
            }
        }
    }

    /** One judgement for each transfer, by the chip that has the least slack. */
    private void judgeWait(Transfer transfer) {
        if (waitsForCommand && transfer.data) {
            return;
        }
        if (busyWith.length == 1 && busyWith[0] >= 0 && !faults.isInDoubt() && !current.supposed) {
            executionTimes[busyWith[0]].measure(busySince[0], transfer.latch, 0);
        } else {
            judgeWaitOfAny(transfer);
        }
    }

    private void judgeWaitOfAny(Transfer transfer) {
        Gauge tightest = null;
        long since = 0;
        for (int rest = transfer.chips; rest != 0; rest &= rest - 1) {
            int chip = Integer.numberOfTrailingZeros(rest);
            if (busyWith[chip] >= 0) {
                Gauge gauge = executionTimes[busyWith[chip]];
                if (tightest == null
                        || gauge.slack(busySince[chip], transfer.latch) < tightest.slack(since, transfer.latch)) {
                    tightest = gauge;
                    since = busySince[chip];
                }
            }
        }
        if (tightest != null && current.supposed) {
            tightest.atLeast(since, transfer.latch);
        } else if (tightest != null && faults.isInDoubt()) {
            tightest.measureInDoubt(since, transfer.latch);
        } else if (tightest != null) {
            tightest.measure(since, transfer.latch, 0);
        }
    }
}
