package org.lcdtrace.internal.listing;

import com.google.common.math.LongMath;
import com.google.common.primitives.UnsignedInteger;
import java.io.PrintWriter;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.protocols.adapter.Replies;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** What the host writes, with its waits, as a table in C. */
final class InitTable implements Listing {
    /** A character display's eight glyphs fit. A longer run is a picture. */
    private static final int LONGEST_RUN = 64;

    private static final String HEAD = """
      #include <stdint.h>

      /* LCD_NIBBLE is one strobe with the value's upper half. LCD_RESET is a low pulse on RST, which its wait includes. */
      enum lcd_kind { LCD_COMMAND, LCD_DATA, LCD_NIBBLE, LCD_RESET, LCD_END };

      struct lcd_step {
          uint8_t kind;
          uint8_t chips; /* a bit for each chip that it goes to */
          uint8_t value;
          uint32_t wait_us; /* until the next step, with any reads and polls in between */
      };

      const struct lcd_step lcd_steps[] = {
      """;

    private final PrintWriter out;
    private final boolean raw;
    private @Nullable Instruction waiting;
    private final Replies replies;
    private boolean inRead;
    private long run;
    private long leftOut;

    InitTable(PrintWriter out, Session session, boolean raw) {
        this.out = out;
        this.raw = raw;
        replies = session.setup().family().replies(Byte.SIZE);
        out.println(comment("What " + session.capture().name() + " shows being sent to the "
                + session.setup().panel().name() + "."));
        HEAD.lines().forEach(out::println);
    }

    @Override
    public void add(Instruction instruction) {
        if (instruction.reset) {
            replies.reset();
        }
        /* A command that only starts a read is left out too, with any filler that is clocked as its parameters. */
        inRead = instruction.isCommand()
                ? instruction.unknown == 0 && !instruction.partial && replies.after(instruction.value) != null
                : inRead && instruction.parameter > 0;
        if (instruction.read || inRead) {
            return;
        }
        writeWaiting(instruction.start);
        run = instruction.data && instruction.parameter == 0 ? run + 1 : 0;
        if (run > LONGEST_RUN && !raw) {
            leftOut++;
        } else {
            noteLeftOut();
            waiting = instruction.copy();
        }
    }

    private void writeWaiting(long nextStart) {
        Instruction step = waiting;
        waiting = null;
        if (step == null) {
            return;
        }
        if (step.unknown != 0 || step.partial || step.powerOff) {
            out.println("    "
                    + comment(
                            step.powerOff
                                    ? "The supply goes off."
                                    : "The capture does not show this byte: " + step.hex()));
            return;
        }
        long gap = Math.max(nextStart, step.time) - step.time;
        // A wait is rounded up, but the gap between two bytes of a burst is none.
        long micros = gap < Times.MICRO
                ? 0
                : Math.min(
                        UnsignedInteger.MAX_VALUE.longValue(), LongMath.divide(gap, Times.MICRO, RoundingMode.CEILING));
        String kind = step.reset ? "RESET" : step.narrow ? "NIBBLE" : step.data ? "DATA" : "COMMAND";
        String row = "{" + Style.left("LCD_" + kind + ",", 13) + step.chips + ", 0x"
                + Hex.of(step.reset ? 0 : step.value & (step.narrow ? Pin.HIGH_NIBBLE : Pin.DATA), 2) + ","
                + Style.right(Long.toString(micros), 8) + "},";
        out.println("    " + row + " " + comment(step.describe()));
    }

    private void noteLeftOut() {
        if (leftOut > 0) {
            out.println("    " + comment(PlainText.count(leftOut, "more data byte") + " left out; --raw keeps them."));
            leftOut = 0;
        }
    }

    @Override
    public void finish() {
        writeWaiting(Long.MIN_VALUE);
        noteLeftOut();
        out.println("    {LCD_END, 0, 0, 0}");
        out.println("};");
    }

    /** Nothing in it can end the comment, open another or make a trigraph. */
    private static String comment(String text) {
        return "/* " + PlainText.of(text).replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ") + " */";
    }
}
