package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.POWER;

import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.DrawingLog;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.PlacedWrites;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.SentCommand;

/** What detection should try for the ST7565 and its relatives. */
final class LcdDetection implements DetectionHints {
    private static final int USUAL_WIDTH = 128;
    private static final int NARROWEST = 64;
    private static final int TALLEST = 64;

    private final Chip chip;

    LcdDetection(Chip chip) {
        this.chip = chip;
    }

    @Override
    public Grammar grammar() {
        return new PageGrammar(chip.drivers());
    }

    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        ScannedFamily relative = ScannedFamily.named("uc1701");
        return SentCommand.among(instructions, false).stream().anyMatch(relative.chip()::isSignedBy)
                ? setup.withPanel(new Panel(relative, USUAL_WIDTH, TALLEST))
                : setup;
    }

    /** A whole frame gives the size, if an init comes before it or it is drawn again. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        PlacedWrites all = PageFrames.writes(DrawingLog.of(instructions));
        PlacedWrites drawing = PageFrames.latestDrawing(all);
        PlacedWrites writes = PageFrames.frame(drawing).isPresent() ? drawing : all;
        boolean whole = all.startOver()
                || instructions.stream()
                        .anyMatch(one -> one.operation instanceof CommandRow command && command.sets(POWER));
        return PageFrames.frame(writes)
                .filter(frame -> whole
                        && frame.width() >= NARROWEST
                        && frame.height() % (2 * Byte.SIZE) == 0
                        && frame.height() >= TALLEST / 2)
                .map(frame -> setup.withPanel(width(frame, writes), frame.height()))
                .orElseGet(() -> setup.withPanel(USUAL_WIDTH, PageFrames.rowsDrawn(writes)));
    }

    /** Drivers of the usual glass often send the spare columns too, so a wider one of that height must have dots in them. */
    private int width(Box frame, PlacedWrites writes) {
        if (frame.width() > USUAL_WIDTH) {
            boolean wide = frame.width() == chip.ram().width()
                    && (frame.height() < TALLEST || writes.lit().extent().width() > USUAL_WIDTH + 1);
            return wide ? chip.ram().width() : USUAL_WIDTH;
        }
        return ScannedFamily.ALL.stream()
                .filter(family -> family.chip().drivers().equals(chip.drivers()))
                .flatMap(family -> family.usualPanels().stream())
                .filter(panel -> PageFrames.isAsWide(frame, panel))
                .mapToInt(Panel::width)
                .findFirst()
                .orElse(frame.width());
    }
}
