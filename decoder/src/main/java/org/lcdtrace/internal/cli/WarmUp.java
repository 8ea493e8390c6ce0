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
        Cli cli = new Cli(new Streams(
                InputStream.nullInputStream(),
                nowhere,
                nowhere,
                "",
                Streams.ofProcess().environment()));
        File[] samples = Objects.requireNonNullElse(
                new File(args[0])
                        .listFiles(file -> file.isFile()
                                && file.length() < LARGEST_SAMPLE
                                && !file.getName().endsWith(".md")),
                new File[0]);
        cli.run("--help");
        for (File sample : samples) {
            cli.run("check", sample.getPath());
            // A sample's name starts with its module.
            cli.run("check", sample.getPath(), "--module=" + sample.getName().replaceFirst("(\\d+x\\d+).*", "$1"));
        }
        Stream.of(samples)
                .min(Comparator.comparingLong(File::length))
                .ifPresent(smallest -> runOtherCommands(cli, smallest.getPath(), args[1]));
    }

    private static void runOtherCommands(Cli cli, String sample, String output) {
        Stream.of("decode", "screen", "info").forEach(command -> cli.run(command, sample));
        cli.run("screen", sample, "-o", output + ".dots");
        cli.run("screen", sample, "-o", output + ".gif");
        cli.run("report", sample, "-o", output + ".html");
        cli.run("check", sample, "--expect", output + ".dots");
        cli.run("check", sample, "--format=json", "--samplerate=1G", "--fosc=1k");
        cli.run("diff", sample, sample);
        cli.run("watch", "-", "--binary=8");
    }
}
