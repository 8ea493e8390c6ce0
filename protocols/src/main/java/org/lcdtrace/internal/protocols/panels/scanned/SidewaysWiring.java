package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ADDRESSING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OFFSET;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;

/**
 * How a glass is attached to an SH1107, and what the chip is taken to hold if the capture begins after its init.
 *
 * @param mounting its first column is the one at the left edge while D3 and DC are 0
 * @param offset the parameter of D3
 * @param vertical whether the chip is in vertical addressing mode
 */
record SidewaysWiring(Mounting mounting, int offset, boolean vertical) implements ScanWiring {
    /** The RAM's width and height in dots. */
    static final int SIDE = 128;

    static final int PAGES = SIDE / Byte.SIZE;

    /** The kind on sale that the first drawing fills, or else the usual one. */
    static SidewaysWiring drivenBy(Setup setup, Function<ScanWiring, FirstDrawing> trial) {
        Panel panel = setup.panel();
        List<Mounting> onSale = GlassKind.of(panel).stream()
                .map(kind -> attached(setup, kind.get(GlassKind.Fact.COLUMN), kind.getOr(GlassKind.Fact.TURNED, 0)))
                .toList();
        Mounting usual = onSale.isEmpty() ? attached(setup, (SIDE - panel.width()) / 2, 0) : onSale.get(0);
        int usualOffset = wrap(-usual.firstColumn());
        FirstDrawing start = trial.apply(new SidewaysWiring(usual, usualOffset, false));
        boolean vertical = new SidewaysSigns(start.instructions()).drawsDownColumns();
        if (vertical) {
            start = trial.apply(new SidewaysWiring(usual, usualOffset, true));
        }
        Box drawing = SidewaysDetection.drawnArea(start.log());
        Registers registers = start.registers();
        boolean fills = drawing.width() == panel.width();
        int needed = wrap(drawing.x() - registers.get(OFFSET));
        Optional<Mounting> filled = onSale.stream()
                .filter(kind -> fills && kind.firstColumn() == needed)
                .findFirst();
        Mounting kind = filled.orElse(usual);
        int offset = wrap((fills ? drawing.x() : 0) - kind.firstColumn());
        if (setup.option(ModuleOption.OFFSET).isPresent()) {
            return new SidewaysWiring(kind, offset, vertical);
        }
        // u8g2 keeps its columns and pages when it turns the picture, also on a glass that is off the middle.
        boolean keepsColumns = filled.isPresent() && registers.get(MIRROR_Y) != kind.scan();
        boolean keepsPages = drawing.height() <= panel.height() && registers.get(MIRROR_X) != kind.remap();
        return new SidewaysWiring(
                new Mounting(
                        panel,
                        keepsColumns ? wrap(-panel.width() - needed) : kind.firstColumn(),
                        keepsPages ? SIDE - panel.height() : 0,
                        kind.remap(),
                        kind.scan()),
                offset,
                vertical);
    }

    private static Mounting attached(Setup setup, int column, int turned) {
        List<Integer> offset = setup.option(ModuleOption.OFFSET).orElse(List.of(column, 0));
        List<Integer> upright = setup.option(Mounting.UPRIGHT).orElse(List.of(turned, turned));
        return new Mounting(setup.panel(), wrap(offset.get(0)), wrap(offset.get(1)), upright.get(0), upright.get(1));
    }

    static int wrap(int line) {
        return line & (SIDE - 1);
    }

    /** The scan line at a column of the glass, which is dark from the multiplex ratio on. */
    private int line(int x, Registers registers) {
        int pad = mounting.firstColumn() + x;
        return wrap((registers.get(MIRROR_Y) == mounting.scan() ? pad : -1 - pad) + registers.get(OFFSET));
    }

    @Override
    public int scannedRow(int y, Registers registers) {
        int pad = mounting.firstRow() + y;
        return wrap(registers.get(MIRROR_X) == mounting.remap() ? pad : -1 - pad);
    }

    /** The start line moves the columns instead. */
    @Override
    public int ramRow(int y, Registers registers) {
        return scannedRow(y, registers);
    }

    @Override
    public int ramColumn(int x, Registers registers) {
        return wrap(line(x, registers) + registers.get(START_ROW));
    }

    @Override
    public boolean isScanned(int x, Registers registers) {
        return line(x, registers) <= registers.get(LAST_LINE);
    }

    /** The column that a driver has to start its rows at. */
    int firstShown(Registers registers) {
        return ramColumn(
                registers.get(MIRROR_Y) == mounting.scan()
                        ? 0
                        : mounting.panel().width() - 1,
                registers);
    }

    @Override
    public boolean wrapsOnGlass(Registers registers) {
        return firstShown(registers) + mounting.panel().width() > SIDE;
    }

    @Override
    public void supposeUsual(Registers registers) {
        ScanWiring.super.supposeUsual(registers);
        registers.suppose(OFFSET, offset);
        registers.suppose(ADDRESSING, vertical ? 1 : 0);
    }
}
