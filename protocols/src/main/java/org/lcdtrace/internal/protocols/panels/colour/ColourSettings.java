package org.lcdtrace.internal.protocols.panels.colour;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FIXED_ROWS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FLIP_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FLIP_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.IDLE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.INVERSE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LOW_BYTE_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LOW_BYTE_FIRST_ON_PARALLEL;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_BGR;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_INVERSE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_SWAP_XY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PARTIAL;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PARTIAL_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PARTIAL_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PIXEL_FORMAT;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLLING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLL_ROWS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SWAP_XY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_LAST;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterKey;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.table.RegisterRole;

/** What a colour chip's registers mean together. Mirrors and turns are given as the bits of MADCTL. */
record ColourSettings(Registers registers) {
    static final int BGR_BIT = 0x08;

    /** MADCTL as it was sent, with the bits that have no role, or else 0. */
    int madctl() {
        Instruction sent = registers.setter(SWAP_XY);
        return sent == null ? 0 : sent.value;
    }

    boolean knowsMadctl() {
        return registers.isKnown(SWAP_XY);
    }

    /** The bits of MADCTL that vendor commands undo. */
    int undone() {
        return (registers.differsFromReset(OTHER_MIRROR_Y) ? Placement.MY : 0)
                | (registers.differsFromReset(OTHER_MIRROR_X) ? Placement.MX : 0)
                | (registers.differsFromReset(OTHER_SWAP_XY) ? Placement.MV : 0)
                | (registers.differsFromReset(OTHER_BGR) ? BGR_BIT : 0);
    }

    /** How the finished picture is mirrored. */
    int flips() {
        return (registers.isOn(FLIP_Y) ? Placement.MY : 0) | (registers.isOn(FLIP_X) ? Placement.MX : 0);
    }

    boolean isLit() {
        return !registers.isOn(ASLEEP) && registers.get(DISPLAY) != 0;
    }

    Optional<Box> window() {
        return registers.isKnown(X_LAST) && registers.isKnown(Y_LAST)
                ? Optional.of(Box.spanning(
                        registers.get(X_FIRST), registers.get(X_LAST), registers.get(Y_FIRST), registers.get(Y_LAST)))
                : Optional.empty();
    }

    /** Gives the areas the size that they have after a reset. */
    void spanRam(Placement placement) {
        Box whole = placement.wholeRam(madctl());
        registers.set(X_LAST, whole.right());
        registers.set(Y_LAST, whole.bottom());
        registers.set(PARTIAL_LAST, placement.ramHeight() - 1);
        registers.set(SCROLL_ROWS, placement.ramHeight());
    }

    List<StateLine> listed(boolean parallel, @Nullable Register wraps) {
        Instruction format = registers.setter(PIXEL_FORMAT);
        List<StateLine> lines = new ArrayList<>(List.of(
                StateLine.address("MADCTL", knowsMadctl() ? madctl() : -1, 2),
                StateLine.address(
                        "COLMOD", format != null ? format.value : registers.isKnown(PIXEL_FORMAT) ? 0x66 : -1, 2),
                StateLine.number("awake", registers.isKnown(ASLEEP) ? 1 - registers.get(ASLEEP) : -1)));
        List<RegisterRole> roles = List.of(
                DISPLAY,
                INVERSE,
                IDLE,
                PARTIAL,
                SCROLLING,
                X_FIRST,
                X_LAST,
                Y_FIRST,
                Y_LAST,
                PARTIAL_FIRST,
                PARTIAL_LAST,
                FIXED_ROWS,
                SCROLL_ROWS,
                START_ROW);
        List<String> names = Splitter.on(',')
                .splitToList(
                        "display on,inverted,idle,partial,scrolling,first x,last x,first y,last y,partial first,partial last,scroll top,scroll rows,scroll start");
        for (int i = 0; i < roles.size(); i++) {
            lines.add(StateLine.number(names.get(i), registers.get(roles.get(i))));
        }
        lines.add(vendor("madctl xor", undone(), OTHER_BGR));
        lines.add(vendor("mirrors", flips(), FLIP_X, FLIP_Y));
        lines.add(vendor("negative", registers.differsFromReset(OTHER_INVERSE) ? 1 : 0, OTHER_INVERSE));
        lines.add(vendor(
                "low byte first",
                registers.isOn(LOW_BYTE_FIRST) || (parallel && registers.isOn(LOW_BYTE_FIRST_ON_PARALLEL)) ? 1 : 0,
                LOW_BYTE_FIRST,
                LOW_BYTE_FIRST_ON_PARALLEL));
        lines.add(
                wraps == null ? vendor("drops surplus", 0) : vendor("drops surplus", 1 - registers.get(wraps), wraps));
        return lines;
    }

    private StateLine vendor(String name, int value, RegisterKey... keys) {
        return StateLine.number(name, registers.isFresh() || Stream.of(keys).anyMatch(registers::isKnown) ? value : -1);
    }
}
