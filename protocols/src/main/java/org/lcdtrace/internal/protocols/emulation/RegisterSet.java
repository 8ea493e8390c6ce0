package org.lcdtrace.internal.protocols.emulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The registers of one kind of chip, in the order that they are shown. */
public final class RegisterSet {
    final List<Register> all = new ArrayList<>();

    private final List<@Nullable Register> byKey = new ArrayList<>();

    private final Map<String, List<Register>> byHeading = new LinkedHashMap<>();

    public RegisterSet() {}

    /** Starts with a relative's registers. */
    public RegisterSet(RegisterSet relative) {
        relative.all.forEach(this::add);
    }

    public Register add(Register register) {
        all.add(register);
        if (!byHeading.containsKey(register.heading())) {
            byHeading.put(register.heading(), new ArrayList<>());
        }
        requireNonNull(byHeading.get(register.heading())).add(register);
        while (size() <= register.ordinal()) {
            byKey.add(null);
        }
        byKey.set(register.ordinal(), register);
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

    /** Adds one that is yes or no, and that a reset clears. */
    public Register addFlag(String heading) {
        return add(new Register(size(), heading, "", 1, 0, 0, 0));
    }

    public Register addAddress(String heading, int hexDigits) {
        return add(new Register(size(), heading, "", -1, Controller.UNKNOWN, Controller.UNKNOWN, hexDigits));
    }

    public boolean has(RegisterKey key) {
        return key.ordinal() < size() && byKey.get(key.ordinal()) != null;
    }

    /** The set must have it. */
    public Register get(RegisterKey key) {
        return requireNonNull(byKey.get(key.ordinal()));
    }

    int size() {
        return byKey.size();
    }

    Map<String, List<Register>> byHeading() {
        return byHeading;
    }
}
