package org.lcdtrace.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.timing.TimingTables;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** lcdtrace modules. */
final class ModulesCommand extends Subcommand {
    private final Argument<String> table =
            option("--table", "NAME", String.class, "Print a timing table, or a module's, as a file to edit.");
    private final Argument<Path> output = output("Write to a file.");

    ModulesCommand() {
        super(
                "Lists the known modules, their pins and the timing tables.",
                "lcdtrace modules",
                "lcdtrace modules --table hd44780u-3v -o mine.csv",
                "lcdtrace check boot.vcd --timing mine.csv");
    }

    @Override
    int run(Invocation invocation) throws IOException {
        invocation.write(output.value().orElse(null), List.of(), (out, style) -> {
            if (table.isSet()) {
                out.print(TimingTables.text(tableName(table.required().toLowerCase(Locale.ROOT))));
            } else {
                Catalogue.FAMILIES.forEach(family -> describe(family, style).forEach(out::println));
                out.println("Any other chip is 'unknown': its bytes are listed, and its picture is a guess.");
                out.println("Pins in brackets are optional. 'lcdtrace modules --table NAME' prints a table to edit.");
            }
        });
        return NO_ERROR;
    }

    private static String tableName(String name) {
        for (Family family : Catalogue.FAMILIES) {
            if (family.manuals().containsKey(name) || name.matches(family.name() + "(-\\d+x\\d+)?")) {
                return name.equals(family.name())
                        ? family.timingTables().get(0)
                        : Catalogue.panel(name).timingTable();
            }
        }
        if (!Catalogue.timingTables().contains(name)) {
            throw new InputException(PlainText.quote(name) + " is not a timing table. The tables are: "
                    + String.join(", ", Catalogue.timingTables()) + ".");
        }
        return name;
    }

    private static List<String> describe(Family family, Style style) {
        List<String> names =
                new ArrayList<>(family.usualPanels().stream().map(Panel::name).toList());
        names.addAll(new TreeSet<>(family.manuals().keySet()));
        List<String> lines = new ArrayList<>(List.of(style.bold(family.name().toUpperCase(Locale.ROOT))));
        lines.addAll(style.wrap("  modules  ", String.join(", ", names)));
        lines.addAll(style.wrap("  sizes    ", family.sizes()));
        for (BusType bus : family.buses()) {
            int optional = bus.optionalPins();
            lines.add("  bus      " + bus.title() + ": " + bus.pinout().names(bus.requiredPins())
                    + (optional == 0 ? "" : " [" + bus.pinout().names(optional) + "]"));
        }
        for (String name : family.timingTables()) {
            lines.add("  table    " + Style.left(name, 17)
                    + TimingTables.builtIn(name).title()
                    + (name.equals(family.timingTables().get(0)) ? " (default)" : ""));
        }
        lines.add("");
        return lines;
    }
}
