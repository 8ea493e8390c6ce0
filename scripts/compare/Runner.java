import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.lcdtrace.internal.cli.Cli;
import org.lcdtrace.internal.cli.Streams;

/** Runs many command lines in one JVM, and prints the number of each with a digest of all that it put out. */
public final class Runner {
    /** In an argument, it stands for a file name of the run's own. */
    private static final String OUTPUT = "{out}";

    private Runner() {}

    /**
     * Takes a file with a line for each run: its standard input with ; for a line end, and then its arguments, all
     * separated by tabs. With a second argument, it keeps what each run put out as NUMBER.txt.
     */
    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        List<String> runs = Files.readAllLines(Path.of(args[0]));
        // Runs differ a thousandfold in length, so each thread takes the next one when it is free.
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, runs.size()).parallel().forEach(turn -> {
            int number = next.getAndIncrement();
            try {
                byte[] transcript = run(runs.get(number).split("\t"), "output-" + number);
                if (args.length > 1) {
                    Files.write(Path.of(number + ".txt"), transcript);
                }
                System.out.println(number + " " + Hashing.sha256().hashBytes(transcript));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static byte[] run(String[] fields, String outputName) throws IOException {
        String[] words = new String[fields.length - 1];
        Path output = null;
        for (int i = 0; i < words.length; i++) {
            words[i] = fields[i + 1].replace(OUTPUT, outputName);
            output = words[i].startsWith(outputName) ? Path.of(words[i]) : output;
        }
        ByteArrayOutputStream transcript = new ByteArrayOutputStream();
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        PrintWriter out = new PrintWriter(transcript, false, UTF_8);
        PrintWriter err = new PrintWriter(complaints, true, UTF_8);
        byte[] input = fields[0].replace(';', '\n').getBytes(UTF_8);
        if (words[0].equals("emulate")) {
            emulate(List.of(words).subList(1, words.length), out);
        } else {
            Cli cli = new Cli(new Streams(new ByteArrayInputStream(input), out, err, "", Map.of()));
            out.println("exit status " + cli.run(words));
        }
        out.println(complaints.toString(UTF_8).replace(outputName, OUTPUT));
        out.flush();
        if (output != null && Files.exists(output)) {
            Files.copy(output, transcript);
            Files.delete(output);
        }
        return transcript.toByteArray();
    }

    /** A script that breaks an emulator is a result too. */
    private static void emulate(List<String> words, PrintWriter out) throws IOException {
        try {
            new Emulation(words, out).print();
        } catch (RuntimeException e) {
            out.println(e.getClass());
            System.err.println(
                    words + ": " + e + " in " + List.of(e.getStackTrace()).subList(0, 3));
        }
    }
}
