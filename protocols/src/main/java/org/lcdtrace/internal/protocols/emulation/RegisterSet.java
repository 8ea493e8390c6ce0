package org.lcdtrace.internal.protocols.emulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The registers of one kind of chip, in the order that they are shown. */
public final class RegisterSet {
    final List<Register> all = new ArrayList<>();

    /** By key, and 0 for a key that has no register. */
    private int[] masks = new int[0];

    public RegisterSet() {}

    /** Starts with a relative's registers. */
    public RegisterSet(RegisterSet relative) {
        relative.all.forEach(this::add);
    }

    public Register add(Register register) {
        all.add(register);
        masks = Arrays.copyOf(masks, Math.max(size(), register.ordinal() + 1));
        masks[register.ordinal()] = register.mask();
        return register;
    }

    /** Adds one of which a reset tells nothing. */
    public Register add(String heading, String name) {
        return add(heading, name, Controller.UNKNOWN);
    }

    public Register add(String heading, String name, int reset) {
        return add(heading, name, reset, Controller.UNKNOWN);
    }

    public Register add(String heading, String name, int reset, int usual) {
        return add(new Register(size(), heading, name, -1, reset, usual, 0));
    }

    public Register addAddress(String heading, int hexDigits) {
        return add(new Register(size(), heading, "", -1, Controller.UNKNOWN, Controller.UNKNOWN, hexDigits));
    }

    public boolean has(RegisterKey key) {
        return key.ordinal() < size() && mask(key) != 0;
    }

    /** The bits that a register has. */
    public int mask(RegisterKey key) {
        return masks[key.ordinal()];
    }

    int size() {
        return masks.length;
    }
}
