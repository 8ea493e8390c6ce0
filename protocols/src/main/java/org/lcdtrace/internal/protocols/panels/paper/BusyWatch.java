package org.lcdtrace.internal.protocols.panels.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.time.Times;

/** Watches BUSY for commands that come too soon, and times each refresh. An emulator of its own tells what the bytes do. */
final class BusyWatch implements TransferSink {

    private static final int LISTED_REFRESHES = 50;
    private static final long NEVER = Long.MIN_VALUE;

    private record Edge(long time, boolean active) {}

    private final Controller chip;
    private final boolean busyIsHigh;
    private final boolean onlyARefreshForbids;
    private final boolean seesBusy;
    private final PaperWaits waits;
    private final Diagnostics diagnostics;
    private final TransferSink sink;
    private final Instruction instruction = new Instruction();

    /** The link lags behind the rows, so edges wait here for the transfers before them. */
    private final Deque<Edge> edges = new ArrayDeque<>();

    private final List<String> times = new ArrayList<>();
    private boolean lastRowActive = true;

    /** A line that has never been idle may be loose, so it counts as active only from an edge on. */
    private long activeSince = NEVER;

    private boolean reported;
    private long refreshAt = NEVER;
    private long timed;

    private BusyWatch(PaperFamily family, Setup setup, LinkContext context, TransferSink sink) {
        chip = family.create(setup).withoutGlass();
        busyIsHigh = family.chip().has("busy", "high");
        onlyARefreshForbids = family.chip().has("busy", "refresh-only");
        seesBusy = Pin.BUSY.in(setup.probed());
        waits = new PaperWaits(context.judge(), seesBusy);
        diagnostics = context.diagnostics();
        this.sink = sink;
    }

    static LinkStack around(Setup setup, LinkStack stack) {
        if (setup.isPartial() || !(setup.family() instanceof PaperFamily family)) {
            return stack;
        }
        return (context, sink) -> {
            if (!Pin.BUSY.in(setup.probed()) && context.judge().table().limits().isEmpty()) {
                return stack.connect(context, sink);
            }
            BusyWatch watch = new BusyWatch(family, setup, context, sink);
            Link link = stack.connect(context, watch);
            return new Link() {
                @Override
                public void accept(ChangeBatch batch) {
                    watch.scan(batch);
                    link.accept(batch);
                }

                @Override
                public void finish(long end) {
                    link.finish(end);
                    watch.finish();
                }
            };
        };
    }

    private void scan(ChangeBatch batch) {
        for (int i = 0; seesBusy && i < batch.size; i++) {
            long state = batch.states[i];
            boolean active =
                    Pin.BUSY.in(ChangeBatch.levels(state)) == busyIsHigh && !Pin.BUSY.in(ChangeBatch.unknown(state));
            if (active != lastRowActive) {
                lastRowActive = active;
                edges.add(new Edge(batch.times[i], active));
            }
        }
    }

    private void reach(long time) {
        while (!edges.isEmpty() && edges.getFirst().time < time) {
            Edge edge = edges.removeFirst();
            if (!edge.active && activeSince != NEVER && refreshAt != NEVER) {
                if (timed++ < LISTED_REFRESHES) {
                    times.add(Times.duration((double) (edge.time - refreshAt)) + " from " + Times.moment(refreshAt));
                }
                refreshAt = NEVER;
            }
            activeSince = edge.active ? edge.time : NEVER;
            reported = false;
        }
    }

    @Override
    public void accept(Transfer transfer) {
        reach(transfer.start);
        instruction.load(transfer);
        chip.execute(instruction, Diagnostics.NONE);
        waits.executed(instruction, activeSince);
        if (transfer.reset) {
            refreshAt = NEVER;
        } else if (instruction.operation instanceof CommandRow row) {
            boolean forbids = activeSince != NEVER && (refreshAt != NEVER || !onlyARefreshForbids);
            if (transfer.isCommand() && forbids && !reported && !row.does(Action.WHILE_BUSY)) {
                report(transfer);
            }
            refreshAt = refreshAt == NEVER && instruction.refreshes ? transfer.time : refreshAt;
        }
        sink.accept(transfer);
    }

    private void report(Transfer command) {
        reported = true;
        String detail = "command " + instruction.hex() + " is sent while BUSY is active, "
                + Times.duration((double) (command.start - activeSince)) + " after the chip became busy";
        diagnostics.report(
                ChipFindings.COMMAND_WHILE_BUSY.advising("Wait until BUSY is " + (busyIsHigh ? "low" : "high")
                        + " before the next command. Check the polarity that the driver waits for, and its timeout."),
                command.start,
                command.time,
                Pin.BUSY.mask(),
                () -> detail);
    }

    @Override
    public void resetEnded(long time) {
        sink.resetEnded(time);
    }

    private void finish() {
        reach(Long.MAX_VALUE);
        if (timed > 0) {
            diagnostics.note("Each refresh, until BUSY ends: " + String.join(", ", times)
                    + (timed > times.size() ? " and " + (timed - times.size()) + " more." : "."));
        }
    }
}
