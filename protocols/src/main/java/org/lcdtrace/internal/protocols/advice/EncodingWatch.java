package org.lcdtrace.internal.protocols.advice;

import java.util.Optional;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.text.PlainText;

/** Watches the bytes written as text for UTF-8 and for line ends, which no character ROM knows. */
public final class EncodingWatch {
    /** A ROM's own high codes form a UTF-8 sequence now and then, but then most of them do not. */
    private static final int SEQUENCES_FOR_A_STRAY = 3;

    private static final int TEXT_BEFORE_LINE_END = 3;
    private static final Finding LINE_END =
            Findings.TEXT_ENCODING.advising("Use print, not println, and start each row by setting its address.");

    /** What a character generator makes of Unicode. */
    public interface Codes {
        /** Whether this character's UTF-8 is unlikely to be meant as the ROM's own codes. */
        boolean isTelling(int character);

        /** The ROM's code for a character, in hex, or nothing. */
        Optional<String> codeOf(int character);

        /** Whether a high code is at home in ASCII text, and so says nothing against UTF-8. */
        default boolean isSymbol(int code) {
            return false;
        }
    }

    private final Codes codes;
    private final Operation write;
    private final FirstSighting utf8 = new FirstSighting();
    private final FirstSighting lineEnd = new FirstSighting();
    private long sequences;
    private long strays;
    private int bytes;
    private int character;
    private int awaited;
    private int printable;
    private boolean afterReturn;

    public EncodingWatch(Codes codes, Operation write) {
        this.codes = codes;
        this.write = write;
    }

    /** The next byte does not follow on from the last. */
    public void jump() {
        strays += awaited > 0 && !codes.isSymbol(bytes) ? 1 : 0;
        awaited = 0;
        printable = 0;
        afterReturn = false;
    }

    public void written(Instruction instruction) {
        int code = instruction.value;
        if (awaited > 0 && (code & 0xC0) == 0x80) {
            bytes = bytes << 8 | code;
            character = character << 6 | (code & 0x3F);
            if (--awaited == 0) {
                complete(instruction);
            }
            return;
        }
        if (awaited > 0) {
            jump();
        }
        if (code >= 0xC2 && code <= 0xEF) {
            awaited = code < 0xE0 ? 1 : 2;
            bytes = code;
            character = code & (code < 0xE0 ? 0x1F : 0x0F);
        } else if (code >= 0x80) {
            strays += codes.isSymbol(code) ? 0 : 1;
        } else if (code == '\n' && (afterReturn || printable >= TEXT_BEFORE_LINE_END)) {
            lineEnd.see(
                    LINE_END,
                    instruction,
                    write,
                    () -> (afterReturn ? "0D 0A is a line end (CR LF)" : "0A is a line end (LF)")
                            + ", which the chip shows as " + (afterReturn ? "two glyphs" : "a glyph"));
        }
        afterReturn = code == '\r' && printable > 0;
        printable = code >= ' ' ? printable + 1 : 0;
    }

    private void complete(Instruction instruction) {
        printable++;
        if (!codes.isTelling(character)) {
            strays++;
            return;
        }
        sequences++;
        utf8.see(
                Findings.TEXT_ENCODING,
                instruction,
                write,
                () -> Hex.of(bytes, 4).replaceAll("(..)(?=.)", "$1 ") + " is UTF-8 for "
                        + PlainText.of(Character.toString(character)) + ", which this ROM "
                        + codes.codeOf(character).map(code -> "has at " + code).orElse("lacks"));
    }

    /** Returns whether there was any. */
    public boolean reportUtf8(Diagnostics diagnostics) {
        return sequences > SEQUENCES_FOR_A_STRAY * strays && utf8.report(diagnostics);
    }

    public boolean reportLineEnds(Diagnostics diagnostics) {
        return lineEnd.report(diagnostics);
    }
}
