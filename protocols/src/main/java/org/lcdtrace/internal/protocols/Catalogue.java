package org.lcdtrace.internal.protocols;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780Family;
import org.lcdtrace.internal.protocols.controllers.ks0108.Ks0108Family;
import org.lcdtrace.internal.protocols.controllers.st7032.St7032Detection;
import org.lcdtrace.internal.protocols.controllers.st7032.St7032Family;
import org.lcdtrace.internal.protocols.controllers.st7920.St7920Family;
import org.lcdtrace.internal.protocols.controllers.t6963c.T6963cFamily;
import org.lcdtrace.internal.protocols.controllers.unknown.UnknownFamily;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.GuessingFamily;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.PinNames;
import org.lcdtrace.internal.protocols.panels.colour.ColourFamily;
import org.lcdtrace.internal.protocols.panels.paper.PaperFamily;
import org.lcdtrace.internal.protocols.panels.scanned.ScannedFamily;
import org.lcdtrace.internal.protocols.table.TableFamily;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** The controllers that lcdtrace knows. */
public final class Catalogue {
    public static final List<Family> FAMILIES = Stream.<List<? extends Family>>of(
                    List.of(new Hd44780Family(St7032Detection::onParallelBus)),
                    List.of(new Ks0108Family()),
                    List.of(new St7920Family()),
                    List.of(new T6963cFamily()),
                    ScannedFamily.ALL,
                    St7032Family.ALL,
                    ColourFamily.ALL,
                    PaperFamily.ALL)
            .<Family>flatMap(List::stream)
            .toList();

    /** For the rest. Detection turns to it only where none of those fits. */
    public static final GuessingFamily UNKNOWN = new UnknownFamily();

    /** Those that --module can name. */
    public static final List<Family> NAMED =
            Stream.concat(FAMILIES.stream(), Stream.of(UNKNOWN)).toList();

    private static final Pattern SIZED = Pattern.compile("(\\w+)-(\\d{1,4})[x×](\\d{1,4})");

    private Catalogue() {}

    /** The built-in chip files are not read for this list or the next, since every run needs them. */
    private static final List<Family> WITHOUT_FILES =
            FAMILIES.stream().filter(family -> !(family instanceof TableFamily)).toList();

    /** Recognises the pins of every controller. */
    public static final PinNames PIN_NAMES = new PinNames(Stream.concat(
                    WITHOUT_FILES.stream().map(Family::buses),
                    Stream.of(ColourFamily.BUSES_WITH_WIDE.values(), PaperFamily.BUSES_WITH_BUSY.values()))
            .flatMap(Collection::stream)
            .toList());

    /** The controllers' own options. Several may have one name. */
    public static final List<ModuleOption<?>> OPTIONS = Stream.concat(
                    WITHOUT_FILES.stream().map(Family::options),
                    Stream.of(ScannedFamily.OPTIONS, ColourFamily.OPTIONS, UNKNOWN.options()))
            .flatMap(List::stream)
            .filter(Sets.<ModuleOption<?>>newIdentityHashSet()::add)
            .toList();

    public static List<String> timingTables() {
        return NAMED.stream()
                .flatMap(family -> family.timingTables().stream())
                .distinct()
                .toList();
    }

    /** The names of all timing rules, and then of all findings. */
    public static List<String> ruleNames() {
        return Stream.concat(
                        Stream.of(Rule.values()).map(Rule::label),
                        Findings.all().stream().map(Finding::name).sorted())
                .distinct()
                .toList();
    }

    /** The controller that a name stands for when it gives no size. */
    public static Optional<Family> family(String name) {
        return NAMED.stream()
                .filter(family -> family.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public static Panel panel(String module) {
        String name = module.strip().toLowerCase(Locale.ROOT);
        Matcher sized = SIZED.matcher(name);
        for (Family family : NAMED) {
            if (sized.matches() && family.name().equals(sized.group(1))) {
                int width = Integer.parseInt(sized.group(2));
                int height = Integer.parseInt(sized.group(3));
                if (!family.supports(width, height)) {
                    throw new InputException("The " + family.name() + " drives no " + width + "x" + height
                            + " panel. Its sizes are " + family.sizes() + ".");
                }
                return new Panel(family, width, height);
            }
            Panel manual = family.manuals().get(name);
            if (manual != null) {
                return manual;
            }
        }
        throw new InputException(PlainText.quote(module) + " is not a module. Give CONTROLLER-WxH, as in hd44780-16x2,"
                + " ks0108-128x64 or ssd1306-128x64; 'lcdtrace modules' lists them.");
    }
}
