package org.lcdtrace.internal.protocols.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;

/** Checks the rows and registers of a chip file, and compiles them to arrays by opcode. */
final class TableCompiler {
    private enum Parameters {
        COMMANDS,
        DATA
    }

    private enum ShortCommands {
        DROPPED,
        KEPT
    }

    private enum SurplusParameters {
        STRAY,
        LISTED
    }

    private static final String IN_MODE = " in ";

    private final ChipText text;
    private final RegisterCompiler registers;

    TableCompiler(ChipText text) {
        this.text = text;
        registers = new RegisterCompiler(text);
    }

    CommandTable compile() {
        List<ChipText.@Nullable Row[]> placed = place();
        IdentityHashMap<ChipText.Row, CommandRow> commands = new IdentityHashMap<>();
        List<ChipText.Row> live = new ArrayList<>();
        for (int opcode = 0; opcode < CommandTable.OPCODES; opcode++) {
            for (ChipText.@Nullable Row[] inMode : placed) {
                ChipText.Row row = inMode[opcode];
                if (row != null && !commands.containsKey(row)) {
                    live.add(row);
                    commands.put(row, new CommandRow(title(row.head()), count(row.head())));
                    registers.note(row, heading(row.head()));
                }
            }
        }
        RegisterSet set = registers.compile();
        Register mode = null;
        for (ChipText.Row row : live) {
            RowCompiler.fill(requireNonNull(commands.get(row)), row, registers);
            ChipLine when = modeOf(row.head());
            Register named = when.text().isEmpty() ? mode : registers.named(when.before("="));
            if (mode != null && requireNonNull(named).ordinal() != mode.ordinal()) {
                throw when.error("the rows' modes depend on two registers. Use only " + mode.name() + ".");
            }
            mode = named;
        }
        return new CommandTable(
                arrays(placed, commands),
                mode,
                set,
                pointers(),
                policy("parameters", Parameters.values()) == Parameters.DATA,
                policy("short", ShortCommands.values()) == ShortCommands.KEPT,
                policy("surplus", SurplusParameters.values()) == SurplusParameters.LISTED);
    }

    /** Gives each opcode in each mode the last row that names it. */
    private List<ChipText.@Nullable Row[]> place() {
        List<ChipText.@Nullable Row[]> modes = new ArrayList<>();
        modes.add(new ChipText.Row[CommandTable.OPCODES]);
        for (ChipText.Row written : text.rows) {
            ChipText.Row row = written.head().text().isEmpty() ? amended(written, modes.get(0)) : written;
            ChipLine head = row.head();
            boolean drops = head.keyword().equals("drop");
            BitSet opcodes = head.opcodes(drops ? head.text().replace(' ', ',') : head.keyword());
            ChipLine when = modeOf(head);
            int only = when.text().isEmpty() ? -1 : head.number(when.after("=").text());
            while (modes.size() < Math.min(only, CommandTable.OPCODES) + 2) {
                modes.add(modes.get(modes.size() - 1).clone());
            }
            for (ChipText.@Nullable Row[] inMode : only < 0 ? modes : modes.subList(only, only + 1)) {
                for (int opcode = opcodes.nextSetBit(0); opcode >= 0; opcode = opcodes.nextSetBit(opcode + 1)) {
                    inMode[opcode] = drops ? null : row;
                }
            }
        }
        return modes;
    }

    /** A row with only its opcodes keeps the relative's count and title, and those of its lines that it does not give anew. */
    private static ChipText.Row amended(ChipText.Row changes, ChipText.@Nullable Row[] earlier) {
        ChipLine head = changes.head();
        ChipText.Row old = earlier[head.opcodes(head.keyword()).nextSetBit(0)];
        if (old == null) {
            throw head.error("no earlier row has this opcode. Give the count of parameters and a title too.");
        }
        Set<String> replaced = new HashSet<>();
        for (ChipLine detail : changes.details()) {
            replaced.add(detail.keyword());
        }
        List<ChipLine> details = new ArrayList<>(changes.details());
        for (ChipLine detail : old.details()) {
            if (!replaced.contains(detail.keyword())) {
                details.add(detail);
            }
        }
        return new ChipText.Row(head.with(old.head().text()), details);
    }

    private List<List<@Nullable CommandRow>> arrays(
            List<ChipText.@Nullable Row[]> placed, IdentityHashMap<ChipText.Row, CommandRow> commands) {
        ChipLine vendor = text.optional("vendor");
        int firstOwn = vendor.text().isEmpty() ? -1 : vendor.number(vendor.text(), 16);
        CommandRow lacked = firstOwn < 0 ? null : unlisted(Operation.Standing.LACKED);
        CommandRow borrowed = firstOwn < 0 ? null : unlisted(Operation.Standing.BORROWED);
        List<List<@Nullable CommandRow>> arrays = new ArrayList<>();
        for (ChipText.@Nullable Row[] inMode : placed) {
            List<@Nullable CommandRow> array = new ArrayList<>(inMode.length);
            for (ChipText.Row row : inMode) {
                array.add(row != null ? commands.get(row) : array.size() < firstOwn ? lacked : borrowed);
            }
            arrays.add(array);
        }
        return arrays;
    }

    private static CommandRow unlisted(Operation.Standing standing) {
        CommandRow command = new CommandRow("Unlisted command", -1);
        command.standing = standing;
        return command;
    }

    private List<PointerRule> pointers() {
        List<PointerRule> rules = new ArrayList<>();
        for (ChipLine line : text.all("pointer")) {
            ChipLine when = modeOf(line);
            rules.add(new PointerRule(
                    withoutMode(line),
                    text.required("ram"),
                    when.text().isEmpty() ? null : registers.named(when.before("=")),
                    when.text().isEmpty() ? 0 : line.number(when.after("=").text())));
        }
        return rules;
    }

    /** The first constant is what a file means that leaves the line out. */
    private <E extends Enum<E>> E policy(String keyword, E[] constants) {
        ChipLine line = text.optional(keyword);
        return line.text().isEmpty()
                ? constants[0]
                : line.choice(constants, line.text(), "a choice for '" + keyword + "'");
    }

    /** The "H=1" of a line that ends with "in H=1". A title may have the word too. */
    private static ChipLine modeOf(ChipLine line) {
        int at = line.text().lastIndexOf(IN_MODE);
        return line.with(
                at >= 0 && line.text().indexOf('=', at) >= 0 ? line.text().substring(at + IN_MODE.length()) : "");
    }

    private static ChipLine withoutMode(ChipLine line) {
        return modeOf(line).text().isEmpty()
                ? line
                : line.with(line.text().substring(0, line.text().lastIndexOf(IN_MODE)));
    }

    private static int count(ChipLine head) {
        String count = head.before(" ").text();
        return count.equals("-") ? -1 : head.number(count);
    }

    private static String title(ChipLine head) {
        String title = withoutMode(head).after(" ").text();
        if (title.isEmpty()) {
            throw head.error(
                    "a row has its opcodes, its count of parameters and a title. Write it as in '81 1 Set contrast'.");
        }
        return title;
    }

    /** What the state lists a row's fields under: its mnemonic, or else its title with any opcode that its bytes do not show. */
    private static String heading(ChipLine head) {
        String title = title(head);
        String mnemonic = head.with(title).after("(").before(")").text();
        if (!mnemonic.isEmpty() && !mnemonic.contains(",")) {
            return mnemonic;
        }
        return count(head) == 0 ? title : SentBytes.withOpcode(title, head.keyword());
    }
}
