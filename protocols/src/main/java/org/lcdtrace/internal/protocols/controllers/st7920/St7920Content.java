package org.lcdtrace.internal.protocols.controllers.st7920;

import java.util.Optional;
import org.lcdtrace.internal.protocols.advice.CodeTour;
import org.lcdtrace.internal.protocols.advice.EncodingWatch;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Judges what the chip is given to show: where it lands, how it is encoded, and whether its glyphs exist. */
final class St7920Content implements EncodingWatch.Codes {
    private static final Operation WRITE = St7920Operation.WRITE_DDRAM;
    private static final int GLYPHS = 4;
    private static final int GLYPH_CODES = 2 * GLYPHS;
    private static final int HALF_ROW = St7920State.ROW_BYTES / 2;
    private static final Finding SPLIT = Findings.TEXT_ENCODING.advising(
            "Start each wide character at an even byte: add a space after an odd number of narrow ones.");
    private static final Finding HALVED = Findings.TEXT_ENCODING.advising(
            "Send both bytes of each wide character. Keil's C51 drops the byte FD from strings: write it as \\xFD.");
    private static final Finding UNFOLDED = Findings.OFF_GLASS.advising(
            "The lower half of the glass shows the right half of the upper rows: text lines start at 80, 90, 88 and 98, and graphic rows 32-63 are at Y 0-31 with X 8-15.");

    private final WideRom rom;
    private final boolean folded;
    private final EncodingWatch encoding = new EncodingWatch(this, WRITE);
    private final FirstSighting broken = new FirstSighting();
    private final FirstSighting offGlass = new FirstSighting();
    private final CodeTour tour = new CodeTour(GLYPH_CODES, ' ');
    private int writtenGlyphs;
    private boolean drewUpperRows;
    /** The last byte of the string that is being written, if it is the first half of a wide character. */
    private final Instruction lead = new Instruction();

    private boolean afterLead;
    private boolean afterZero;

    // The wide codes that Big5 has, and those of them that this ROM lacks.
    private long big5Codes;
    private long onlyBig5Codes;
    private final FirstSighting otherRom = new FirstSighting();

    St7920Content(Panel panel, WideRom rom) {
        this.rom = rom;
        folded = panel.height() == St7920State.ROWS;
    }

    void jump() {
        encoding.jump();
        if (afterLead) {
            halved();
        }
        afterLead = false;
        afterZero = false;
    }

    void scrolled() {
        offGlass.excuse();
    }

    void glyphWritten(int address) {
        writtenGlyphs |= 1 << (address / St7920State.ROW_BYTES);
    }

    /** A page for later would have its right half drawn too. */
    void drawn(Instruction instruction, Operation operation, int rowsShown) {
        if (instruction.address % St7920State.ROW_BYTES >= HALF_ROW) {
            offGlass.excuse();
        }
        if (folded && offGlass.isOpen() && instruction.value != (operation == WRITE ? ' ' : 0)) {
            int row = instruction.address / St7920State.ROW_BYTES;
            drewUpperRows |= row < rowsShown;
            if (row >= rowsShown && drewUpperRows) {
                offGlass.see(
                        UNFOLDED,
                        instruction,
                        operation,
                        () -> (operation == WRITE ? "text line " : "graphic row ") + row
                                + " of the RAM is written, and the glass scans only " + rowsShown);
            }
        }
    }

    void written(Instruction instruction) {
        int code = instruction.value;
        boolean second = instruction.address % 2 == 1;
        encoding.written(instruction);
        boolean showsGlyph = second && afterZero && code < GLYPH_CODES;
        afterZero = !second && code == 0;
        // A tour of the bytes pairs them by chance, so it is no Chinese text.
        if (!afterZero && tour.written(instruction, code, showsGlyph || code == '\n')) {
            afterLead = false;
            return;
        }
        if (afterLead) {
            weighBig5(instruction, second);
        }
        if (afterLead && rom.index(lead.value, code) < 0) {
            halved();
        } else if (afterLead && !second) {
            broken.see(
                    SPLIT,
                    instruction,
                    WRITE,
                    () -> "the wide character " + Hex.of(lead.value, 2) + " " + instruction.hex()
                            + " is split across two words");
        }
        afterLead = !afterLead && rom.isLead(code);
        if (afterLead) {
            lead.load(instruction);
            lead.number = instruction.number;
            lead.address = instruction.address;
        }
    }

    private void weighBig5(Instruction trail, boolean aligned) {
        if (!aligned || WideRom.BIG5.index(lead.value, trail.value) < 0) {
            otherRom.excuse();
            return;
        }
        big5Codes++;
        if (rom.index(lead.value, trail.value) < 0
                || (rom != WideRom.BIG5 && rom.character(lead.value, trail.value) == Picture.UNKNOWN_CHARACTER)) {
            onlyBig5Codes++;
            otherRom.see(
                    Findings.TEXT_ENCODING.advising(
                            "If the module is the Big5 variant, give --rom big5. Otherwise save the text as GB2312."),
                    trail,
                    WRITE,
                    () -> lead.hex() + " " + trail.hex() + " is no GB2312 code, but Big5 for "
                            + Character.toString(WideRom.BIG5.character(lead.value, trail.value)));
        }
    }

    private void halved() {
        broken.see(
                HALVED,
                lead,
                WRITE,
                () -> "a run of wide characters ends in half a one, " + lead.hex() + ", so a byte before it was lost");
    }

    void finish(boolean sawInit, Diagnostics diagnostics) {
        if (diagnostics.knowsGlass() && sawInit) {
            offGlass.report(diagnostics);
        }
        if (onlyBig5Codes >= 2 || (onlyBig5Codes == 1 && big5Codes <= 3)) {
            if (otherRom.report(diagnostics)) {
                diagnostics.assume(
                        "Chinese text is shown as GB2312 (simplified), although its codes fit Big5 (traditional). If the characters here are wrong, give --rom big5.");
                broken.excuse();
            }
        }
        if (!encoding.reportUtf8(diagnostics)) {
            broken.report(diagnostics);
        }
        if (!tour.isOnlyToured('\n')) {
            encoding.reportLineEnds(diagnostics);
        }
        for (int glyph = 0; glyph < GLYPHS && sawInit && writtenGlyphs != 0; glyph++) {
            if (!Hex.bit(writtenGlyphs, glyph)) {
                reportUse(glyph, diagnostics);
            }
        }
    }

    private void reportUse(int glyph, Diagnostics diagnostics) {
        tour.firstUse(code -> code / 2 == glyph)
                .ifPresent(use -> diagnostics.report(
                        Findings.UNDEFINED_GLYPH,
                        use.copyAs(WRITE),
                        () -> "code " + Hex.of(use.value, 4) + " shows user glyph " + glyph
                                + ", which is never written"));
    }

    /** Most two-byte sequences are everyday characters of the ROM too. */
    @Override
    public boolean isTelling(int character) {
        return character >= 0x800 ? Character.isDefined(character) : character == '°';
    }

    @Override
    public Optional<String> codeOf(int character) {
        return rom.code(character);
    }
}
