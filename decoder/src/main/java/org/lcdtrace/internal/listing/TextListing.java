package org.lcdtrace.internal.listing;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** A line for each instruction. Runs of data bytes fold into one, with the status polls between them. */
public final class TextListing implements Listing {
    private static final int SHOWN_BYTES = 8;
    private static final int LONGEST_TEXT = 40;
    private static final int PARAMETERS_BESIDE_TITLE = 4;
    private static final int SHOWN_PARAMETERS = 32;
    private static final String CUT_SHORT = "cut short";

    private final Consumer<String> out;
    private final boolean raw;
    private final StringBuilder bytes = new StringBuilder();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Instruction first;
    /** A command that waits for its parameters, and what it means with those so far. */
    private @Nullable Instruction command;

    private String lastEffect = "";
    private boolean lastWasReady;
    private long count;
    private long polls;

    public TextListing(Consumer<String> out, boolean raw) {
        this.out = out;
        this.raw = raw;
        out.accept(line("#", "time", "chip", "byte", "instruction", "effect"));
    }

    private static String line(String number, String time, String chip, String hex, String instruction, String effect) {
        return (Style.right(number, 7) + Style.right(time, 16) + "  " + Style.left(chip, 6) + Style.left(hex, 6)
                        + Style.left(instruction + "  ", 40) + effect)
                .stripTrailing();
    }

    private static String line(Instruction instruction, String hex, String title, String effect) {
        return line(
                Long.toString(instruction.number),
                Times.moment(instruction.time),
                instruction.chipNames(),
                hex,
                title,
                effect);
    }

    public static String line(Instruction instruction) {
        return line(
                instruction,
                instruction.hex(),
                instruction.operation.title() + " " + instruction.fields(),
                instruction.effect());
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
            return;
        }
        if (first != null
                && (!instruction.operation.equals(first.operation)
                        || instruction.chips != first.chips
                        || text.length() >= LONGEST_TEXT)) {
            finish();
        }
        if (!raw
                && instruction.operation instanceof TableOperation
                && instruction.parameter == 0
                && instruction.isCommand()) {
            command = instruction.copy();
            lastEffect = instruction.awaitsMore ? CUT_SHORT : instruction.effect();
            return;
        }
        if (raw || instruction.partial || !(instruction.data || instruction.read)) {
            out.accept(line(instruction));
            return;
        }
        first = first == null ? instruction.copy() : first;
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
        String suffix = polls == 0 ? "" : "  (+ " + PlainText.count(polls, "poll") + ")";
        if (count == 1) {
            out.accept(line(first) + suffix);
        } else {
            String start = first.operation.effect(first);
            String content =
                    text.isEmpty() ? bytes.substring(1) + (count > SHOWN_BYTES ? " …" : "") : "\"" + text + "\"";
            String effect = first.isStatusRead()
                    ? (lastWasReady ? "until ready" : "still busy")
                    : (start.isEmpty() ? "" : start + (first.address < 0 ? ": " : "…: ")) + content;
            out.accept(line(first, first.hex() + "…", runTitle(first.operation, count), effect) + suffix);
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

    private void addParameter(Instruction parameter) {
        if (count++ < SHOWN_PARAMETERS) {
            bytes.append(' ').append(parameter.hex());
        }
        lastEffect = parameter.awaitsMore ? CUT_SHORT : parameter.effect();
    }

    private void finishCommand(Instruction opcode) {
        String title = opcode.operation.title();
        String listed = bytes + (count > SHOWN_PARAMETERS ? " …" : "");
        out.accept(
                count <= PARAMETERS_BESIDE_TITLE
                        ? line(opcode, opcode.hex(), title + listed, lastEffect)
                        : line(
                                opcode,
                                opcode.hex(),
                                title,
                                listed.strip() + (lastEffect.isEmpty() ? "" : ": " + lastEffect)));
        command = null;
        count = 0;
        bytes.setLength(0);
    }
}
