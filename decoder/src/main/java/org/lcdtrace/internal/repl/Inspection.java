package org.lcdtrace.internal.repl;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lcdtrace.internal.picture.Art;
import org.lcdtrace.internal.picture.Palette;
import org.lcdtrace.internal.picture.ScreenFormat;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** The commands that show the module's state at the cursor. */
final class Inspection {
    private static final int ROW_BYTES = 16;
    private static final int DUMPED = 256;
    private static final int LISTED_CHANGES = 12;

    private Inspection() {}

    static void screen(Workspace at, ReplCall call) {
        ScreenFormat format = Labels.parse(ScreenFormat.values(), call.word(0, "art"), "a format");
        call.print(format.lines(
                at.state().picture(),
                call.style().columns() - 1,
                call.rows(),
                call.style().palette()));
    }

    static void state(Workspace at, ReplCall call) {
        Controller state = at.state();
        call.print(Style.table(
                state.registers().stream()
                        .filter(register -> register.value() != null)
                        .map(register -> List.of(register.name(), shown(register)))
                        .toList(),
                "ll"));
        call.print(call.style()
                .wrap(
                        "Unknown: ",
                        state.registers().stream()
                                .filter(register -> register.value() == null)
                                .map(StateLine::name)
                                .collect(joining(", "))));
        call.print(call.style().wrap("Assumed: ", String.join(" ", state.assumptions())));
    }

    private static String shown(StateLine register) {
        return Objects.requireNonNullElse(register.value(), "? (unknown)");
    }

    static void memory(Workspace at, ReplCall call) {
        List<Memory> memories = at.state().memories();
        boolean named = call.count() > 0 && !Character.isDigit((call.word(0) + " ").charAt(0));
        Memory memory = memories.stream()
                .filter(candidate -> !named || candidate.name().equalsIgnoreCase(call.word(0)))
                .min(Comparator.comparing(candidate -> firstKnown(candidate).isEmpty()))
                .orElseThrow(
                        () -> new InputException(PlainText.quote(call.word(0)) + " is not a RAM of this module. It has "
                                + memories.stream().map(Memory::name).collect(joining(", ")) + "."));
        int from = call.number(named ? 1 : 0, firstKnown(memory).orElse(0) / ROW_BYTES * ROW_BYTES);
        int to = Math.min(memory.size(), from + call.number(named ? 2 : 1, DUMPED));
        if (from >= memory.size()) {
            throw new InputException(memory.name() + " ends at " + Hex.address(memory.size() - 1, 4) + ".");
        }
        call.print(memory.name() + ", " + PlainText.count(memory.size(), unit(memory)) + "; ?? is unknown");
        int across = memory.holdsPixels() ? ROW_BYTES / 2 : ROW_BYTES;
        for (int row = from; row < to; row += across) {
            StringBuilder hex = new StringBuilder(Hex.of(row, 4) + " ");
            StringBuilder text = new StringBuilder();
            for (int address = row; address < Math.min(to, row + across); address++) {
                long cell = memory.get(address);
                hex.append(' ').append(memory.hex(address));
                text.append(
                        Cell.isKnown(cell) && Cell.value(cell) >= ' ' && Cell.value(cell) < 0x7F
                                ? (char) Cell.value(cell)
                                : '.');
            }
            call.print(memory.holdsPixels() ? hex.toString() : Style.left(hex.toString(), 7 + 3 * ROW_BYTES) + text);
        }
    }

    private static OptionalInt firstKnown(Memory memory) {
        return IntStream.range(0, memory.size())
                .filter(address -> memory.holdsPixels()
                        ? Pixel.rgb(memory.get(address)) != Picture.UNKNOWN_COLOUR
                        : Cell.isKnown(memory.get(address)))
                .findFirst();
    }

    private static String unit(Memory memory) {
        return memory.holdsPixels() ? "pixel" : "byte";
    }

