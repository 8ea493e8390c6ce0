package org.lcdtrace.internal.protocols.table;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;
import org.lcdtrace.internal.protocols.emulation.Registers;

/** A pointer line, such as "x window wrap carry; y window wrap". The counter that is named first steps with each cell. */
public final class PointerRule {
    /** @param size the places that it has without a window, or 0 with one */
    private record Counter(int size, Pointer.End end) {}

    private final @Nullable Register mode;
    private final int modeValue;
    private final boolean vertical;
    private final boolean carries;
    private final Counter across;
    private final Counter down;

    /** It holds only while the register, if there is one, has the value. */
    PointerRule(ChipLine line, ChipLine ram, @Nullable Register mode, int modeValue) {
        this.mode = mode;
        this.modeValue = modeValue;
        ChipLine fast = line.before(";");
        ChipLine slow = line.after(";");
        vertical = fast.text().startsWith("y ");
        carries = fast.text().endsWith(" carry");
        if (carries == slow.text().isEmpty()
                || !(vertical || fast.text().startsWith("x "))
                || (carries && !slow.text().startsWith(vertical ? "x " : "y "))) {
            throw line.error(
                    "this is no way for a pointer to move. Write it as in 'x wrap' or 'x window wrap carry; y window wrap'.");
        }
        Box dots = ram.size(ram.text());
        Counter first = counter(fast.before(" carry").after(" "), vertical ? dots.height() / Byte.SIZE : dots.width());
        Counter second =
                carries ? counter(slow.after(" "), vertical ? dots.width() : dots.height() / Byte.SIZE) : first;
        across = vertical ? second : first;
        down = vertical ? first : second;
    }

    /** Without a window it runs through the columns, or through the whole pages of eight rows. */
    private static Counter counter(ChipLine words, int inRam) {
        boolean inWindow = words.text().startsWith("window ");
        return new Counter(
                inWindow ? 0 : inRam,
                words.choice(
                        Pointer.End.values(),
                        (inWindow ? words.after(" ") : words).text(),
                        "what a counter does at its end"));
    }

    boolean holds(Registers registers) {
        return mode == null || registers.get(mode) == modeValue;
    }

    /** A chip with no counters to set starts each run at the window's corner. */
    Pointer pointer(Registers registers, RegisterSet set) {
        Pointer pointer = new Pointer(
                axis(across, registers, set, RegisterRole.X_FIRST, RegisterRole.X_LAST, RegisterRole.X_RISES),
                axis(down, registers, set, RegisterRole.Y_FIRST, RegisterRole.Y_LAST, RegisterRole.Y_RISES),
                vertical,
                carries);
        if (registers.has(RegisterRole.X)) {
            pointer.x = registers.get(RegisterRole.X);
            pointer.y = registers.get(RegisterRole.Y);
        }
        return pointer;
    }

    private static Pointer.Axis axis(
            Counter counter,
            Registers registers,
            RegisterSet set,
            RegisterRole first,
            RegisterRole last,
            RegisterRole rises) {
        boolean inWindow = counter.size == 0;
        return new Pointer.Axis(
                registers.get(first),
                inWindow ? registers.get(last) : counter.size - 1,
                registers.has(rises) && !registers.isOn(rises) ? -1 : 1,
                inWindow ? set.get(last).mask() : -1,
                counter.end);
    }
}
