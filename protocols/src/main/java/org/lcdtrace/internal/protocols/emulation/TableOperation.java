package org.lcdtrace.internal.protocols.emulation;

import com.google.errorprone.annotations.Immutable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command whose parameters follow it. Each of them is an instruction of the same operation. */
public interface TableOperation extends Operation {
    /** Takes the parameters with the first lowest, or else the opcode. */
    @Immutable
    @FunctionalInterface
    interface Meaning {
        String of(long bytes);
    }

    /** A row of an instruction table, for the opcodes from first to last. */
    @Immutable
    record Row(Kind kind, int first, int last, int parameters, Meaning meaning) {
        public static Row command(int first, int last, int parameters, String title, Meaning meaning) {
            return new Row(new Kind(title, Role.COMMAND), first, last, parameters, meaning);
        }

        public static Row address(int first, int last, int parameters, String title, Meaning meaning) {
            return new Row(new Kind(title, Role.ADDRESS), first, last, parameters, meaning);
        }

        public static Row plain(int code, int parameters, String title) {
            return command(code, code, parameters, title, bytes -> "");
        }

        /** Two opcodes that differ in their lowest bit. */
        public static Row pair(int first, String title, String clear, String set) {
            return command(first, first + 1, 0, title, code -> (code & 1) == 0 ? clear : set);
        }
    }

    Row row();

    @Override
    default Kind kind() {
        return row().kind();
    }

    @Override
    default String fields(Instruction instruction) {
        return instruction.parameter == 0 ? "" : "parameter " + instruction.parameter;
    }

    @Override
    default String effect(Instruction instruction) {
        if (instruction.parameter == 0) {
            return instruction.awaitsMore ? "" : row().meaning().of(instruction.value);
        }
        return instruction.awaitsMore
                ? ""
                : row().meaning().of(row().parameters() == 0 ? instruction.opcode : instruction.parameters);
    }

    /** One of the parameters, counted from 0. */
    static int at(long bytes, int index) {
        return (int) (bytes >>> (Byte.SIZE * index)) & 0xFF;
    }

    /** The operation of each opcode, or null. Of two that share one, the later wins. */
    static <E extends TableOperation> List<@Nullable E> byOpcode(Stream<E> operations) {
        List<@Nullable E> table = new ArrayList<>(Collections.nCopies(1 << Byte.SIZE, null));
        operations.forEachOrdered(operation -> IntStream.rangeClosed(
                        operation.row().first(), operation.row().last())
                .forEach(code -> table.set(code, operation)));
        return table;
    }
}
