package org.lcdtrace.internal.protocols.controllers.st7565;

import java.util.List;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageWrites;
import org.lcdtrace.internal.protocols.controllers.pagemode.RamOperation;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** Works out how the glass is attached from the first drawing, which is taken to be right for it. */
final class St7565Start {
    private St7565Start() {}

    static PageGlass glass(St7565Chip chip, Setup setup, Traffic ahead) {
        int width = setup.panel().width();
        St7565 trial = new St7565(chip, setup, new PageGlass(setup.panel(), 0, 0, 0));
        Instruction instruction = new Instruction();
        List<Integer> directions = List.of();
        int wholeRowFrom = Controller.UNKNOWN;
        int lastDrawn = 0;
        int run = 0;
        int runStart = 0;
        for (int i = 0; i < ahead.size(); i++) {

            trial.execute(ahead.get(i, instruction), Diagnostics.NONE);
            boolean write = instruction.operation == RamOperation.WRITE && instruction.address >= 0;
            boolean wholeRow = run == width || run == PageWrites.inTiles(width);
            wholeRowFrom = !write && wholeRow && wholeRowFrom < 0 ? runStart : wholeRowFrom;
            runStart = write && run == 0 ? (int) instruction.parameters : runStart;
            run = write ? run + 1 : 0;
            if (write && instruction.value != 0) {
                directions = directions.isEmpty() ? directions(trial) : directions;
                lastDrawn = directions.equals(directions(trial))
                        ? Math.max(lastDrawn, (int) instruction.parameters)
                        : lastDrawn;
            }
        }
        directions = directions.isEmpty() ? directions(trial) : directions;
        int first = wholeRowFrom >= 0 ? wholeRowFrom : Math.max(0, lastDrawn + 1 - width);
        return new PageGlass(setup.panel(), first, directions.get(0), directions.get(1))
                .withOptions(setup, St7565Chip.COLUMNS);
    }

    private static List<Integer> directions(St7565 trial) {
        return List.of(trial.direction(PageRegister.REMAP), trial.direction(PageRegister.SCAN));
    }
}
