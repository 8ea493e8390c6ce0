package org.lcdtrace.internal.cli;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
        for (File sample : Arrays.stream(samples)
                .filter(file -> file.getName().endsWith(".vcd"))
                .sorted()
                .limit(1)
                .toList()) {
            for (List<String> command : List.of(
                    List.of("check", "--format=json", "--module=hd44780-16x2", "--samplerate=1G"),
                    List.of("decode"),
                    List.of("screen"),
                    List.of("info"))) {
                new Cli(streams)
                        .run(Stream.concat(command.stream(), Stream.of(sample.getPath()))
                                .toArray(String[]::new));
            }
        }
    }
}
