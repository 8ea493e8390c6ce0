package org.lcdtrace.internal.traces;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.time.Times;

class SessionsTest {
    private final RandomWave wave = new RandomWave(11, 40, 90);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void saleaeSessionsReadBackTheSame(int version) throws IOException {
        assertThat(Reads.bytes(Reads.zip(wave.sal(version, 0, 0, "{}"))).rows()).isEqualTo(wave.rows());
    }

    @Test
    void aSessionGivesItsNamesTrimTriggerAndPins() throws IOException {
        String settings = """
    {"data": {"digitalTriggerTime": 0.00025, "timeManager": {"t0": {"type": "trigger"}},
     "rowsSettings": [{"name": "Strobe", "channel": {"type": "Digital", "deviceChannel": 0}},
                      {"name": "Volts", "channel": {"type": "Analog", "deviceChannel": 1}}],
     "analyzers": [{"type": "SPI", "settings": [{"title": "Clock", "setting": {"type": "Channel", "value": 1}}]}]}}""";
        Reads.Read read = Reads.bytes(Reads.zip(wave.sal(1, 250, 900, settings)));
        assertThat(read.channels()).startsWith("Strobe", "Channel 1");
        assertThat(read.capture().assignedPin(1)).contains("SCLK");
        assertThat(read.rows().get(0))
                .isEqualTo(Reads.row(0, wave.changes.floorEntry(250L).getValue(), wave.channels));
        assertThat(read.rows())
                .hasSize(1 + wave.changes.subMap(250L, false, 900L, true).size());
        assertThat(read.end()).isEqualTo(650 * Times.MICRO);
    }

    @Test
    void anUnknownVersionOrAWrongSumIsRefusedWithAdvice() throws IOException {
        byte[] newer = Reads.zip(wave.sal(4, 0, 0, "{}"));
        assertThatThrownBy(() -> Reads.bytes(newer)).hasMessageContainingAll("version 4", "Export Raw Data");
        Map<String, byte[]> members = wave.sal(2, 0, 0, "{}");
        byte[] channel = members.get("digital-0.bin");
        channel[channel.length - 1] ^= 1;
        byte[] wrong = Reads.zip(members);
        assertThatThrownBy(() -> Reads.bytes(wrong)).hasMessageContainingAll("digital-0.bin", "than the chunk");
    }

    @Test
    void oneFileCanBeReadOnSeveralThreadsAtOnce(@TempDir Path folder) throws IOException {
        Path file = inLatin1(
                folder,
                IntStream.range(0, 1000)
                        .mapToObj(i -> new ZipEntry("notes-" + i))
                        .toList());

        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .mapToObj(i -> rowsOf(file))
                        .distinct())
                .containsExactly(wave.rows());
    }

    @ParameterizedTest
    @CsvSource({"café.txt, plain", "plain.txt, café"})
    void aMemberThatIsNotInUtf8DoesNoHarm(String name, String comment, @TempDir Path folder) throws IOException {
        ZipEntry member = new ZipEntry(name);
        member.setComment(comment);

        assertThat(rowsOf(inLatin1(folder, List.of(member)))).isEqualTo(wave.rows());
    }

    private static List<String> rowsOf(Path file) {
        return Reads.all(Captures.open(file, ReadOptions.NONE), 64).rows();
    }

    /** A session with some empty members more. As in sigrok's, the names are not marked as UTF-8. */
    private Path inLatin1(Path folder, List<ZipEntry> more) throws IOException {
        Path file = folder.resolve("a.sal");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file), ISO_8859_1)) {
            for (Map.Entry<String, byte[]> member : wave.sal(1, 0, 0, "{}").entrySet()) {
                out.putNextEntry(new ZipEntry(member.getKey()));
                out.write(member.getValue());
            }
            for (ZipEntry member : more) {
                out.putNextEntry(member);
            }
        }
        return file;
    }

    @Test
    void rawSamplesComeThroughAPipeInAnyPieces() {
        ReadOptions options = new ReadOptions(1e6, null, null, null, 16);
        Reads.Read read =
                Reads.stream(Reads.trickle(Arrays.copyOf(wave.raw(), wave.raw().length + 1), new Random(1)), options);
        assertThat(read.rows().stream().map(row -> row.substring(0, row.indexOf(':') + 1 + wave.channels)))
                .isEqualTo(wave.rows());
        assertThat(read.capture().isCutShort()).isTrue();
        Reads.Read stated = Reads.stream(
                new ByteArrayInputStream("META samplerate: 500000\n\0\0\1".getBytes(UTF_8)),
                new ReadOptions(null, null, null, null, 8));
        assertThat(stated.rows()).containsExactly("0:00000000", "4000000:10000000");
    }

    @Test
    void headersMayPromiseMoreThanASessionHolds() throws IOException {
        byte[] metadata = "capturefile=logic-1\nsamplerate=1 MHz\nunitsize=1\nprobe1=a\nprobe9=b\n".getBytes(UTF_8);
        assertThat(Reads.bytes(Reads.zip(Map.of("metadata", metadata, "logic-1-1", new byte[] {0, 1})))
                        .rows())
                .containsExactly("0:0", "1000000:1");
        byte[] header = "samplerate = 1 MHz\ntotal samples = 9000\nprobe0 = a\nprobe1 = b\n".getBytes(UTF_8);
        assertThat(Reads.bytes(Reads.zip(Map.of("header", header, "L-0/0", new byte[] {4}, "L-1/0", new byte[1])))
                        .rows())
                .containsExactly("0:00", "2000000:10", "3000000:00");
        byte[] uneven = Reads.zip(Map.of("header", header, "L-0/0", new byte[2], "L-1/0", new byte[1]));
        assertThatThrownBy(() -> Reads.bytes(uneven)).hasMessageContaining("fewer samples");
    }
}
