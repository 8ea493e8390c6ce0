package org.lcdtrace.internal.protocols.emulation;

import static org.lcdtrace.internal.protocols.emulation.Controller.UNKNOWN;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a chip's registers hold: for each its value, whether the capture shows that, and the command that set it. */
public final class Registers {
    private final RegisterSet set;
    private final int[] values;
    private final int[] unknownBits;

    /** What each is taken to hold while any of its bits is unknown. */
    private final int[] supposed;

    private final @Nullable Instruction[] setters;
    private boolean fresh;

    public Registers(RegisterSet set) {
        this(set, set.size());
    }

    /** Makes room for so many keys. One that the set lacks reads as 0, and as not known. */
    public Registers(RegisterSet set, int keys) {
        this.set = set;
        values = new int[Math.max(keys, set.size())];
        unknownBits = new int[values.length];
        supposed = new int[values.length];
        setters = new Instruction[values.length];
        Arrays.fill(unknownBits, -1);
        for (Register register : set.all) {
            unknownBits[register.ordinal()] = register.mask();
            supposed[register.ordinal()] = register.usual();
        }
    }

    private Registers(Registers other) {
        set = other.set;
        values = other.values.clone();
        unknownBits = other.unknownBits.clone();
        supposed = other.supposed.clone();
        setters = other.setters.clone();
        fresh = other.fresh;
    }

    public Registers copy() {
        return new Registers(this);
    }

    RegisterSet registerSet() {
        return set;
    }

    public boolean has(RegisterKey key) {
        return set.has(key);
    }

    /** Its value, or else what it is taken to hold, or else {@link Controller#UNKNOWN}. */
    public int get(RegisterKey key) {
        return isKnown(key) ? values[key.ordinal()] : supposed[key.ordinal()];
    }

    /** Its value if the capture shows that. */
    public int getOr(RegisterKey key, int otherwise) {
        return isKnown(key) ? values[key.ordinal()] : otherwise;
    }

    /** Its value with 0 for each bit that is unknown. */
    public int knownBits(RegisterKey key) {
        return values[key.ordinal()];
    }

    public boolean isOn(RegisterKey key) {
        return get(key) > 0;
    }

    public boolean isKnown(RegisterKey key) {
        return unknownBits[key.ordinal()] == 0;
    }

    public boolean differsFromReset(RegisterKey key) {
        return isKnown(key) && get(key) != set.get(key).reset();
    }

    /** Null if no command has set it since the last reset. */
    public @Nullable Instruction setter(RegisterKey key) {
        return setters[key.ordinal()];
    }

    /** For a change that no command is to blame for. */
    public void set(RegisterKey key, int value) {
        set(key, value, null);
    }

    /** The value may be {@link Controller#UNKNOWN}. The setter is kept, so it must be a copy. */
    public void set(RegisterKey key, int value, @Nullable Instruction setter) {
        values[key.ordinal()] = Math.max(value, 0);
        unknownBits[key.ordinal()] = value == UNKNOWN ? set.get(key).mask() : 0;
        setters[key.ordinal()] = setter;
    }

    /** Sets only some of its bits. It is known once all of them are. */
    public void setBits(RegisterKey key, int mask, int bits, @Nullable Instruction setter) {
        values[key.ordinal()] = (values[key.ordinal()] & ~mask) | bits;
        unknownBits[key.ordinal()] &= ~mask;
        setters[key.ordinal()] = setter;
    }

    /** Sets registers of one bit from a command's byte, from a bit downward. */
    public void setFlags(Instruction setter, int highestBit, RegisterKey... flags) {
        for (int i = 0; i < flags.length; i++) {
            set(flags[i], setter.value >> (highestBit - i) & 1, setter);
        }
    }

    /** Changes its value, or what it is taken to hold, as a step does. It stays as well known as it was. */
    public void move(RegisterKey key, int value) {
        (isKnown(key) ? values : supposed)[key.ordinal()] = value;
    }

    public void suppose(RegisterKey key, int value) {
        supposed[key.ordinal()] = value;
    }

    public void reset() {
        resetAllBut(List.of());
    }

    public void resetAllBut(List<Register> kept) {
        for (Register register : set.all) {
            if (kept.stream().noneMatch(one -> one.ordinal() == register.ordinal())) {
                set(register, register.reset());
            }
        }
        fresh = true;
    }

    /** Takes the chip to have just been reset, as it has if an init follows. A register with no usual value is left open. */
    public void supposeReset() {
        for (Register register : set.all) {
            if (register.usual() != UNKNOWN && register.reset() != UNKNOWN) {
                suppose(register, register.reset());
            }
        }
        fresh = true;
    }

    /** Whether the capture has the chip's reset or its init. */
    public boolean isFresh() {
        return fresh;
    }
}
