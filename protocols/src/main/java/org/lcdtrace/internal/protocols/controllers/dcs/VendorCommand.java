package org.lcdtrace.internal.protocols.controllers.dcs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** A command of one maker's own, or one that no datasheet lists. */
record VendorCommand(Row row) implements TableOperation {
    /** The codes from here on are each maker's own. */
    static final int FIRST_CODE = 0xB0;

    static final VendorCommand UNLISTED = new VendorCommand(Row.command(0, 0xFF, 0, "Unlisted command", code -> ""));

    /** Each line of a chip's file has a code in hex, or a range of them, and a name. */
    static Stream<VendorCommand> of(DcsChip chip) {
        return new String(SmallFiles.resource(VendorCommand.class, Labels.of(chip) + ".txt"), UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> {
                    int space = line.indexOf(' ');
                    return new VendorCommand(Row.command(
                            HexFormat.fromHexDigits(line, 0, 2),
                            HexFormat.fromHexDigits(line, space - 2, space),
                            0,
                            line.substring(space + 1),
                            code -> ""));
                });
    }

    @Override
    public Standing standing(Instruction instruction) {
        if (instruction.data || row.last() - row.first() < UNLISTED.row.last()) {
            return Standing.LISTED;
        }
        return instruction.value >= FIRST_CODE ? Standing.BORROWED : Standing.LACKED;
    }
}
