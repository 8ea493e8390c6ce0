package org.lcdtrace.internal.repl;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** The REPL's commands, in the order that 'help' lists them. */
enum Verb {
    OPEN("FILE", 1, "Opens a capture, with the cursor at its end."),
    INFO("", 0, "Shows the report, as 'lcdtrace check' does."),
    SET(
            "[OPTION [VALUE]]",
            Integer.MAX_VALUE,
            "Sets an option, such as module, pins, timing or samplerate, and analyses again. With no value, clears it."),
    GOTO("TIME|NUMBER|start|end", 1, "Moves to a time (4.5ms) or to just after an instruction."),
    STEP("[COUNT]", 1, "Moves forward by instructions."),
    BACK("[COUNT]", 1, "Moves back by instructions."),
    NEXT(
            "violation|finding|frame|RULE|NAME",
            Integer.MAX_VALUE,
            "Moves to the next one, wrapping at the end. NAME is part of an instruction's name: next clear."),
    PREV(NEXT.arguments, Integer.MAX_VALUE, "Moves to the one before."),
    FIND(
            "TEXT | bytes HEX...",
            Integer.MAX_VALUE,
            "Moves to where text or data bytes are next written: find Kiln, find bytes 4B 69."),
    LIST("[COUNT]", 1, "Lists the instructions around the cursor; ! marks one that broke a rule."),
    SCREEN("[art|text|dots]", 1, "Shows the glass at the cursor."),
    STATE("", 0, "Shows the registers."),
    MEM("[RAM] [ADDRESS [LENGTH]]", 3, "Dumps memory: mem cgram, mem ram 0x800 64."),
    DIFF("PLACE [PLACE]", 2, "Compares two moments, or one with the cursor. A place is what 'goto' takes."),
    WAVE(
            "[in|out|SPAN]",
            1,
            "Draws the pins around the cursor, with the intervals and their limits: wave, wave in, wave 50us."),
    VIOLATIONS("[RULE] [COUNT]", 2, "Lists violations and findings."),
    TIMING("[RULE]", 1, "Shows the slack table, or one rule's histogram against its limit."),
    BLAME(
            "X Y | cell COLUMN ROW",
            3,
            "Names the instruction that last wrote a dot or a character cell. Both count from 0."),
    EXPORT(
            "FILE",
            1,
            "Saves the screen (.png .pbm .txt .dots), the frames (.gif), the report (.html .json), the instructions (.csv .jsonl) or the wiring (.options)."),
    HELP("[COMMAND]", 1, "Lists the commands, or explains one."),
    QUIT("", 0, "Ends the session, as Ctrl-D does.");

    final int mostWords;
    final String help;

    private final String arguments;

    Verb(String arguments, int mostWords, String help) {
        this.arguments = arguments;
        this.mostWords = mostWords;
        this.help = help;
    }

    /** A command may be cut short where that leaves no doubt. */
    static Verb parse(String word) {
        String name = word.equals("exit") ? "quit" : word.equals("?") ? "help" : word.toLowerCase(Locale.ROOT);
        List<Verb> matches = Stream.of(values())
                .filter(verb -> Labels.of(verb).startsWith(name))
                .toList();
        if (matches.size() != 1) {
            throw new InputException(PlainText.quote(word)
                    + (matches.isEmpty()
                            ? " is not a command. 'help' lists them."
                            : " could be " + matches.stream().map(Labels::of).collect(joining(" or ")) + "."));
        }
        return matches.get(0);
    }

    String usage() {
        return (Labels.of(this) + " " + arguments).strip();
    }
}
