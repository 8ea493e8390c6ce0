package org.lcdtrace.internal.cli;

import org.lcdtrace.internal.analysis.Setting;
import org.lcdtrace.internal.analysis.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that say how to read a capture. They are declared as data, since each is just a {@link Setting}. */
final class CaptureOptions {
    private CaptureOptions() {}

    static void addTo(CommandSpec command) {
        for (Setting setting : Setting.values()) {
            command.addOption(OptionSpec.builder(setting.option())
                    .type(String[].class)
                    .arity("1")
                    .paramLabel(setting.valueLabel())
                    .description(setting.help())
                    .completionCandidates(() -> setting.usualValues().iterator())
                    .order(50 + setting.ordinal())
                    .build());
        }
    }

    /** Lists add up when an option is repeated; otherwise the last one wins, so that an option file can be overridden. */
    static Settings read(CommandSpec command) {
        Settings settings = Settings.NONE;
        for (Setting setting : Setting.values()) {
            OptionSpec option = command.findOption(setting.option());
            String[] values = option == null ? null : option.getValue();
            if (values != null) {
                settings =
                        settings.with(setting, setting.isList() ? String.join(",", values) : values[values.length - 1]);
            }
        }
        return settings;
    }
}
