package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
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

    private static final Set<DcsOperation> TRACED = EnumSet.of(
            DcsOperation.ACCESS,
            DcsOperation.INVERSION,
            DcsOperation.IDLE,
            DcsOperation.PARTIAL_ON,
            DcsOperation.SCROLL_START,
            DcsOperation.DISPLAY,
            DcsOperation.SLEEP_IN,
            DcsOperation.TEARING_ON);

    private final Setup setup;
    private final Placement placement;
    private final DcsState state;
    private final Map<DcsOperation, Instruction> latest = new EnumMap<>(DcsOperation.class);
    private @Nullable Instruction first;
    private boolean lit;
    private int lightings;

    /** The part of the RAM that was drawn in, and the last run. */
    private @Nullable Window extent;

    private @Nullable PixelRun last;

    /** By how many bytes mirrored drawing outweighs the rest. Drivers mirror for a moment to send a bitmap from the bottom up. */
    private long mirroredLead;

    private int clears;
    private int frames;

    FinalSettings(Setup setup, Placement placement, DcsState state) {
        this.setup = setup;
        this.placement = placement;
        this.state = state;
    }

    /** Takes a command once it has acted. */
    void executed(DcsOperation operation, Instruction command) {
        first = first == null ? command.copyAs(operation) : first;
        if (TRACED.contains(operation)) {
            latest.put(operation, command.copyAs(operation));
        }
        boolean now = state.isOn(DcsState.Field.DISPLAY_ON) && state.isLit();
        lightings += now && !lit ? 1 : 0;
        lit = now;
    }

    void drew(PixelRun run, Instruction write) {
        if (run.bytes == 0 || run.window.isBackwards()) {
            return;
        }
        Window window = placement.inRam(run.reached(), run.madctl);
        if (2 * window.area() >= placement.glass().area()) {
            frames += run.varied ? 1 : 0;
            clears += !run.varied && last != null && (last.varied || last.packedWindow != run.packedWindow) ? 1 : 0;
        }
        extent = extent == null ? window : extent.around(window);
        mirroredLead += mirrors(run.madctl) ? run.bytes : -run.bytes;
        last = run;
        latest.put(DcsOperation.WRITE, write);
    }

    /** Each of MX, MY and MV is a reflection, and two reflections make a turn. */
    private boolean mirrors(int madctl) {
        int reflections = (madctl ^ placement.upright() ^ state.getOr(DcsState.Field.MIRRORS, 0))
                & (Placement.MX | Placement.MY | Placement.MV);
        return Integer.bitCount(reflections) % 2 == 1;
    }

    void report(boolean drawn, Supplier<Glass> glass, Diagnostics diagnostics) {
        if (first == null) {
            return;
        }
        Instruction fallback = first;
        Teller teller = (finding, cause, detail, fix) -> {
            if (finding.topic() != Finding.Topic.HINT
                    || finding.symptoms().stream().anyMatch(diagnostics::complainsOf)) {
                diagnostics.report(finding.advising(fix), latest.getOrDefault(cause, fallback), () -> detail);
            }
        };
        boolean judged = drawn && state.isLit();
        colours(judged, teller);
        mirror(judged, teller);
        modes(teller);
        flicker(teller);
        if (!state.isLit()) {
            teller.tell(
                    LEFT_DARK,
                    state.get(DcsState.Field.AWAKE) == 0 ? DcsOperation.SLEEP_IN : DcsOperation.DISPLAY,
                    "the display is left asleep or switched off",
                    "Send sleep out (11), wait 120 ms, and send display on (29).");
        } else if (!drawn && lightings > 0) {
            teller.tell(
                    NOT_DRAWN,
                    DcsOperation.DISPLAY,
                    "the display is switched on, but no pixels are written after the init",
                    "Set a window (2A, 2B) and send a memory write (2C) with pixels. Check that the firmware flushes its buffer.");
        } else if (drawn && ONE_COLOUR.symptoms().stream().anyMatch(diagnostics::complainsOf)) {
            oneColour(glass.get(), teller);
        }
        coverage(teller);
    }

    private interface Teller {
        void tell(Finding finding, DcsOperation cause, String detail, String fix);
    }

    private String madctlWith(int flipped) {
        return "MADCTL (36) " + Hex.of(state.getOr(DcsState.Field.MADCTL, 0) ^ flipped, 2);
    }

    private String madctlInForce() {
        return state.isKnown(DcsState.Field.MADCTL) ? madctlWith(0) : "MADCTL (36), taken as 00,";
    }

    private void colours(boolean judged, Teller teller) {
        DcsPicture.Needs now = DcsPicture.Needs.inForce(state);
        DcsPicture.Needs given =
                setup.option(DcsPicture.Needs.OPTION).filter(needs -> judged).orElse(now);
        DcsPicture.Needs known = now.orElse(given);
        boolean inverted = state.isOn(DcsState.Field.INVERTED);
        boolean negative = known.inversion() != given.inversion();
        teller.tell(
                negative ? ChipFindings.INVERSION : TRY_INVERSION,
                DcsOperation.INVERSION,
                "display inversion is " + (inverted ? "on" : "off") + ", and "
                        + (negative ? "by --colours " : "a negative picture means that ") + "this glass needs it "
                        + (inverted ? "off" : "on"),
                inverted ? "Send INVOFF (20) in place of INVON (21)." : "Send INVON (21) in the init.");
        boolean swapped = known.bgr() != given.bgr();
        teller.tell(
                swapped ? ChipFindings.COLOUR_ORDER : Hints.TRY_COLOUR_ORDER,
                DcsOperation.ACCESS,
                "red and blue " + (swapped ? "are" : "may be") + " swapped: " + madctlInForce() + " has the BGR bit "
                        + ((state.getOr(DcsState.Field.MADCTL, 0) & DcsPicture.BGR) == 0 ? "clear" : "set")
                        + (swapped ? ", against --colours" : ", and the colour order differs from glass to glass"),
                "Send " + madctlWith(DcsPicture.BGR) + ", and change bit 08 for every rotation.");
        if (last != null && last.format == PixelFormat.BITS_16) {
            teller.tell(
                    Hints.TRY_BYTE_ORDER,
                    DcsOperation.WRITE,
                    "the two bytes of each pixel may be swapped, which plain colours do not show on the bus",
                    "Send the high byte first: red is F8 00.");
        }
    }

    private void mirror(boolean judged, Teller teller) {
        boolean proven = judged
                && setup.option(Placement.UPRIGHT).isPresent()
                && state.isKnown(DcsState.Field.MADCTL)
                && mirroredLead > 0
                && last != null
                && mirrors(last.madctl);
        boolean turned = (state.getOr(DcsState.Field.MADCTL, 0) & Placement.MV) != 0;
        teller.tell(
                proven ? ChipFindings.MIRRORED : TRY_MIRROR,
                DcsOperation.ACCESS,
                madctlInForce() + " mirrors the picture on "
                        + (proven ? "a glass that is upright at " + Hex.of(placement.upright(), 2) : "this glass"),
                "Send " + madctlWith(turned ? Placement.MY : Placement.MX) + " to flip left and right, or "
                        + madctlWith(turned ? Placement.MX : Placement.MY) + " to flip top and bottom.");
    }

    private void modes(Teller teller) {
        if (state.isOn(DcsState.Field.IDLE)) {
            teller.tell(Hints.IDLE_MODE, DcsOperation.IDLE, "idle mode (39) is left on", "Send IDMOFF (38).");
        }
        if (state.isOn(DcsState.Field.PARTIAL)) {
            teller.tell(
                    Hints.PARTIAL_MODE, DcsOperation.PARTIAL_ON, "partial mode (12) is left on", "Send NORON (13).");
        }
        if (state.isOn(DcsState.Field.SCROLLING)
                && state.get(DcsState.Field.SCROLL_START) != state.getOr(DcsState.Field.SCROLL_TOP, 0)) {
            teller.tell(
                    SCROLLED,
                    DcsOperation.SCROLL_START,
                    "the scroll start (37) is left at row " + state.get(DcsState.Field.SCROLL_START),
                    "Send VSCSAD (37) 00 00, or NORON (13).");
        }
    }

    private void flicker(Teller teller) {
        if (lightings > 2) {
            teller.tell(
                    BLINKING,
                    DcsOperation.DISPLAY,
                    "the display is switched off, put to sleep or reset, and switched on again, "
                            + PlainText.count(lightings - 1L, "time"),
                    "Run the init once, and draw without sending 01, 10 or 28.");
        }
        if (clears > 1) {
            teller.tell(
                    Hints.CLEAR_AND_REDRAW,
                    DcsOperation.WRITE,
                    "the screen is cleared and then redrawn, " + PlainText.count(clears, "time"),
                    "Draw only what changes, with its background, or send whole frames from a buffer.");
        }
        if (frames > 1 && !latest.containsKey(DcsOperation.TEARING_ON)) {
            teller.tell(
                    Hints.TEARING,
                    DcsOperation.WRITE,
                    "whole frames are sent while the tearing effect line is off",
                    "Send TEON (35) 00, and start each frame on the pulse of the TE pin.");
        }
    }

    private static void oneColour(Glass glass, Teller teller) {
        int colour = glass.rgb(0, 0);
        if (colour != Glass.UNKNOWN_COLOUR
                && IntStream.range(0, glass.width() * glass.height())
                        .allMatch(at -> glass.rgb(at % glass.width(), at / glass.width()) == colour)) {
            teller.tell(
                    ONE_COLOUR,
                    DcsOperation.WRITE,
                    "the whole glass ends up filled with one colour, " + Pixel.hex(colour),
                    "Draw after the last fill, in another colour than the background, and check that the buffer that is sent is the one drawn in.");
        }
    }

    private void coverage(Teller teller) {
        if (last == null || extent == null) {
            return;
        }
        Window glass = placement.addressed(last.madctl);
        Window drawn = new Placement(placement.ramWidth(), placement.ramHeight(), extent, placement.upright())
                .addressed(last.madctl);
        if (!drawn.contains(glass)) {
            teller.tell(
                    PART_DRAWN,
                    DcsOperation.WRITE,
                    "the firmware draws only in " + drawn + ", and the glass is " + glass,
                    "Give the driver this glass's size, offset and rotation: a whole frame is " + glass.asCommands()
                            + ".");
        }
        teller.tell(
                TRY_OFFSET,
                DcsOperation.ACCESS,
                "the driver's column and row offset may not suit this glass: it draws from x " + drawn.left() + ", y "
                        + drawn.top() + " of the chip's RAM",
                "Add the shift that you see to both ends in CASET (2A) and RASET (2B). The offset changes with the rotation; the glass taken here is "
                        + glass.asCommands() + ".");
    }
}
