package org.lcdtrace.internal.listing;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.traces.text.PlainText;

/** Folds a command with its parameters into one line, and so a run of data bytes with the status polls between them. */
public final class Folding implements Listing {
    private static final int SHOWN_BYTES = 8;
    private static final int LONGEST_TEXT = 40;
    private static final int PARAMETERS_BESIDE_TITLE = 4;
    private static final String CUT_SHORT = "cut short";

    private final Consumer<Fold> out;
    private final boolean raw;
    private final int shownParameters;
    private final StringBuilder bytes = new StringBuilder();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Instruction first;
    /** A command that waits for its parameters, and what it means with those so far. */
    private @Nullable Instruction command;

    private String lastEffect = "";
    private boolean lastWasReady;
    private long count;
    private long polls;

    private long last;
    private long end;

    public Folding(Consumer<Fold> out, boolean raw, int shownParameters) {
        this.out = out;
        this.raw = raw;
        this.shownParameters = shownParameters;
    }

    @Override
    public void add(Instruction instruction) {
        if (command != null && instruction.parameter > 0) {
            addParameter(instruction);
            return;
        }
        if (command != null) {
            finish();
        }
        if (first != null && instruction.isStatusRead() && !first.isStatusRead()) {
            polls++;
            reach(instruction);
            return;
        }
        if (first != null
                && (!instruction.operation.equals(first.operation)
                        || instruction.chips != first.chips
                        || text.length() >= LONGEST_TEXT)) {
            finish();
        }
        if (!raw
                && instruction.isCommand()
                && instruction.parameter == 0
                && instruction.operation instanceof CommandRow) {
            command = instruction.copy();
            reach(instruction);
            lastEffect = instruction.awaitsMore ? CUT_SHORT : instruction.effect();
            return;
        }
        if (raw || instruction.partial || !(instruction.data || instruction.read)) {
            out.accept(Fold.of(instruction));
            return;
        }
        first = first == null ? instruction.copy() : first;
        reach(instruction);
        lastWasReady = instruction.ready;
        if (count++ < SHOWN_BYTES) {
            bytes.append(' ').append(instruction.hex());
        }
        if (instruction.character != 0) {
            text.appendCodePoint(instruction.character);
        }
    }

    @Override
    public void finish() {
        if (command != null) {
            finishCommand(command);
        }
        if (first == null) {
            return;
        }
        if (count == 1) {
            out.accept(new Fold(first, last, end, first.hex(), Fold.title(first), first.effect(), polls));
        } else {
            String start = first.operation.effect(first);
            String content =
                    text.isEmpty() ? bytes.substring(1) + (count > SHOWN_BYTES ? " …" : "") : "\"" + text + "\"";
            String effect = first.isStatusRead()
                    ? (lastWasReady ? "until ready" : "still busy")
                    : (start.isEmpty() ? "" : start + (first.address < 0 ? ": " : "…: ")) + content;
            out.accept(new Fold(first, last, end, first.hex() + "…", runTitle(first.operation, count), effect, polls));
        }
        first = null;
        count = 0;
        polls = 0;
        bytes.setLength(0);
        text.setLength(0);
    }

    /** A pixel takes more than one byte, so a bare count beside that word would be misread. */
    public static String runTitle(Operation operation, long bytes) {
        String title = operation.title();
        return title.startsWith("Pixel")
                ? title + ", " + PlainText.count(bytes, "byte")
                : title + " ×" + PlainText.number(bytes);
    }

    private void reach(Instruction instruction) {
        last = instruction.number;
        end = instruction.time;
    }

    private void addParameter(Instruction parameter) {
        reach(parameter);
        if (count++ < shownParameters) {
            bytes.append(' ').append(parameter.hex());
        }
        lastEffect = parameter.awaitsMore ? CUT_SHORT : parameter.effect();
    }

    private void finishCommand(Instruction opcode) {
        String title = opcode.operation.title();
        String listed = bytes + (count > shownParameters ? " …" : "");
        out.accept(
                count <= PARAMETERS_BESIDE_TITLE
                        ? new Fold(opcode, last, end, opcode.hex(), title + listed, lastEffect, 0)
                        : new Fold(
                                opcode,
                                last,
                                end,
                                opcode.hex(),
                                title,
                                listed.strip() + (lastEffect.isEmpty() ? "" : ": " + lastEffect),
                                0));
        command = null;
        count = 0;
        bytes.setLength(0);
    }
}
