package org.lcdtrace.internal.protocols.controllers.hd44780;

import java.util.Optional;
import org.lcdtrace.internal.protocols.advice.CodeTour;
import org.lcdtrace.internal.protocols.advice.EncodingWatch;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Judges what one chip is given to show: where it lands, how it is encoded, and whether its glyphs exist. */
final class Hd44780Content implements EncodingWatch.Codes {
    private static final Operation WRITE = Hd44780Operation.WRITE_DDRAM;
    private static final int USER_CODES = 0x10;
    private static final int GLYPHS = CharacterSet.USER_GLYPHS;
    private static final int DEGREE_IN_A00 = 0xDF;
    private static final int HALF = 8;

    private final Panel panel;
    private final CharacterSet rom;
    private final EncodingWatch encoding = new EncodingWatch(this, WRITE);
    private final FirstSighting offGlass = new FirstSighting();
    private final CodeTour tour = new CodeTour(GLYPHS, ' ');
    private int writtenGlyphs;
    private boolean tallFont;

    /** No glass of one line reaches as far as the second line's address, so this fault needs no known size. */
    private boolean lacksSecondLine;

    // The string that is being written: where it began, its first code, and whether it has any other.
    private int start = Controller.UNKNOWN;
    private int firstCode;
    private boolean varied;

    Hd44780Content(Panel panel, CharacterSet rom) {
        this.panel = panel;
        this.rom = rom;
    }

    void jump() {
        encoding.jump();
        start = Controller.UNKNOWN;
    }

    /** Text that is scrolled into view, or memory that is read back, is hidden on purpose. */
    void excuseHiddenText() {
        offGlass.excuse();
    }

    void glyphWritten(int glyph) {
        writtenGlyphs |= 1 << glyph;
    }

    /** Takes the count of lines, or unknown unless both it and the shift are known. */
    void written(Instruction instruction, int lines, boolean tallFont) {
        int code = instruction.value;
        encoding.written(instruction);
        this.tallFont = tallFont;
        tour.written(instruction, code, code < ' ');
        if (start == Controller.UNKNOWN) {
            start = instruction.address;
            firstCode = code;
            varied = false;
        }
        varied |= code != firstCode;
        if (offGlass.isOpen()
                && varied
                && code != ' '
                && lines != Controller.UNKNOWN
                && instruction.address >= 0
                && !shows(instruction.address, lines)) {
            hidden(instruction, lines);
        }
    }

    /** How many cells of each line the glass has. */
    private int lineCells() {
        return Hd44780.isSplit(panel)
                ? HALF
                : panel.height() == 4 && panel.width() <= Hd44780Chip.LINE_LENGTH / 2
                        ? 2 * panel.width()
                        : panel.width();
    }

    private boolean hasSecondLine() {
        return panel.height() > 1 || Hd44780.isSplit(panel);
    }

    private boolean shows(int address, int lines) {
        return (lines == 2 && hasSecondLine() ? address % Hd44780Chip.SECOND_LINE : address) < lineCells();
    }

    /** A string that starts out of sight may be a page for later. One that runs out of sight is not. */
    private void hidden(Instruction instruction, int lines) {
        int width = panel.width();
        String fix;
        lacksSecondLine = lines == 1 && start == Hd44780Chip.SECOND_LINE;
        if (lacksSecondLine && !hasSecondLine()) {
            fix = "The chip is in 1-line mode, where address 40 starts no second row. Set N=1 (28 or 38).";
        } else if (lines == 1 && hasSecondLine() && (Hd44780.isSplit(panel) || start >= Hd44780Chip.SECOND_LINE)) {
            fix = "The chip is in 1-line mode, and this glass is wired as two lines. Set N=1 (28 or 38), and start the "
                    + (Hd44780.isSplit(panel) ? "right half" : "second row") + " at address 40.";
        } else if (Hd44780.isSplit(panel)) {
            fix = "The right half of a 16x1 starts at address 40: send C0 after eight characters.";
        } else if (!shows(start, lines)) {
            return;
        } else if (lineCells() > width) {
            fix = "The lower rows of a " + width + "x4 start at " + Hex.of(width, 2) + " and "
                    + Hex.of(Hd44780Chip.SECOND_LINE + width, 2) + ", and each holds " + width + " characters.";
        } else {
            fix = "A row holds " + width + " characters and does not run on"
                    + (hasSecondLine() ? ": the second starts at address 40." : ".");
        }
        offGlass.see(
                Findings.OFF_GLASS.advising(fix),
                instruction,
                WRITE,
                () -> "text that starts at address " + Hex.of(start, 2) + " is past the edge of the glass at "
                        + Hex.of(instruction.address, 2));
    }

