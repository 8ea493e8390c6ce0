package org.lcdtrace.internal.protocols.advice;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** Tells the uses of a character code from a tour, which writes the codes in turn to see what each one shows. */
public final class CodeTour {
    private static final int CODES = 0x100;

    /** A tour with captions must be longer than a count of seconds or percent that is sent as a code by mistake. */
    private static final int FEWEST_WITH_CAPTIONS = 128;

    /** In characters other than blanks. It is more than one chip of a character module holds. */
    private static final int LONGEST_CAPTION = 100;

    private final int blank;
    private final int fewestInARow;
    private final int fewestWithCaptions;

    /** For each code: its first write that no tour explains, and its latest if a tour may yet explain that. */
    private final @Nullable Instruction[] uses = new Instruction[CODES];

    private final @Nullable Instruction[] inDoubt = new Instruction[CODES];
    private final boolean[] toured = new boolean[CODES];

    /** For each code: how many codes in turn end with it, or 0 once the next has followed; and how much text there was by then. */
    private final int[] steps = new int[CODES];

    private final long[] textAtStep = new long[CODES];
    private long text;

    /** The codes in turn that lie side by side, with at most blanks between them. */
    private int inARow;

    private int lastCode = -1;
    private int lastAddress;

    /** Takes how many codes in turn a picture made of user glyphs can have, and the code of a space. */
    public CodeTour(int userGlyphs, int blank) {
        this.blank = blank;
        fewestInARow = userGlyphs + 1;
        fewestWithCaptions = Math.max(FEWEST_WITH_CAPTIONS, fewestInARow);
    }

    /** Takes every character, and whether its uses will be asked for. Returns whether it is known to be part of a tour. */
    public boolean written(Instruction write, int code, boolean watched) {
        if (watched && uses[code] == null) {
            uses[code] = inDoubt[code];
            inDoubt[code] = write.copy();
        }
        boolean inRow = explain(code, stepInRow(code, write.address), fewestInARow);
        return explain(code, stepOverCaption(code), fewestWithCaptions) || inRow;
    }

    private int stepInRow(int code, int address) {
        boolean follows = code == lastCode + 1 && (address != lastAddress || address < 0);
        if (code == blank && !follows) {
            return 0;
        }
        inARow = follows ? inARow + 1 : 1;
        lastCode = code;
        lastAddress = address;
        return inARow;
    }

    private int stepOverCaption(int code) {
        text += code == blank ? 0 : 1;
        int before = Math.floorMod(code - 1, CODES);
        int length = Math.min(openSteps(before), CODES) + 1;
        steps[before] = 0;
        // A caption may repeat the code that the tour has got to.
        if (length > openSteps(code)) {
            steps[code] = length;
            textAtStep[code] = text;
        }
        return length;
    }

    private int openSteps(int code) {
        return text - textAtStep[code] <= LONGEST_CAPTION ? steps[code] : 0;
    }

    /** A tour's last code may be followed by a use of code 0, so only code 1 shows that it starts over. */
    private boolean explain(int code, int length, int fewest) {
        if (length < fewest || code == 0) {
            return false;
        }
        int count = length == fewest ? length : code == 1 ? 2 : 1;
        for (int back = 0; back < count; back++) {
            int explained = Math.floorMod(code - back, CODES);
            inDoubt[explained] = null;
            toured[explained] = true;
        }
        return true;
    }

    /** The first watched write of any of these codes that is no part of a tour. */
    public Optional<Instruction> firstUse(IntPredicate codes) {
        return IntStream.range(0, CODES)
                .filter(codes)
                .mapToObj(code -> Optional.ofNullable(uses[code] != null ? uses[code] : inDoubt[code]))
                .flatMap(Optional::stream)
                .min((one, other) -> Long.compare(one.number, other.number));
    }

    public boolean isOnlyToured(int code) {
        return toured[code] && uses[code] == null && inDoubt[code] == null;
    }
}
