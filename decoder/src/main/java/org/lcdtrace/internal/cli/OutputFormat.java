package org.lcdtrace.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.lcdtrace.internal.listing.Listing;
import org.lcdtrace.internal.output.OutputFiles;
import org.lcdtrace.internal.report.CheckWriter;
import org.lcdtrace.internal.traces.InputException;

/** Chooses a command's format: --format, else the extension of -o, else text. */
final class OutputFormat {
    private OutputFormat() {}

    static CheckWriter.Format ofCheck(Optional<CheckWriter.Format> given, Optional<Path> output) {
        return given.orElseGet(() -> switch (extension(output)) {
            case "json" -> CheckWriter.Format.JSON;
            case "csv" -> CheckWriter.Format.CSV;
            case "xml", "junit" -> CheckWriter.Format.JUNIT;
            case "html", "htm" ->
                throw InputException.in(
                        output.orElseThrow().toString(),
                        "check writes no HTML. Use 'lcdtrace report' for that, or end the name in .txt, .json, .csv or .xml.");
            default -> CheckWriter.Format.TEXT;
        });
    }

    static Listing.Format ofDecode(Optional<Listing.Format> given, Optional<Path> output) {
        return given.orElseGet(() -> switch (extension(output)) {
            case "csv" -> Listing.Format.CSV;
            case "jsonl", "ndjson", "json" -> Listing.Format.JSONL;
            case "vcd" -> Listing.Format.VCD;
            case "c", "h" -> Listing.Format.C;
            default -> Listing.Format.TEXT;
        });
    }

    static DiffCommand.Format ofDiff(Optional<DiffCommand.Format> given, Optional<Path> output) {
        return given.orElse(extension(output).equals("json") ? DiffCommand.Format.JSON : DiffCommand.Format.TEXT);
    }

    private static String extension(Optional<Path> output) {
        return output.map(OutputFiles::extension).orElse("");
    }
}
