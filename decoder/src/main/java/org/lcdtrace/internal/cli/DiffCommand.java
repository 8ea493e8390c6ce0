package org.lcdtrace.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.compare.Comparison;
import org.lcdtrace.internal.compare.DiffJson;
import org.lcdtrace.internal.compare.DiffText;
import org.lcdtrace.internal.explain.DifferencePicture;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** lcdtrace diff. */
final class DiffCommand extends Subcommand {
    /** The values of --format. */
    enum Format {
        TEXT,
        JSON
    }

    private static final int DIFFERENT = 1;

    private final Argument<String> good =
            parameter("GOOD", String.class, "1", "A capture of the display when it works.");
    private final Argument<String> bad =
            parameter("BAD", String.class, "1", "One of the same display when it does not.");
    private final Argument<Format> format = format(Format.class, "text or json.");
    private final Argument<String[]> forGood =
            repeatable("--good", "NAME=VALUE", "An option for GOOD alone: samplerate=24M.");
    private final Argument<String[]> forBad =
            repeatable("--bad", "NAME=VALUE", "An option for BAD alone: pins=E=3,RS=2.");
    private final DifferenceOption difference = DifferenceOption.of(this);
    private final Argument<Path> output = output("Write to a file; a .json name sets the format.");

    DiffCommand() {
        super(
                "Shows where two captures part ways. Exits with 1 if they do.",
                "lcdtrace diff vendor.sr mine.sr",
                "lcdtrace diff vendor.csv mine.bin --bad binary=8 --bad samplerate=24M");
        readsCaptures();
    }

    @Override
    int run(Invocation invocation) throws IOException {
        if (good.required().equals(Invocation.STANDARD_INPUT) && bad.required().equals(Invocation.STANDARD_INPUT)) {
            throw new InputException("only one capture can come from standard input. Save the other to a file.");
        }
        Invocation first = with(invocation, forGood);
        Invocation second = with(invocation, forBad);
        List<String> inputs = new ArrayList<>(List.of(good.required(), bad.required()));
        Stream.of(first, second)
                .map(one -> one.settings().get(Setting.TIMING))
                .filter(Objects::nonNull)
                .forEach(inputs::add);
        difference.validate(invocation.files(inputs), output.value().orElse(null));
        Comparison comparison;
        try (Session working = Session.open(first.open(good.required()), first.settings());
                Session failing = working.openAlike(second.open(bad.required()), second.settings())) {
            requireReadable(working);
            requireReadable(failing);
            comparison = new Comparison(working, failing);
        }
        for (Result result : List.of(comparison.good(), comparison.bad())) {
            invocation.streams().warn(result.name(), result.warnings());
        }
        Picture shown = comparison.bad().picture();
        difference.save(
                invocation.files(inputs),
                shown,
                () -> DifferencePicture.between(comparison.good().picture(), shown));
        invocation.write(output.value().orElse(null), inputs, (out, style) -> {
            if (OutputFormat.ofDiff(format.value(), output.value()) == Format.JSON) {
                DiffJson.write(comparison, out);
            } else {
                new DiffText(comparison, style).lines().forEach(out::println);
            }
        });
        return comparison.agrees() ? NO_ERROR : DIFFERENT;
    }

    private static void requireReadable(Session session) {
        Setup setup = session.setup();
        if (setup.isPartial()) {
            throw InputException.in(
                    session.capture().name(),
                    "its instructions are unknown without " + setup.pinout().names(setup.missingPins())
                            + ". Probe those too, or use 'lcdtrace check' for the timing.");
        }
    }

    private static Invocation with(Invocation shared, Argument<String[]> own) {
        Settings settings = shared.settings();
        for (String option : own.value().orElse(new String[0])) {
            String[] sides = option.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(PlainText.quote(option) + " is not NAME=VALUE, as in samplerate=24M.");
            }
            settings = settings.with(Setting.parse(sides[0]), sides[1]);
        }
        return new Invocation(shared.streams(), settings, shared.optionFiles());
    }
}
