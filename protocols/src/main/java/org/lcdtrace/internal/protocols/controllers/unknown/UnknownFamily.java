package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.GuessingFamily;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.traces.rows.Recording;

/** Any display that no emulator covers. */
public final class UnknownFamily implements GuessingFamily, DetectionHints {
    static final ModuleOption<String> PACKING = new ModuleOption<>(
            "packing",
            "NAME",
            "How an unknown chip's bytes hold its dots. Guessed if left out.",
            Packing::names,
            UnknownFamily::packing,
            false);

    private static final int MOST_TRANSFERS = 1 << 20;
    private static final int LONGEST_SIDE = 2048;

    private static String packing(String text) {
        String name = text.toLowerCase(Locale.ROOT);
        NamedPacking.parse(name);
        return name;
    }

    @Override
    public String name() {
        return "unknown";
    }

    @Override
    public boolean isKnown() {
        return false;
    }

    @Override
    public List<String> timingTables() {
        return List.of(name());
    }

    @Override
    public List<Panel> usualPanels() {
        return List.of(new Panel(this, 0, 0));
    }

    @Override
    public boolean supports(int width, int height) {
        return Math.min(width, height) > 0 && Math.max(width, height) <= LONGEST_SIDE;
    }

    @Override
    public String sizes() {
        return "any up to " + LONGEST_SIDE + "x" + LONGEST_SIDE;
    }

    @Override
    public List<BusType> buses() {
        return UnknownBuses.ALL;
    }

    @Override
    public List<ModuleOption<?>> options() {
        return List.of(PACKING, ModuleOption.I2C_ADDRESS);
    }

    @Override
    public Map<String, String> optionsToReproduce(Setup setup) {
        return setup.options();
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return guess(setup, ahead.apply(MOST_TRANSFERS)).newController();
    }

    private static Guess guess(Setup setup, Traffic traffic) {
        return Guess.of(
                traffic,
                new PictureOptions(
                        setup.panel().width(),
                        setup.panel().height(),
                        setup.option(PACKING).orElse(null),
                        UnknownBuses.hasClasses(setup)));
    }

    @Override
    public Look look(Setup setup, Recording pins) {
        Traffic traffic = new PreparedBus(setup, pins, 0).lookAhead(MOST_TRANSFERS, Diagnostics.NONE);
        Guess guess = guess(setup, traffic);
        Transfer transfer = new Transfer();
        boolean both = IntStream.range(0, traffic.size())
                        .anyMatch(i -> traffic.get(i, transfer).isCommand())
                && IntStream.range(0, traffic.size())
                        .anyMatch(i -> traffic.get(i, transfer).isDataWrite());
        return new Look(
                guess.isPicture()
                        ? setup.withPanel(guess.width(), guess.height()).withOption(PACKING, guess.packing())
                        : setup,
                traffic.size(),
                both,
                guess.looksLikeADisplay(),
                guess.runnersUp());
    }

    @Override
    public DetectionHints detection() {
        return this;
    }

    /** No byte is likelier than another. */
    @Override
    public Grammar grammar() {
        return new Grammar() {
            @Override
            protected void command(int value, boolean narrow) {}

            @Override
            protected void data(int value) {}
        };
    }

    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return setup;
    }
}
