package org.lcdtrace.internal.cli;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.lcdtrace.internal.output.OutputFiles;

/** Runs the common commands on the samples, so that the launcher can archive the classes that they load. */
public final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) {
        Main.configure();
        PrintWriter nowhere = OutputFiles.text(OutputStream.nullOutputStream());
        Streams streams = new Streams(
                InputStream.nullInputStream(),
                nowhere,
                nowhere,
                "",
                Streams.ofProcess().environment());
        File[] samples = Objects.requireNonNullElse(
                new File(args[0]).listFiles(file -> file.getName().matches("(hd44780|st7920|ks0108).*")), new File[0]);
        new Cli(streams).run("--help");
        for (File sample : samples) {
            new Cli(streams).run("check", sample.getPath());
        }
        new Cli(streams).run("check", new File(args[0], "faults/t6963c-240x128-six-dot-strap.vcd").getPath());
        String kiln = new File(args[0], "hd44780-16x2-kiln.vcd").getPath();
        new Cli(streams).run("check", "--format=json", "--module=hd44780-16x2", "--samplerate=1G", kiln);
        for (String command : List.of("decode", "screen", "info")) {
            new Cli(streams).run(command, kiln);
        }
    }
}
