package org.lcdtrace.internal.cli;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.lcdtrace.internal.output.OutputFiles;

/** Runs the common commands on the samples, so that the launcher can archive the classes that they load. */
public final class WarmUp {
    private static final int LARGEST_SAMPLE = 200_000;

    private WarmUp() {}

    /** Takes the folder of samples, and how the names of the files that it may write start. */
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
                new File(args[0])
                        .listFiles(file -> file.isFile()
                                && file.length() < LARGEST_SAMPLE
                                && !file.getName().endsWith(".md")),
                new File[0]);
        new Cli(streams).run("--help");
        for (File sample : samples) {
            new Cli(streams).run("check", sample.getPath());
            // A sample's name starts with its module.
            new Cli(streams)
                    .run(
                            "check",
                            sample.getPath(),
                            "--module=" + sample.getName().replaceFirst("(\\d+x\\d+).*", "$1"));
        }
        Stream.of(samples)
                .min(Comparator.comparingLong(File::length))
                .map(File::getPath)
                .ifPresent(smallest -> {
                    new Cli(streams).run("check", "--format=json", "--samplerate=1G", "--fosc=1k", smallest);
                    Stream.of("decode", "screen", "info").forEach(command -> new Cli(streams).run(command, smallest));
                    new Cli(streams).run("diff", smallest, smallest);
                    new Cli(streams).run("watch", "-", "--binary=8");
                    Stream.of("report", "screen")
                            .forEach(command -> new Cli(streams)
                                    .run(
                                            command,
                                            smallest,
                                            "-o",
                                            args[1] + (command.equals("report") ? ".html" : ".gif")));
                });
    }
}