    static void diff(Workspace at, ReplCall call) {
        int first = at.resolve(call.word(0));
        int second = call.count() > 1 ? at.resolve(call.word(1)) : at.cursor;
        Controller before = at.timeline.stateAfter(first);
        Controller after = at.timeline.stateAfter(second);
        call.print("From #" + first + " to #" + second);
        Map<String, StateLine> earlier = Maps.uniqueIndex(before.registers(), StateLine::name);
        for (StateLine line : after.registers()) {
            StateLine old = earlier.getOrDefault(line.name(), new StateLine(line.name(), null));
            if (!old.equals(line)) {
                call.print(line.name() + ": " + shown(old) + " → " + shown(line));
            }
        }
        for (int i = 0; i < before.memories().size(); i++) {
            diffMemory(before.memories().get(i), after.memories().get(i), call);
        }
        diffPicture(before.picture(), after.picture(), call);
    }

    private static void diffMemory(Memory before, Memory after, ReplCall call) {
        int[] changed = IntStream.range(0, before.size())
                .filter(address -> before.differs(after, address))
                .toArray();
        if (changed.length > 0) {
            call.print(call.style()
                    .wrap(
                            before.name() + ": ",
                            PlainText.count(changed.length, unit(before)) + ": "
                                    + Arrays.stream(changed)
                                            .limit(LISTED_CHANGES)
                                            .mapToObj(address -> Hex.of(address, 4) + "=" + before.hex(address) + "→"
                                                    + after.hex(address))
                                            .collect(joining(" "))
                                    + (changed.length > LISTED_CHANGES ? " …" : "")));
        }
    }

    private static void diffPicture(Picture before, Picture after, ReplCall call) {
        Picture changed = new Picture(after.width(), Math.min(before.height(), after.height()));
        for (int y = 0; y < changed.height(); y++) {
            for (int x = 0; x < changed.width(); x++) {
                changed.paint(x, y, Cell.known(before.rgb(x, y) == after.rgb(x, y) ? 0 : 1, 0), 0);
            }
        }
        int count = changed.count(Picture.ON);
        call.print(count == 0 ? "The screen is the same." : PlainText.count(count, "dot") + " changed:");
        for (int row = 0; row < after.text().size(); row++) {
            if (!before.text().get(row).equals(after.text().get(row))) {
                call.print("row " + row + " |" + before.text().get(row) + "| → |"
                        + after.text().get(row) + "|");
            }
        }
        if (count > 0 && !after.hasGaps()) {
            call.print(Art.fit(changed, call.style().columns() - 4, call.rows() / 2, Palette.NONE));
        }
    }

    static void blame(Workspace at, ReplCall call) {
        Picture picture = at.state().picture();
        boolean cell = call.word(0).equals("cell");
        if (cell && picture.text().isEmpty()) {
            throw new InputException("This controller has no character cells. Give a dot: blame X Y.");
        }
        int across = cell ? picture.cellWidth() : 1;
        int down = cell ? picture.cellHeight() : 1;
        int column = call.number(cell ? 1 : 0);
        int row = call.number(cell ? 2 : 1);
        if (column >= picture.width() / across || row >= picture.height() / down) {
            throw new InputException("That is off the glass, which runs from 0 0 to " + (picture.width() / across - 1)
                    + " " + (picture.height() / down - 1) + ".");
        }
        int x = column * across;
        int y = row * down;
        int writer = IntStream.range(0, across * down)
                .map(i -> picture.writer(x + i % across, y + i / across))
                .max()
                .orElse(0);
        String what = cell
                ? "Cell " + column + "," + row
                : "Dot " + x + "," + y
                        + (picture.hasGaps()
                                ? " (in cell " + x / picture.cellWidth() + "," + y / picture.cellHeight() + ")"
                                : "")
                        + " is "
                        + (picture.isColour() && picture.dot(x, y) != Picture.UNKNOWN
                                ? Pixel.hex(picture.rgb(x, y))
                                : List.of("off", "on", "unknown").get(picture.dot(x, y)))
                        + ", and";
        if (writer == 0) {
            call.print(what
                    + " shows nothing that was written: the display is off, or the capture has no write to it yet.");
            return;
        }
        call.print(what + " was last written by:");
        at.describe(writer, call);
        call.print(call.style().faint("'goto " + writer + "' and 'wave' show its edges."));
    }
}
