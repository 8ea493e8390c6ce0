package org.lcdtrace.internal.protocols.panels.colour;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FLIP_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FLIP_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LOW_BYTE_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LOW_BYTE_FIRST_ON_PARALLEL;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_BGR;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_SWAP_XY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PARTIAL_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PIXEL_SPLIT;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLL_ROWS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SWAP_XY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_LAST;

import java.util.Optional;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.BusType;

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

    /** The format that a depth has on a bus. */
    PixelFormat packed(PixelFormat format, BusType bus) {
        return bus.isWide() ? format.widened(registers.get(PIXEL_SPLIT)) : format;
    }

    /** Whether the chip can split 18 bits in several ways, and the capture does not show which. */
    boolean isSplitOpen() {
        return registers.has(PIXEL_SPLIT) && !registers.isKnown(PIXEL_SPLIT);
    }

    boolean takesLowByteFirst(BusType bus) {
        return registers.isOn(LOW_BYTE_FIRST) || (registers.isOn(LOW_BYTE_FIRST_ON_PARALLEL) && bus.isParallel());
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
}
