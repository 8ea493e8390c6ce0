package org.lcdtrace.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lcdtrace.internal.analysis.FailOn;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.settings.Spelling;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.time.Times;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command and its options. They are declared in code, since reading annotations would add 50 ms to every start. */
abstract class Subcommand {
    static final int NO_ERROR = 0;
    static final int ERROR_PROVEN = 1;
    static final int UNUSABLE = 2;

    /** An option or a parameter, whose value is there once the command line is parsed. */
    record Argument<T>(ArgSpec spec, Class<T> type) {
        Optional<T> value() {
            return Optional.ofNullable(type.cast(spec.getValue()));
        }

        T required() {
            return value().orElseThrow();
        }

        boolean isSet() {
            return value().filter(value -> !Boolean.FALSE.equals(value)).isPresent();
        }
    }

    final CommandSpec spec = CommandSpec.create();

    private final List<Map.Entry<Setting, Argument<String[]>>> settings = new ArrayList<>();

    Subcommand(String description, String... examples) {
        spec.usageMessage()
                .description(description)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .footerHeading("%nExamples:%n")
                .footer(Stream.of(examples).map(example -> "  " + example).toArray(String[]::new));
    }

    /** Returns the exit status. */
    abstract int run(Invocation invocation) throws IOException;

    final <T> Argument<T> parameter(String label, Class<T> type, String arity, String description) {
        PositionalParamSpec parameter = PositionalParamSpec.builder()
                .type(type)
                .index(
                        type.isArray()
                                ? "0..*"
                                : Integer.toString(spec.positionalParameters().size()))
                .arity(arity)
                .required(!arity.startsWith("0"))
                .paramLabel(label)
                .description(description)
                .build();
        spec.addPositional(parameter);
        return new Argument<>(parameter, type);
    }

    final Argument<String> capture() {
        return parameter("CAPTURE", String.class, "1", "A capture file; - is standard input.");
    }

    private <T> Argument<T> add(Class<T> type, OptionSpec.Builder builder) {
        OptionSpec option = builder.type(type).build();
        spec.addOption(option);
        return new Argument<>(option, type);
    }

    final Argument<Boolean> flag(String name, String description) {
        return add(Boolean.class, OptionSpec.builder(name).arity("0").description(description));
    }

    final <T> Argument<T> option(String name, String label, Class<T> type, String description) {
        return add(type, OptionSpec.builder(name).paramLabel(label).description(description));
    }

    final Argument<String[]> repeatable(String name, String label, String description) {
        return add(
                String[].class,
                OptionSpec.builder(name).arity("1").paramLabel(label).description(description));
    }

    final Argument<Path> output(String description) {
        return add(
                Path.class,
                OptionSpec.builder("-o", "--output").paramLabel("FILE").description(description));
    }

    final Argument<Long> time(String name, String description) {
        return add(
                Long.class,
                OptionSpec.builder(name)
                        .paramLabel("TIME")
                        .description(description)
                        .converters(new Converter<>(Times::parse)));
    }

    final <E extends Enum<E>> Argument<E> format(Class<E> type, String description) {
        return choice("--format", "FORMAT", type, "a format", description);
    }

    final <E extends Enum<E>> Argument<E> choice(
            String name, String label, Class<E> type, String what, String description) {
        E[] constants = type.getEnumConstants();
        List<String> labels = Stream.of(constants).map(Labels::of).toList();
        return add(
                type,
                OptionSpec.builder(name)
                        .paramLabel(label)
                        .description(description)
                        .completionCandidates(labels)
                        .converters(new Converter<>(text -> Labels.parse(
                                constants, Spelling.among(labels, text).orElse(text), what))));
    }

    /** Adds --fail-on and its older spelling. */
    final Supplier<FailOn> failOn() {
        Argument<FailOn> level = choice(
                "--fail-on",
                "LEVEL",
                FailOn.class,
                "a level",
                "What exits with 1: error (the default); cause, also a fault that would show on the glass; or warning.");
        Argument<Boolean> strict =
                flag("--strict", "The same as --fail-on warning: warnings and inconclusive results fail too.");
        return () -> strict.isSet() ? FailOn.WARNING : level.value().orElse(FailOn.ERROR);
    }

    /** Not a lambda, which would keep picocli's own converters out of the launcher's class-data archive. */
    private record Converter<T>(Function<String, T> parser) implements CommandLine.ITypeConverter<T> {
        @Override
        public T convert(String text) {
            try {
                return parser.apply(text);
            } catch (InputException e) {
                throw new CommandLine.TypeConversionException(
                        String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
            }
        }
    }

    /** Adds the options that say how to read a capture. */
    final void readsCaptures() {
        for (Setting setting : Setting.ALL) {
            settings.add(Map.entry(
                    setting,
                    add(
                            String[].class,
                            OptionSpec.builder(setting.option())
                                    .arity("1")
                                    .paramLabel(setting.valueLabel())
                                    .description(setting.help())
                                    .completionCandidates(
                                            () -> setting.usualValues().iterator()))));
        }
        spec.usageMessage()
                .description(spec.usageMessage().description()[0], "@FILE stands for the options in that file.");
    }

    /** Lists add up when an option is repeated; otherwise the last one wins, so that an option file can be overridden. */
    final Settings settings() {
        Settings given = Settings.NONE;
        for (Map.Entry<Setting, Argument<String[]>> entry : settings) {
            String[] values = entry.getValue().value().orElse(null);
            if (values != null) {
                given = given.with(
                        entry.getKey(), entry.getKey().isList() ? String.join(",", values) : values[values.length - 1]);
            }
        }
        return given;
    }
}
