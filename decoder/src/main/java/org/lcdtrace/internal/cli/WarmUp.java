package org.lcdtrace.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.lcdtrace.internal.output.OutputFiles;

/** Runs the common commands on the samples, so that the launcher can archive the classes that they load. */
public final class WarmUp {
    private static final int LARGEST_SAMPLE = 200_000;

    /** Those of up to this size, a sound one and a faulty one, go through every command. */
    private static final int TINY_SAMPLE = 10_000;

    private static final String MOVES = "next violation\nwave\nnext frame\nscreen\nblame 0 0\nback\nfind bytes 01\n";
    private static final Pattern DECLARATION = Pattern.compile("(\\$var \\S+ 1 \\S+ )\\S+");

    private WarmUp() {}

    /** Takes the folder of samples, and how the names of the files that it may write start. */
    public static void main(String[] args) throws IOException {
        Main.configure();
        Cli cli = reading(new byte[0]);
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
            if (sample.getName().endsWith(".vcd.gz")) {
                reading(withoutNames(sample)).run("check", "-");
            } else if (sample.length() < TINY_SAMPLE) {
                runOtherCommands(sample.getPath(), args[1]);
            }
        }
    }

    private static void runOtherCommands(String sample, String output) throws IOException {
        Cli cli = reading(new byte[0]);
        List.of("decode", "screen", "info").forEach(command -> cli.run(command, sample));
        for (String picture : List.of(output + ".dots", output + ".png")) {
            cli.run("screen", sample, "-o", picture);
            cli.run("check", sample, "--expect", picture);
        }
        cli.run("screen", sample, "-o", output + ".gif");
        cli.run("report", sample, "-o", output + ".html");
        cli.run("check", sample, "--format=json", "--samplerate=1G", "--fosc=1k");
        cli.run("diff", sample, sample);
        cli.run("watch", "-", "--binary=8");
        reading(Files.readAllBytes(Path.of(sample))).run("watch", "-");
        reading(MOVES.getBytes(UTF_8)).run("repl", sample);
    }

    private static Cli reading(byte[] input) {
        PrintWriter nowhere = OutputFiles.text(OutputStream.nullOutputStream());
        return new Cli(new Streams(new ByteArrayInputStream(input), nowhere, nowhere, "", System.getenv()));
    }

    /** Most analyzers only number their channels, and the search for the pins takes classes of its own. */
    private static byte[] withoutNames(File sample) throws IOException {
        try (InputStream in = new GZIPInputStream(new FileInputStream(sample))) {
            return DECLARATION
                    .matcher(new String(in.readAllBytes(), UTF_8))
                    .replaceAll(channel -> "$1Channel" + channel.start())
                    .getBytes(UTF_8);
        }
    }
}
