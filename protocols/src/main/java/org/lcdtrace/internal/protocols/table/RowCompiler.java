package org.lcdtrace.internal.protocols.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.link.Reply;
import org.lcdtrace.internal.timing.Condition;

/** Reads the indented lines under a row into its command. */
final class RowCompiler {
    private enum Detail {
        SETS,
        DOES,
        RESETS,
        TAKES,
        EXPECTS,
        SAYS,
        REPLY,
        WAITS
    }

    private final CommandRow command;
    private final RegisterCompiler registers;
    private final Map<String, Bits> fields = new HashMap<>();

    private RowCompiler(CommandRow command, RegisterCompiler registers) {
        this.command = command;
        this.registers = registers;
    }

    static void fill(CommandRow command, ChipText.Row row, RegisterCompiler registers) {
        RowCompiler compiler = new RowCompiler(command, registers);
        // The other lines may use the names of the fields.
        for (ChipLine line : row.details()) {
            if (line.keyword().equals("sets")) {
                compiler.read(line);
            }
        }
        for (ChipLine line : row.details()) {
            if (!line.keyword().equals("sets")) {
                compiler.read(line);
            }
        }
        command.complete();
    }

    private void read(ChipLine line) {
        switch (line.choice(Detail.values(), line.keyword(), "a line that a row can have")) {
            case SETS -> {
                for (String word : line.words()) {
                    field(line.with(word));
                }
            }
            case DOES -> {
                for (String word : line.words()) {
                    command.actions.add(line.choice(Action.values(), word, "an action"));
                }
            }
            case RESETS -> resets(line);
            case TAKES -> {
                command.takes = ByteTest.parse(line.before("|"));
                if (line.text().contains("|")) {
                    expects(line);
                }
            }
            case EXPECTS -> expects(line);
            case SAYS -> command.says = Phrase.parse(line, fields);
            case REPLY -> reply(line);
            case WAITS -> command.busyCase = line.choice(Condition.values(), line.text(), "a case of the busy limit");
        }
    }

    private void field(ChipLine assignment) {
        ChipLine target = assignment.before("=");
        Register register = registers.named(target.before("["));
        Bits value = new Bits(assignment.after("="));
        fields.put(target.before("[").text(), value);
        command.fields.add(new CommandRow.Field(
                register, target.text().contains("[") ? Bits.mask(target, 0xFFFF) : register.mask(), value));
    }

    private void resets(ChipLine line) {
        command.resetsTheRest = line.before(" ").text().equals("all");
        for (String name : (command.resetsTheRest ? line.after(" but ") : line).words()) {
            if (!registers.isGone(name)) {
                command.resetRegisters.add(registers.named(line.with(name)));
            }
        }
    }

    private void expects(ChipLine line) {
        ByteTest test = ByteTest.parse(line.before("|"));
        if (line.text().contains("|")) {
            command.limits.add(new CommandRow.Limit(test, Phrase.parse(line.after("|"), fields)));
        } else {
            command.usual.add(test);
        }
    }

    private void reply(ChipLine line) {
        List<String> words = (line.text().contains(" after ") ? line : line.with(line.text() + " after 0"))
                .wordsLike("3 data after 1");
        command.repliesAfterAWord = words.get(3).equals("word");
        command.reply = new Reply(
                command.repliesAfterAWord ? 0 : line.number(words.get(3)),
                words.get(0).equals("all") ? Reply.UNTIL_DESELECTED : line.number(words.get(0)),
                line.choice(Reply.Kind.values(), words.get(1), "a kind of reply"));
    }
}
