package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OFFSET;

import java.util.Collections;
import java.util.Comparator;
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

/** What detection should try for the SH1107, which it finds by way of the SSD1306. */
record SidewaysDetection(Chip chip) implements DetectionHints {
    @Override
    public Grammar grammar() {
        return new OledGrammar(chip.drivers());
    }

    /** The multiplex ratio gives the width, or else a whole frame, or else the offset that centres a narrow glass. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        SidewaysSigns signs = new SidewaysSigns(instructions);
        Box drawing = drawnArea(DrawingLog.of(instructions));
        int scanned = signs.setting(LAST_LINE) + 1;
        int offset = signs.setting(OFFSET);
        return setup.withPanel(Collections.max(
                setup.family().usualPanels(),
                Comparator.comparing((Panel panel) -> scanned < SidewaysWiring.SIDE && panel.width() == scanned)
                        .thenComparing(panel -> panel.width() == drawing.width() && panel.height() >= drawing.height())
                        .thenComparing(panel -> panel.width() >= drawing.width()
                                && offset == SidewaysWiring.SIDE - (SidewaysWiring.SIDE - panel.width()) / 2)));
    }

    /** The dots that are drawn in, leaving out a first clear of all of them. Rows as wide as the RAM may start anywhere, and wrap. */
    static Box drawnArea(DrawingLog log) {
        PlacedWrites all = log.writes(ScannedRam.STRIDE);
        int ram = SidewaysWiring.SIDE * SidewaysWiring.PAGES;
        boolean cleared =
                all.all().size() > ram && all.all().stream().limit(ram).allMatch(write -> write.value() == 0);
        PlacedWrites drawn = cleared ? all.from(ram) : all;
        int width = (int) drawn.columns().distinct().count();
        int rowStart = 0;
        for (DrawingLog.Run run : log.runs()) {
            int lastOfRow = run.length() < SidewaysWiring.SIDE
                    ? Instruction.NONE
                    : run.writes().get(SidewaysWiring.SIDE - 1).address();
            rowStart = lastOfRow < 0 ? rowStart : SidewaysWiring.wrap(lastOfRow + 1);
        }
        return new Box(
                width == SidewaysWiring.SIDE ? rowStart : drawn.extent().x(), 0, width, PageFrames.height(drawn));
    }
}
