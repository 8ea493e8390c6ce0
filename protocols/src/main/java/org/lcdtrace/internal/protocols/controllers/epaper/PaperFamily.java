package org.lcdtrace.internal.protocols.controllers.epaper;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.adapter.Replies;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.link.Reply;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.SpiBus;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** E-paper modules. A size is given as the RAM has it, with the sources across. */
public final class PaperFamily implements Family, DetectionHints {
    private static final PaperFamily SSD1680 = new PaperFamily("ssd1680", 176, Paper.MOST_ROWS, true);
    private static final PaperFamily SSD1681 = new PaperFamily("ssd1681", 200, 200, true);

    public static final List<PaperFamily> ALL =
            List.of(SSD1680, SSD1681, new PaperFamily("uc8151", Uc8151.COLUMNS, Paper.MOST_ROWS, false));

    private static final BusPin BUSY = BusPin.optional(PinLabel.of(Pin.BUSY, "BSY"));
    private static final List<BusType> BUSES =
            List.of(SpiBus.FOUR_WIRE.with(BUSY, BusyWatch::around), SpiBus.NINE_BIT.with(BUSY, BusyWatch::around));

    private final String name;
    private final int columns;
    private final int rows;
    private final boolean solomon;

    private PaperFamily(String name, int columns, int rows, boolean solomon) {
        this.name = name;
        this.columns = columns;
        this.rows = rows;
        this.solomon = solomon;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> timingTables() {
        return List.of(name);
    }

    @Override
    public boolean supports(int width, int height) {
        return width > 0 && width <= columns && height > 0 && height <= rows;
    }

    @Override
    public String sizes() {
        return "up to " + columns + "x" + rows + ", the shorter side first";
    }

    @Override
    public List<BusType> buses() {
        return BUSES;
    }

    @Override
    public boolean isSearched(BusType bus) {
        return !equals(SSD1681);
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return emulator(setup);
    }

    Paper<?> emulator(Setup setup) {
        return solomon ? new Ssd168x(setup, columns, rows) : new Uc8151(setup);
    }

    boolean busyIsHigh() {
        return solomon;
    }

    private List<? extends @Nullable PaperOperation> table() {
        return solomon ? SsdOperation.BY_OPCODE : UcOperation.BY_OPCODE;
    }

    @Override
    public Replies replies(int wordBits) {
        return command -> {
            PaperOperation operation = table().get(command);
            return operation != null && operation.isRead()
                    ? new Reply(0, operation.row().parameters(), Reply.Kind.STATUS)
                    : null;
        };
    }

    @Override
    public DetectionHints detection() {
        return this;
    }

    @Override
    public Grammar grammar() {
        return new PaperGrammar(table());
    }

    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        PaperSizes sizes = new PaperSizes(instructions);
        boolean square = solomon
                && (sizes.hasWindowBeyond(SSD1680.columns) || sizes.scansOrFills(SSD1681.columns, SSD1681.rows));
        return square ? setup.withPanel(SSD1681.usualPanels().get(0)) : setup;
    }

    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return setup.withPanel(new PaperSizes(instructions).best(this));
    }
}