    /** Glyphs may have been written before the capture, unless it has the init. */
    void finish(boolean sawInit, Diagnostics diagnostics) {
        if (diagnostics.knowsGlass() || lacksSecondLine) {
            offGlass.report(diagnostics);
        }
        if (diagnostics.complainsOf(Symptom.GARBLED) || diagnostics.complainsOf(Symptom.PARTIAL)) {
            reportNumber(diagnostics);
        }
        encoding.reportUtf8(diagnostics);
        int ofLineEnds = 1 << ('\n' % GLYPHS) | 1 << ('\r' % GLYPHS);
        boolean lineEnds = !Hex.bit(writtenGlyphs, '\n' % GLYPHS)
                && !tour.isOnlyToured('\n')
                && encoding.reportLineEnds(diagnostics);
        for (int glyph = 0; glyph < GLYPHS && sawInit && writtenGlyphs != 0; glyph++) {
            if (!Hex.bit(writtenGlyphs | (lineEnds ? ofLineEnds : 0), glyph)) {
                reportUse(glyph, diagnostics);
            }
        }
    }

    private void reportUse(int glyph, Diagnostics diagnostics) {
        tour.firstUse(code -> rom.isUserGlyph(code) && (tallFont ? code & 6 : code % GLYPHS) == glyph)
                .ifPresent(use -> diagnostics.report(
                        Findings.UNDEFINED_GLYPH,
                        use.copyAs(WRITE),
                        () -> "code " + Hex.of(use.value, 2) + " shows user glyph " + glyph
                                + (use.value == 0 ? " (or is a string's closing zero)" : "")
                                + ", which is never written"));
    }

    private void reportNumber(Diagnostics diagnostics) {
        tour.firstUse(code -> code >= USER_CODES || !Hex.bit(writtenGlyphs, code % GLYPHS))
                .ifPresent(use -> diagnostics.report(
                        Hints.NUMBER_AS_CODE,
                        use.copyAs(WRITE),
                        () -> "the number " + use.value
                                + " is sent as a character code instead of as ASCII digits, and shows "
                                + (use.value < USER_CODES ? "a user glyph that is not written" : "no digit")));
    }

    /** Latin, Greek and Cyrillic letters, and all that takes three bytes. The other two-byte codes are pairs of katakana. */
    @Override
    public boolean isTelling(int character) {
        return (character >= 0xA0 && character < 0x180)
                || (character >= 0x391 && character < 0x460)
                || (character >= 0x2000 && Character.isDefined(character));
    }

    @Override
    public Optional<String> codeOf(int character) {
        int code = rom.code(character);
        // The A00 ROM has no degree sign, but a sound mark that looks like one; and it has the Greek mu for micro.
        code = code >= 0 ? code : character == '°' ? DEGREE_IN_A00 : character == 'µ' ? rom.code('μ') : -1;
        return code < 0 ? Optional.empty() : Optional.of(Hex.of(code, 2));
    }

    @Override
    public boolean isSymbol(int code) {
        return code >= DEGREE_IN_A00 && code <= 0xFF;
    }
}
