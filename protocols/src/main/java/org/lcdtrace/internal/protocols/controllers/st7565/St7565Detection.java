package org.lcdtrace.internal.protocols.controllers.st7565;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGrammar;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageWrites;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;

/** What detection should try for the ST7565 and its relatives. */
final class St7565Detection implements DetectionHints {
    private static final int USUAL_WIDTH = 128;
    private static final int NARROWEST = 64;
    private static final int TALLEST = 64;

    @Override
    public Grammar grammar() {
        return new PageGrammar<St7565Operation>() {
            @Override
            protected @Nullable St7565Operation decode(int code) {
                return (code == St7565Operation.ADVANCED.row().first() ? St7565Chip.UC1701 : St7565Chip.ST7565)
                        .decode(code);
            }

            @Override
            protected double weigh(St7565Operation operation, int value) {
                if (operation == St7565Operation.PAGE) {
                    paged(value);
                }
                if (operation == St7565Operation.COLUMN_HIGH) {
                    positioned();
                }
                return switch (operation) {
                    case COLUMN_LOW -> value == 0 || value == 4 ? 0.5 : -0.3;
                    case COLUMN_HIGH -> value <= 0x18 ? 0 : -4;
                    case PAGE -> 0.5;
                    case START_LINE -> value == 0x40 ? 1 : value % Byte.SIZE == 0 ? -1 : -3;
                    case POWER -> value == 0x2F ? 6 : 0;
                    case RATIO -> value == 0x20 ? -1 : 2;
                    case VOLUME -> value < 0x40 ? 2 : -4;
                    case RESET, BIAS, BOOSTER, ADVANCED -> 5;
                    case DISPLAY, ADC, ALL_ON, INVERSE -> 2;
                    case SCAN -> value % Byte.SIZE == 0 ? 2 : -3;
                    default -> -2;
                };
            }
        };
    }

    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        boolean advanced = instructions.stream()
                .anyMatch(instruction -> instruction.isCommand()
                        && instruction.parameter == 0
                        && instruction.value == St7565Operation.ADVANCED.row().first());
        return advanced
                ? setup.withPanel(new Panel(St7565Family.ALL.get(St7565Chip.UC1701.ordinal()), USUAL_WIDTH, TALLEST))
                : setup;
    }

    /** A whole frame gives the size, if an init comes before it or it is drawn again. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        PageWrites all = PageWrites.among(instructions);
        PageWrites drawing = all.drawing();
        PageWrites writes = drawing.frame().isPresent() ? drawing : all;
        boolean whole = all.startOver()
                || instructions.stream().anyMatch(instruction -> instruction.operation == St7565Operation.POWER);
        return writes.frame()
                .filter(frame ->
                        whole && frame.width() >= NARROWEST && frame.height() >= TALLEST / 2 && frame.pages() % 2 == 0)
                .map(frame -> setup.withPanel(width(frame, writes), frame.height()))
                .orElseGet(() -> setup.withPanel(
                        USUAL_WIDTH,
                        writes.startOver() && writes.pages() * Byte.SIZE == TALLEST / 2 ? TALLEST / 2 : TALLEST));
    }

    /** Drivers of the usual glass often send the spare columns too, so a wider one of that height must have dots in them. */
    private static int width(PageWrites.Frame frame, PageWrites writes) {
        if (frame.width() > USUAL_WIDTH) {
            boolean wide = frame.width() == St7565Chip.COLUMNS
                    && (frame.height() < TALLEST || writes.litWidth() > USUAL_WIDTH + 1);
            return wide ? St7565Chip.COLUMNS : USUAL_WIDTH;
        }
        return St7565Family.ALL.stream()
                .flatMap(family -> family.usualPanels().stream())
                .filter(frame::isAsWideAs)
                .mapToInt(Panel::width)
                .findFirst()
                .orElse(frame.width());
    }
}
