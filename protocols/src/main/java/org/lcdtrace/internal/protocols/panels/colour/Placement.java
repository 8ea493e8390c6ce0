package org.lcdtrace.internal.protocols.panels.colour;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * Where a glass lies on its chip's RAM, both seen upright.
 *
 * @param upright the MADCTL that draws it so
 */
record Placement(int ramWidth, int ramHeight, Box glass, int upright) {
    static final int MY = 0x80;
    static final int MX = 0x40;
    static final int MV = 0x20;

    static final ModuleOption<Integer> UPRIGHT = new ModuleOption<>(
            "upright",
            "HEX",
            "For a colour panel, the value of MADCTL (command 36) instead: 00, 40, 80 or C0.",
            List.of(),
            Placement::parse);

    private static int parse(String text) {
        if (!text.matches("(?i)(0x)?[048C]0")) {
            throw new InputException(PlainText.quote(text) + " is not one of 00, 40, 80, C0.");
        }
        return HexFormat.fromHexDigits(text, text.length() - 2, text.length());
    }

    /** The kinds on sale, the usual one first. Any other size lies in the middle of the RAM. */
    static List<Placement> of(Chip chip, Setup setup) {
        Panel panel = setup.panel();
        int upright = setup.option(UPRIGHT).orElse(upright(chip));
        List<GlassKind> onSale = GlassKind.of(panel);
        Stream<Placement> kinds = onSale.isEmpty()
                ? GlassKind.of(setup.family().usualPanels().get(0)).stream()
                        .map(kind -> inRamOf(kind, panel, chip).centred())
                : onSale.stream()
                        .map(kind -> inRamOf(kind, panel, chip)
                                .at(kind.get(GlassKind.Fact.COLUMN), kind.get(GlassKind.Fact.ROW)));
        List<Placement> all = kinds.map(kind -> kind.seenAt(upright))
                .filter(Placement::fitsRam)
                .toList();
        return setup.option(ModuleOption.OFFSET)
                .map(offset -> List.of(named(all, offset.get(0), offset.get(1))))
                .orElse(all);
    }

    private static Placement named(List<Placement> kinds, int x, int y) {
        List<Placement> moved = kinds.stream()
                .sorted(Comparator.comparingInt(kind -> Math.abs(kind.glass.x() - x) + Math.abs(kind.glass.y() - y)))
                .map(kind -> kind.at(x, y))
                .toList();
        return moved.stream()
                .filter(Placement::fitsRam)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--offset: from there the glass runs past the chip's RAM. Give a smaller one."));
    }

    private static Placement inRamOf(GlassKind kind, Panel panel, Chip chip) {
        return new Placement(
                kind.getOr(GlassKind.Fact.RAM_WIDTH, chip.ram().width()),
                kind.getOr(GlassKind.Fact.RAM_HEIGHT, chip.ram().height()),
                Box.spanning(0, panel.width() - 1, 0, panel.height() - 1),
                upright(chip));
    }

    /** The MADCTL that draws the chip's usual glass upright. */
    static int upright(Chip chip) {
        return parse(chip.line("upright").text());
    }

    private Placement centred() {
        return at((ramWidth - glass.width() + 1) / 2, (ramHeight - glass.height()) / 2);
    }

    private Placement at(int x, int y) {
        return new Placement(
                ramWidth, ramHeight, Box.spanning(x, x + glass.width() - 1, y, y + glass.height() - 1), upright);
    }

    private Placement seenAt(int other) {
        return new Placement(ramWidth, ramHeight, inRam(glass, other), other);
    }

    private boolean fitsRam() {
        return Box.spanning(0, ramWidth - 1, 0, ramHeight - 1).contains(glass);
    }

    /** MV exchanges x and y first, and then MX and MY mirror (ILI9341 p208). */
    int column(int x, int y, int madctl) {
        int column = (madctl & MV) == 0 ? x : y;
        return ((madctl ^ upright) & MX) == 0 ? column : ramWidth - 1 - column;
    }

    int row(int x, int y, int madctl) {
        int row = (madctl & MV) == 0 ? y : x;
        return ((madctl ^ upright) & MY) == 0 ? row : ramHeight - 1 - row;
    }

    Box inRam(Box window, int madctl) {
        int[] columns = {column(window.x(), window.y(), madctl), column(window.right(), window.bottom(), madctl)};
        int[] rows = {row(window.x(), window.y(), madctl), row(window.right(), window.bottom(), madctl)};
        return Box.spanning(
                Math.min(columns[0], columns[1]),
                Math.max(columns[0], columns[1]),
                Math.min(rows[0], rows[1]),
                Math.max(rows[0], rows[1]));
    }

    /** The window that covers the glass under a MADCTL. */
    Box addressed(int madctl) {
        Box mirrored = inRam(glass, madctl & ~MV);
        return (madctl & MV) == 0 ? mirrored : mirrored.transposed();
    }

    Box wholeRam(int madctl) {
        return (madctl & MV) == 0
                ? Box.spanning(0, ramWidth - 1, 0, ramHeight - 1)
                : Box.spanning(0, ramHeight - 1, 0, ramWidth - 1);
    }
}
