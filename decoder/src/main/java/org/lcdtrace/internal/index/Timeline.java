package org.lcdtrace.internal.index;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Sorted;

/**
 * A whole capture, indexed so that any moment can be reached quickly: about 25 bytes for each transfer, and a
 * snapshot of the emulator every few thousand, from which the rest is replayed. Instructions count from 1, and 0 is
 * the moment before the first.
 */
public final class Timeline implements Observer, AutoCloseable {
    private static final int SNAPSHOT_EVERY = 4096;

    /** A few hundred pixels down a column touch every page of a colour panel's RAM, and a snapshot then holds it all. */
    private static final int COLOUR_SNAPSHOT_EVERY = 65_536;

    public final EdgeStore edges = new EdgeStore();
    public final FaultIndex faults = new FaultIndex();

    /** The instructions that end a frame. */
    public final BitSet frameEnds = new BitSet();

    /** Every operation that occurs. */
    public final List<Operation> operations = new ArrayList<>();

    private final Traffic traffic = new Traffic(Integer.MAX_VALUE);
    private final List<Controller> snapshots = new ArrayList<>();
    private final Frames frames = new Frames(Long.MAX_VALUE, frame -> frameEnds.set((int) frame.last().number));
    private final IdentityHashMap<Operation, Byte> indexes = new IdentityHashMap<>();
    private byte[] operationIndexes = new byte[64];
    private byte[] payloads = new byte[64];
    private char[] characters = new char[64];
    private @Nullable Controller live;
    private int snapshotEvery = SNAPSHOT_EVERY;

    private final long most;
    private boolean cutShort;
    private int shown = Integer.MAX_VALUE;

    public Timeline() {
        this(Long.MAX_VALUE);
    }

    /** Indexes only so many instructions, and the edges up to them. */
    public Timeline(long most) {
        this.most = most;
    }

    @Override
    public void started(Controller emulator) {
        live = emulator;
        snapshotEvery = emulator.picture().isColour() ? COLOUR_SNAPSHOT_EVERY : SNAPSHOT_EVERY;
        snapshots.add(emulator.copy());
        frames.started(emulator);
    }

    @Override
    public void frameBegins() {
        if (traffic.size() < most) {
            frames.frameBegins();
        }
    }

    @Override
    public void executed(Instruction instruction) {
        if (traffic.size() >= most) {
            cutShort = true;
            return;
        }
        traffic.accept(instruction);
        int number = traffic.size();
        if (number == characters.length) {
            characters = Arrays.copyOf(characters, number + number / 2);
            payloads = Arrays.copyOf(payloads, characters.length);
            operationIndexes = Arrays.copyOf(operationIndexes, characters.length);
        }
        operationIndexes[number] = number > 1 && operation(number - 1).equals(instruction.operation)
                ? operationIndexes[number - 1]
                : indexOf(instruction.operation);
        payloads[number] = (byte) instruction.payload();
        characters[number] = (char) instruction.character;
        if (number % snapshotEvery == 0) {
            snapshots.add(requireNonNull(live).copy());
        }
        frames.executed(instruction);
    }

    private byte indexOf(Operation operation) {
        return indexes.computeIfAbsent(operation, added -> {
            operations.add(added);
            return (byte) (operations.size() - 1);
        });
    }

    @Override
    public void passed(ChangeBatch batch) {
        if (batch.size > 0 && (!cutShort || batch.times[0] <= time(size()))) {
            edges.add(batch);
        }
    }

    @Override
    public Consumer<Occurrence> occurrences() {
        return occurrence -> {
            Step instruction = occurrence.instruction();
            if (instruction == null ? !cutShort : instruction.number <= most) {
                faults.add(instruction == null ? size() : (int) instruction.number, occurrence);
            }
        };
    }

    @Override
    public boolean wantsHistograms() {
        return true;
    }

    @Override
    public void finished() {
        frames.finished();
        edges.flush();
    }

    public int size() {
        return Math.min(traffic.size(), shown);
    }

    /** From now on it ends with this instruction, as if it had indexed no more. */
    public void endAt(int number) {
        if (number < size()) {
            edges.endAt(time(number + 1));
            frameEnds.clear(number + 1, size() + 1);
            shown = number;
        }
    }

    public long time(int number) {
        return traffic.time(number - 1);
    }

    /** The last instruction that is complete at a time. */
    public int numberAt(long time) {
        return Sorted.countAtMost(traffic::time, size(), time);
    }

    public Operation operation(int number) {
        return operations.get(operationIndexes[number] & 0xFF);
    }

    public int payload(int number) {
        return payloads[number] & 0xFF;
    }

    /** The low 16 bits of the character that an instruction writes, or 0. */
    public int character(int number) {
        return characters[number];
    }

    /** Replays instructions from the first to the last, both included, and returns the emulator after them. */
    public Controller replay(int first, int last, Consumer<Instruction> consumer) {
        int snapshot = Math.min(Math.max(0, first - 1), last) / snapshotEvery;
        Controller emulator = snapshots.get(snapshot).copy();
        Instruction instruction = new Instruction();
        for (int number = snapshot * snapshotEvery + 1; number <= last; number++) {
            execute(number, emulator, instruction);
            if (number >= first) {
                consumer.accept(instruction);
            }
        }
        return emulator;
    }

    /** Loads an instruction, and executes it on an emulator that stands just before it. */
    public void execute(int number, Controller emulator, Instruction instruction) {
        instruction.number = number;
        emulator.execute(traffic.get(number - 1, instruction), Diagnostics.NONE);
    }

    public Controller stateAfter(int number) {
        return replay(number + 1, number, instruction -> {});
    }

    public Instruction instruction(int number) {
        List<Instruction> found = new ArrayList<>();
        replay(number, number, found::add);
        return found.get(0);
    }

    @Override
    public void close() {
        edges.close();
    }
}
