package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.TableOperation;

/**
 * A command as the bus shows it, whatever the chip.
 *
 * @param parameters the first eight, with the first lowest
 */
record Sent(int opcode, int count, long parameters) {
    private static final int WINDOW_BYTES = 4;

    /** The commands among some writes, without their pixels. */
    static List<Sent> among(List<Instruction> instructions) {
        Collector collector = new Collector();
        instructions.forEach(collector::add);
        return collector.commands();
    }

    /** Whether each parameter takes 16 clocks, as it does behind the shift registers of a Raspberry Pi board. */
    static boolean arePadded(List<Sent> commands) {
        return commands.stream().anyMatch(one -> one.isWindow() && one.isPadded())
                && commands.stream().noneMatch(one -> one.isWindow() && one.count == WINDOW_BYTES);
    }

    private boolean isWindow() {
        return opcode == DcsOperation.COLUMNS.row().first()
                || opcode == DcsOperation.ROWS.row().first();
    }

    /** Whether it is a window, a format or a rotation with a zero or a copy before each parameter. */
    boolean isPadded() {
        boolean single = opcode == DcsOperation.FORMAT.row().first()
                || opcode == DcsOperation.ACCESS.row().first();
        return (isWindow() ? count == 2 * WINDOW_BYTES : (single && count == 2))
                && IntStream.range(0, count / 2).allMatch(i -> at(2 * i) == 0 || at(2 * i) == at(2 * i + 1));
    }

    private int at(int index) {
        return TableOperation.at(parameters, index);
    }

    Sent unpadded() {
        long low = 0;
        for (int i = 0; i < Long.BYTES / 2; i++) {
            low |= (long) at(2 * i + 1) << (Byte.SIZE * i);
        }
        return new Sent(opcode, count / 2, low);
    }

    /** Gathers commands from instructions that may be reused. */
    static final class Collector {
        private final List<Sent> commands = new ArrayList<>();
        private int opcode = Controller.UNKNOWN;
        private int count;
        private long parameters;

        void add(Instruction instruction) {
            if (instruction.isCommand()) {
                close();
                opcode = instruction.value;
            } else if (instruction.isDataWrite()) {
                parameters |= count < Long.BYTES ? (long) instruction.value << (Byte.SIZE * count) : 0;
                count++;
            }
        }

        private void close() {
            if (opcode != Controller.UNKNOWN) {
                commands.add(new Sent(opcode, count, parameters));
            }
            opcode = Controller.UNKNOWN;
            count = 0;
            parameters = 0;
        }

        /** The last is left out if it is a window, since the end of the traffic may have cut it. */
        List<Sent> commands() {
            if (!new Sent(opcode, count, parameters).isWindow()) {
                close();
            }
            return commands;
        }
    }
}
