package org.lcdtrace.internal.traces;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.time.Times;

class FormatPropertiesTest {
    @Property(tries = 25, seed = "1")
    void textFormatsReadBackTheSame(@ForAll long seed) throws IOException {
        RandomWave wave = new RandomWave(seed, 150, Math.floorMod(seed, 2) == 0 ? 30 : 30_000_000);
        for (String text : List.of(
                wave.vcd("\n", false),
                wave.vcd("\r\n", true),
                wave.vcd(" ", false),
                wave.csv(",", '.', 9, "\n", ""),
                wave.csv(",", '.', 9, "\n", "")
                        .replaceAll("\\.?0*(,[01,]+\n)", "$1")
                        .replace("\n,", "\n0,"),
                wave.csv(",", '.', 9, "\n", "").replace("[s]", "[ns]").replace(".", ""),
                wave.csv(", ", '.', 15, "\r\n", ""),
                wave.csv(";", ',', 6, "\r", ""),
                wave.csv("\t", '.', 12, "\n", ""),
                wave.csv(",", '.', 9, "\n", "\""))) {
            assertThat(Reads.text(text).rows()).isEqualTo(wave.rows());
            assertThat(Reads.bytes(Reads.gzip(("\uFEFF" + text).getBytes(UTF_16LE)))
                            .rows())
                    .isEqualTo(wave.rows());
        }
    }

    @Property(tries = 15, seed = "2")
    void sampledFormatsReadBackTheSame(@ForAll long seed) throws IOException {
        RandomWave wave = new RandomWave(seed, 60, Math.floorMod(seed, 5) == 0 ? 9000 : 40);
        for (byte[] file :
                List.of(wave.sigrok(), wave.dsview(), wave.rowForEachSample().getBytes(UTF_8))) {
            Reads.Read read = Reads.bytes(file);
            assertThat(read.rows()).isEqualTo(wave.rows());
            assertThat(read.end()).isEqualTo((wave.samples - 1) * Times.MICRO);
        }
    }

    @Property(tries = 10, seed = "3")
    void saleaeFoldersReadBackTheSame(@ForAll long seed, @ForAll boolean chunked) throws IOException {
        RandomWave wave = new RandomWave(seed, 80, 5000);
        Path folder = Files.createTempDirectory("saleae");
        try {
            for (int channel = 0; channel < wave.channels; channel++) {
                Files.write(folder.resolve("digital_" + channel + ".bin"), wave.saleae(channel, chunked ? 1 : 0));
            }
            assertThat(Reads.all(Captures.open(folder, ReadOptions.NONE), 7).rows())
                    .isEqualTo(wave.rows());
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    @Property(tries = 20, seed = "4")
    void fastCsvPathAgreesWithCommonsCsv(@ForAll long seed) throws IOException {
        RandomWave wave = new RandomWave(seed, 300, 1 << Math.floorMod(seed, 30));
        String text = wave.csv(Math.floorMod(seed, 2) == 0 ? "," : ", ", '.', 6 + Math.floorMod(seed, 11), "\n", "");
        List<String> expected = CSVParser.parse(
                        text, CSVFormat.DEFAULT.builder().setTrim(true).get())
                .stream()
                .skip(1)
                .map(row -> new BigDecimal(row.get(0)).movePointRight(12).longValueExact() + ":"
                        + row.stream().skip(1).collect(joining()))
                .toList();
        assertThat(Reads.text(text).rows()).isEqualTo(expected);
    }

    /** The files are longer than the reader's window, so its refills fall everywhere in a token. */
    @Property(tries = 2, seed = "5")
    void readSizesAndBatchSizesChangeNothing(@ForAll long seed) {
        RandomWave wave = new RandomWave(seed, 70_000, 300);
        Random random = new Random(seed);
        for (String text : List.of(wave.vcd("\r\n", false), wave.csv(",", '.', 9, "\r\n", ""))) {
            Capture capture = Captures.open("capture", Reads.trickle(text.getBytes(UTF_8), random), ReadOptions.NONE);
            assertThat(Reads.all(capture, 1 + random.nextInt(9)).rows()).isEqualTo(wave.rows());
        }
    }
}
