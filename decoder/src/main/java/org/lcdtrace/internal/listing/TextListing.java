package org.lcdtrace.internal.listing;

import java.util.function.Consumer;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.traces.time.Times;

/** A line for each instruction, or for each run of them that folds into one. */
public final class TextListing implements Listing {
    private static final int SHOWN_PARAMETERS = 32;

    private final Folding folding;

    public TextListing(Consumer<String> out, boolean raw) {
        folding = folding(fold -> out.accept(line(fold)), raw);
        out.accept(line("#", "time", "chip", "byte", "instruction", "effect"));
    }

    private static String line(String number, String time, String chip, String hex, String instruction, String effect) {
        return (Style.right(number, 7) + Style.right(time, 16) + "  " + Style.left(chip, 6) + Style.left(hex, 6)
                        + Style.left(instruction + "  ", 40) + effect)
                .stripTrailing();
    }

    /** Folds as this listing does, for a caller that needs more of a fold than its line. */
    public static Folding folding(Consumer<Fold> out, boolean raw) {
        return new Folding(out, raw, SHOWN_PARAMETERS);
    }

    public static String line(Fold fold) {
        Instruction first = fold.first();
        return line(
                        Long.toString(first.number),
                        Times.moment(first.time),
                        first.chipNames(),
                        fold.hex(),
                        fold.title(),
                        fold.effect())
                + fold.pollNote();
    }

    public static String line(Instruction instruction) {
        return line(Fold.of(instruction));
    }

    @Override
    public void add(Instruction instruction) {
        folding.add(instruction);
    }

    @Override
    public void finish() {
        folding.finish();
    }
}
