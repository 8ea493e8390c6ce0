package org.lcdtrace.internal.protocols.emulation;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.WriteRun;

/** A whole transfer and what the controller made of it. The pipeline reuses one instance; copy it to keep it. */
public final class Instruction extends Step {
    public static final int NONE = -1;

    private static final int BUSY_FLAG = 0x80;

    public Operation operation = CommonOperation.UNREADABLE;

    /** The location that it reads, writes or points to, or {@link #NONE} where there is none or it is unknown. */
    public int address = NONE;

    /** A parameter that came before it, or {@link #NONE}. */
    public int argument = NONE;

    /** For a byte that follows its command as a parameter, its place from 1; otherwise 0. */
    public int parameter;

    /** The first eight of those parameters so far, the first lowest. For a write, what its operation needs to describe it. */
    public long parameters;

    /** For a command and its parameters, the command's first byte. */
    public int opcode;

    /** Whether its command has more parameters to come. */
    public boolean awaitsMore;

    /** The code point of the character that it puts in a cell, or 0. */
    public int character;

    /** For a status read, whether the chip said that it is ready. */
    public boolean ready;

    /** For a status read, whether its busy flag was seen to be set. */
    public boolean busy;

    /** For a write, whether its place is known to lie past the end of the RAM or of its row. */
    public boolean offRam;

    /** Whether it brought the RAM to a glass that changes only when it is told to. */
    public boolean refreshes;

    /** The emulator just after it. Only the instructions of listed faults have it. */
    public @Nullable Controller stateAfter;

    @Override
    public Instruction copy() {
        Instruction copy = new Instruction();
        copy.load(this);
        copy.number = number;
        copy.operation = operation;
        copy.address = address;
        copy.argument = argument;
        copy.character = character;
        copy.opcode = opcode;
        copy.parameter = parameter;
        copy.parameters = parameters;
        copy.awaitsMore = awaitsMore;
        copy.ready = ready;
        copy.busy = busy;
        copy.offRam = offRam;
        copy.refreshes = refreshes;
        return copy;
    }

    /** A copy of an instruction that is still executing, and so has not been named yet. */
    public Instruction copyAs(Operation name) {
        Instruction copy = copy();
        copy.operation = name;
        return copy;
    }

    /** Turns a write into the next, which is at this index of a run that has its address. */
    public void stepTo(WriteRun run, int index) {
        run.load(index, this);
        number++;
        address = run.addresses[index];
        offRam = address == NONE;
    }

    /** Takes a status byte whose bit 7 is the busy flag. Other bits may also say that the chip is not ready. */
    public void takeStatus(int notReadyBits) {
        busy = (value & ~unknown & BUSY_FLAG) != 0;
        ready = ((value | unknown) & (BUSY_FLAG | notReadyBits)) == 0;
    }

    /** The byte that it stores or fetches, which for some instructions came as a parameter. */
    public int payload() {
        return data || argument == NONE ? value : argument & 0xFF;
    }

    /** Two hex digits, with ? for one that is not fully known. */
    public String hex() {
        if (reset) {
            return "--";
        }
        String digits = Hex.of(value, 2);
        if (unknown == 0) {
            return digits;
        }
        return ((unknown & 0xF0) == 0 ? digits.substring(0, 1) : "?")
                + ((unknown & 0xF) == 0 ? digits.substring(1) : "?");
    }

    /** The chips, counted from 1: "2" or "1+2". */
    public String chipNames() {
        if (chips == 1) {
            return "1";
        }
        StringJoiner names = new StringJoiner("+");
        for (int rest = chips; rest != 0; rest &= rest - 1) {
            names.add(Integer.toString(Integer.numberOfTrailingZeros(rest) + 1));
        }
        return names.toString();
    }

    /** What a status read says, or nothing where the capture does not show it. */
    public String statusInWords() {
        return ready ? "ready" : unknown == 0 ? "busy" : "";
    }

    public String fields() {
        return unknown == 0 ? operation.fields(this) : "";
    }

    public String effect() {
        String effect = operation.effect(this);
        return character == 0 ? effect : effect + " '" + Character.toString(character) + "'";
    }

    @Override
    public String describe() {
        String fields = fields();
        String effect = effect();
        return operation.title() + (fields.isEmpty() ? "" : " " + fields) + (effect.isEmpty() ? "" : ": " + effect);
    }
}
