package org.lcdtrace.internal.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780Rom;
import org.lcdtrace.internal.protocols.controllers.ks0108.ChipSelect;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.TimingTables;
import org.lcdtrace.internal.traces.ReadOptions;

/** The options that say how to read a capture. The command line, the REPL and the library share them. */
public enum Setting {
    MODULE("NAME", "CONTROLLER-WxH, as in hd44780-16x2. Detected if left out."),
    PINS("LIST", "Channels by name, number or position: RS=0,E=clk,DB4-7=2-5. Other pins are matched by name."),
    TIE("LIST", "Levels of pins that were not probed: FS=1."),
    CS("SCHEME", "KS0108 chip selects: low, high or encoded."),
    SAMPLERATE("RATE", "Overrides the file's or the inferred rate: 24M, or exact."),
    TIMING("TABLE", "A timing table, by name or as a file. Default: the module manual's."),
    FOSC("RATE", "The controller's clock, which scales execution times: 190k."),
    SEVERITY("LIST", "Makes rules error, warning or off: busy=warning,glitch=off."),
    THRESHOLD("VOLTS", "The logic threshold of analog columns. Default: " + ReadOptions.DEFAULT_THRESHOLD + "."),
    DEGLITCH("TIME", "Drops pulses up to this width, and counts them as glitch: 80ns."),
    TIME_UNIT("UNIT", "The unit of times where the file names none: s, ms, us, ns, ps or fs."),
    RADIX("BASE", "The base of a CSV file's bus columns: 2, 8, 10 or 16."),
    ROM("ROM", "The HD44780's character ROM: A00 (default) or A02."),
    BACKPACK("LIST", "A PCF8574's ports. Default: RS=0,RW=1,E=2,DB4-7=4-7."),
    I2C_ADDRESS("HEX", "The backpack's address. Found if left out.");

    private final String valueLabel;
    private final String help;

    Setting(String valueLabel, String help) {
        this.valueLabel = valueLabel;
        this.help = help;
    }

    public String option() {
        return "--" + Labels.of(this);
    }

    public String valueLabel() {
        return valueLabel;
    }

    public String help() {
        return help;
    }

    public boolean isList() {
        return valueLabel.equals("LIST");
    }

    /** For completion. */
    public List<String> usualValues() {
        return switch (this) {
            case MODULE ->
                Catalogue.FAMILIES.stream()
                        .flatMap(family -> family.usualPanels().stream())
                        .map(Panel::name)
                        .toList();
            case TIMING -> TimingTables.BUILT_IN;
            case CS -> Stream.of(ChipSelect.values()).map(Labels::of).toList();
            case ROM -> Stream.of(Hd44780Rom.values()).map(Hd44780Rom::name).toList();
            default -> List.of();
        };
    }
}
