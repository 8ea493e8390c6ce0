package org.lcdtrace.internal.protocols.panels.colour;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FIXED_ROWS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.IDLE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.INVERSE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PARTIAL;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLLING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SWAP_XY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.TEARING;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.traces.text.PlainText;

/** Holds the settings at the end of a capture against what the user says of the glass, and traces each to its command. */
final class FinalSettings {

    private static final Finding TRY_INVERSION =
            Hints.TRY_INVERSION.atOdds(40).showingAs(Symptom.NEGATIVE, Symptom.COLOURS);
    private static final Finding TRY_MIRROR = Hints.SCAN_DIRECTION.atOdds(50);
    private static final Finding TRY_OFFSET = Hints.FIRST_COLUMN.atOdds(30).showingAs(Symptom.SHIFTED);
    private static final Finding SCROLLED = Hints.ROLLED.atOdds(80);
    private static final Finding NOT_DRAWN = Hints.NOTHING_DRAWN.atOdds(60);
    private static final Finding PART_DRAWN = Hints.PARTLY_DRAWN.atOdds(40).showingAs(Symptom.PARTIAL, Symptom.SHIFTED);
    private static final Finding ONE_COLOUR = Hints.ONE_COLOUR.atOdds(40);
    private static final Finding LEFT_DARK = Hints.LEFT_OFF.atOdds(90).showingAs(Symptom.DARK);
    private static final Finding BLINKING = Hints.REPEATED_BLANKING.atOdds(70);

    private final Setup setup;
    private final Placement placement;
    private final ColourSettings state;
    private final Registers registers;
    private @Nullable Instruction lastWrite;
    private boolean usedTearingLine;
    private @Nullable Instruction first;
    private boolean lit;
    private int lightings;

    /** The part of the RAM that was drawn in, and the last run. */
    private @Nullable Box extent;

    private @Nullable PixelRun last;

    /** The part that the glass must have. A chip that is sold in any size has all its RAM cleared, so its fills do not count. */
    private @Nullable Box meantToShow;

    private final boolean fillsAnyGlass;

    /** By how many bytes mirrored drawing outweighs the rest. Drivers mirror for a moment to send a bitmap from the bottom up. */
    private long mirroredLead;

    private int clears;
    private int frames;

    FinalSettings(Chip chip, Setup setup, Placement placement, ColourSettings state) {
        fillsAnyGlass = chip.has("quirks", "any-glass");
        this.setup = setup;
        this.placement = placement;
        this.state = state;
        registers = state.registers();
    }

    /** Takes a command once it has acted. */
    void executed(CommandRow row, Instruction command) {
        first = first == null ? command.copyAs(row) : first;
        usedTearingLine |= registers.isOn(TEARING);
        boolean now = registers.isOn(DISPLAY) && state.isLit();
        lightings += now && !lit ? 1 : 0;
        lit = now;
    }

    void drew(PixelRun run, Instruction write) {
        if (run.bytes == 0 || run.window.isBackwards()) {
            return;
        }
        Box window = placement.inRam(run.reached(), run.madctl);
        if (2 * window.area() >= placement.glass().area()) {
            frames += run.varied ? 1 : 0;
            clears += !run.varied && last != null && (last.varied || last.packedWindow != run.packedWindow) ? 1 : 0;
        }
        extent = extent == null ? window : extent.joinedWith(window);
        if (run.varied || !fillsAnyGlass) {
            meantToShow = meantToShow == null ? window : meantToShow.joinedWith(window);
        }
        mirroredLead += mirrors(run.madctl) ? run.bytes : -run.bytes;
        last = run;
        lastWrite = write;
    }

    /** Each of MX, MY and MV is a reflection, and two reflections make a turn. */
    private boolean mirrors(int madctl) {
        int reflections = (madctl ^ placement.upright() ^ state.flips()) & (Placement.MX | Placement.MY | Placement.MV);
        return Integer.bitCount(reflections) % 2 == 1;
    }

    void report(boolean drawn, Supplier<Picture> picture, Diagnostics diagnostics) {
        if (first == null) {
            return;
        }
        Advice advice = new Advice(diagnostics, registers, first);
        boolean judged = drawn && state.isLit();
        colours(judged, advice);
        mirror(judged, advice);
        modes(advice);
        DrivenLines lines = new DrivenLines(registers, placement);
        lines.report(
                diagnostics.knowsGlass() || (meantToShow != null && lines.areFewerThan(meantToShow.height())), advice);
        flicker(advice);
        if (!state.isLit()) {
            advice.give(
                    LEFT_DARK,
                    registers.isOn(ASLEEP) ? ASLEEP : DISPLAY,
                    "the display is left asleep or switched off",
                    "Send sleep out (11), wait 120 ms, and send display on (29).");
        } else if (!drawn && lightings > 0) {
            advice.give(
                    NOT_DRAWN,
                    DISPLAY,
                    "the display is switched on, but no pixels are written after the init",
                    "Set a window (2A, 2B) and send a memory write (2C) with pixels. Check that the firmware flushes its buffer.");
        } else if (drawn && advice.wants(ONE_COLOUR)) {
            oneColour(picture.get(), advice);
        }
        coverage(advice);
    }

    private String madctlWith(int flipped) {
        return "MADCTL (36) " + Hex.of(state.madctl() ^ flipped, 2);
    }

    private String madctlInForce() {
        return state.knowsMadctl() ? madctlWith(0) : "MADCTL (36), taken as 00,";
    }

