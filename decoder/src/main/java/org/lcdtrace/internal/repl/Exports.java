package org.lcdtrace.internal.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcdtrace.internal.analysis.FailOn;
import org.lcdtrace.internal.html.HtmlReport;
import org.lcdtrace.internal.listing.Listing;
import org.lcdtrace.internal.output.OutputFiles;
import org.lcdtrace.internal.output.ScreenFiles;
import org.lcdtrace.internal.report.CheckWriter;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.traces.text.PlainText;

/** Saves what the REPL shows, in the format that a file's name asks for. */
final class Exports {
    private Exports() {}

    static void export(Workspace at, ReplCall call, List<String> optionFiles) {
        List<String> inputs = new ArrayList<>(optionFiles);
        inputs.add(at.file);
        Optional.ofNullable(at.settings.get(Setting.TIMING)).ifPresent(inputs::add);
        OutputFiles files = new OutputFiles(inputs);
        ScreenFiles screens = new ScreenFiles(files, null, null, call::print);
        Path file = Path.of(call.word(0));
        switch (OutputFiles.extension(file)) {
            case "png", "pbm", "txt", "dots", "rgb" ->
                screens.save(file, at.state().picture());
            case "gif" -> screens.saveAnimation(file, Long.MAX_VALUE, at::pass);
            case "html" -> files.write(file, out -> HtmlReport.write(at.result, at.timeline, out));
            case "json" ->
                files.writeText(file, out -> {
                    CheckWriter writer = CheckWriter.Format.JSON.writer(out, Style.PLAIN, false, FailOn.ERROR, true);
                    writer.checked(at.result);
                    writer.finish();
                });
            case "csv", "jsonl" ->
                files.writeText(file, out -> {
                    Listing.Format format =
                            OutputFiles.extension(file).equals("csv") ? Listing.Format.CSV : Listing.Format.JSONL;
                    Listing listing = format.listing(out, at.result.session(), false, Long.MIN_VALUE);
                    at.timeline.replay(1, at.timeline.size(), listing::add);
                    listing.finish();
                });
            case "options" ->
                files.writeText(file, out -> out.println(at.result.session().options()));
            default -> throw new ReplCall.Misuse();
        }
        call.print("Wrote " + PlainText.of(file.toString()) + ".");
    }
}
