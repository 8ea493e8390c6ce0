package org.lcdtrace.internal.protocols.controllers.pagemode;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.StateLine;

/** A chip's registers. One that the capture has not set is taken at its reset value after an init, and else at its usual one. */
public final class PageRegisters {
    private final Map<PageRegister, Integer> atReset;
    private final int[] known;
    private final int[] taken;
    private boolean fresh;
    final Set<PageRegister> wereReset = EnumSet.noneOf(PageRegister.class);
    final Set<PageRegister> justSet = EnumSet.noneOf(PageRegister.class);

    /** Takes each register that the chip has with its reset value, and those that a running display has otherwise. */
    public PageRegisters(Map<PageRegister, Integer> atReset, Map<PageRegister, Integer> usual) {
        this.atReset = new EnumMap<>(atReset);
        known = new int[PageRegister.values().length];
        taken = new int[known.length];
        Arrays.fill(known, Controller.UNKNOWN);
        atReset.forEach((register, value) -> taken[register.ordinal()] = usual.getOrDefault(register, value));
    }

    private PageRegisters(PageRegisters other) {
        atReset = other.atReset;
        known = other.known.clone();
        taken = other.taken.clone();
        fresh = other.fresh;
    }

    PageRegisters copy() {
        return new PageRegisters(this);
    }

    boolean has(PageRegister register) {
        return atReset.containsKey(register);
    }

    public int get(PageRegister register) {
        return taken[register.ordinal()];
    }

    public boolean isOn(PageRegister register) {
        return get(register) != 0;
    }

    public boolean isKnown(PageRegister register) {
        return known[register.ordinal()] != Controller.UNKNOWN;
    }

    public void set(PageRegister register, int value) {
        justSet.add(register);
        known[register.ordinal()] = value;
        taken[register.ordinal()] = value;
    }

    /** Changes only the guess at a register. */
    public void suppose(PageRegister register, int value) {
        taken[register.ordinal()] = isKnown(register) ? get(register) : value;
    }

    public void reset(PageRegister... registers) {
        Stream.of(registers).forEach(register -> set(register, atReset.getOrDefault(register, 0)));
        justSet.removeAll(List.of(registers));
        wereReset.addAll(List.of(registers));
    }

    void resetAll() {
        forget(PageRegister.RATIO, PageRegister.BIAS, PageRegister.CLOCK);
        atReset.forEach(this::set);
        justSet.clear();
        wereReset.addAll(List.of(PageRegister.values()));
        fresh = true;
    }

    /** Whether the capture has the chip's reset or its init. */
    public boolean isFresh() {
        return fresh;
    }

    void supposeReset() {
        atReset.forEach(this::suppose);
        fresh = true;
    }

    List<StateLine> listed() {
        return atReset.keySet().stream()
                .map(register -> StateLine.number(register.title, known[register.ordinal()]))
                .toList();
    }

    Optional<String> assumption() {
        String guessed = atReset.keySet().stream()
                .filter(register -> register.isTold && !isKnown(register))
                .map(register -> register.title + " " + get(register))
                .collect(joining(", "));
        return guessed.isEmpty()
                ? Optional.empty()
                : Optional.of("Settings that the capture does not show are taken to be "
                        + (fresh ? "as after a reset: " : "as usual: ") + guessed
                        + ". If your display looks different, capture from power-on.");
    }

    public void forget(PageRegister... registers) {
        for (PageRegister register : registers) {
            known[register.ordinal()] = Controller.UNKNOWN;
            taken[register.ordinal()] = 0;
            wereReset.add(register);
        }
    }
}