    private void colours(boolean judged, Advice advice) {
        ColourPainter.Needs now = ColourPainter.Needs.inForce(state);
        ColourPainter.Needs given =
                setup.option(ColourPainter.Needs.OPTION).filter(needs -> judged).orElse(now);
        ColourPainter.Needs known = now.orElse(given);
        boolean inverted = registers.isOn(INVERSE);
        boolean negative = known.inversion() != given.inversion();
        advice.give(
                negative ? ChipFindings.INVERSION : TRY_INVERSION,
                INVERSE,
                "display inversion is " + (inverted ? "on" : "off") + ", and "
                        + (negative ? "by --colours " : "a negative picture means that ") + "this glass needs it "
                        + (inverted ? "off" : "on"),
                inverted ? "Send INVOFF (20) in place of INVON (21)." : "Send INVON (21) in the init.");
        boolean swapped = known.bgr() != given.bgr();
        advice.give(
                swapped ? ChipFindings.COLOUR_ORDER : Hints.TRY_COLOUR_ORDER,
                SWAP_XY,
                "red and blue " + (swapped ? "are" : "may be") + " swapped: " + madctlInForce() + " has the BGR bit "
                        + ((state.madctl() & ColourSettings.BGR_BIT) == 0 ? "clear" : "set")
                        + (swapped ? ", against --colours" : ", and the colour order differs from glass to glass"),
                "Send " + madctlWith(ColourSettings.BGR_BIT) + ", and change bit 08 for every rotation.");
        if (last != null && last.format.depth == 16) {
            advice.give(
                    Hints.TRY_BYTE_ORDER,
                    lastWrite,
                    "the two bytes of each pixel may be swapped, which plain colours do not show on the bus",
                    "Send the high byte first: red is F8 00.");
        }
    }

    private void mirror(boolean judged, Advice advice) {
        boolean proven = judged
                && setup.option(Placement.UPRIGHT).isPresent()
                && state.knowsMadctl()
                && mirroredLead > 0
                && last != null
                && mirrors(last.madctl);
        boolean turned = (state.madctl() & Placement.MV) != 0;
        advice.give(
                proven ? ChipFindings.MIRRORED : TRY_MIRROR,
                SWAP_XY,
                madctlInForce() + " mirrors the picture on "
                        + (proven ? "a glass that is upright at " + Hex.of(placement.upright(), 2) : "this glass"),
                "Send " + madctlWith(turned ? Placement.MY : Placement.MX) + " to flip left and right, or "
                        + madctlWith(turned ? Placement.MX : Placement.MY) + " to flip top and bottom.");
    }

    private void modes(Advice advice) {
        if (registers.isOn(IDLE)) {
            advice.give(Hints.IDLE_MODE, IDLE, "idle mode (39) is left on", "Send IDMOFF (38).");
        }
        if (registers.isOn(PARTIAL)) {
            advice.give(Hints.PARTIAL_MODE, PARTIAL, "partial mode (12) is left on", "Send NORON (13).");
        }
        if (registers.isOn(SCROLLING) && registers.get(START_ROW) != registers.getOr(FIXED_ROWS, 0)) {
            advice.give(
                    SCROLLED,
                    START_ROW,
                    "the scroll start (37) is left at row " + registers.get(START_ROW),
                    "Send VSCSAD (37) 00 00, or NORON (13).");
        }
    }

    private void flicker(Advice advice) {
        if (lightings > 2) {
            advice.give(
                    BLINKING,
                    DISPLAY,
                    "the display is switched off, put to sleep or reset, and switched on again, "
                            + PlainText.count(lightings - 1L, "time"),
                    "Run the init once, and draw without sending 01, 10 or 28.");
        }
        if (clears > 1) {
            advice.give(
                    Hints.CLEAR_AND_REDRAW,
                    lastWrite,
                    "the screen is cleared and then redrawn, " + PlainText.count(clears, "time"),
                    "Draw only what changes, with its background, or send whole frames from a buffer.");
        }
        if (frames > 1 && !usedTearingLine) {
            advice.give(
                    Hints.TEARING,
                    lastWrite,
                    "whole frames are sent while the tearing effect line is off",
                    "Send TEON (35) 00, and start each frame on the pulse of the TE pin.");
        }
    }

    private void oneColour(Picture picture, Advice advice) {
        int colour = picture.rgb(0, 0);
        if (colour != Picture.UNKNOWN_COLOUR
                && IntStream.range(0, picture.width() * picture.height())
                        .allMatch(at -> picture.rgb(at % picture.width(), at / picture.width()) == colour)) {
            advice.give(
                    ONE_COLOUR,
                    lastWrite,
                    "the whole glass ends up filled with one colour, " + Pixel.hex(colour),
                    "Draw after the last fill, in another colour than the background, and check that the buffer that is sent is the one drawn in.");
        }
    }

    private void coverage(Advice advice) {
        if (last == null || extent == null) {
            return;
        }
        Box glass = placement.addressed(last.madctl);
        Box drawn = new Placement(placement.ramWidth(), placement.ramHeight(), extent, placement.upright())
                .addressed(last.madctl);
        if (!drawn.contains(glass)) {
            advice.give(
                    PART_DRAWN,
                    lastWrite,
                    "the firmware draws only in " + drawn + ", and the glass is " + glass,
                    "Give the driver this glass's size, offset and rotation: a whole frame is "
                            + WindowBytes.asCommands(glass) + ".");
        }
        advice.give(
                TRY_OFFSET,
                SWAP_XY,
                "the driver's column and row offset may not suit this glass: it draws from x " + drawn.x() + ", y "
                        + drawn.y() + " of the chip's RAM",
                "Add the shift that you see to both ends in CASET (2A) and RASET (2B). The offset changes with the rotation; the glass taken here is "
                        + WindowBytes.asCommands(glass) + ".");
    }
}
