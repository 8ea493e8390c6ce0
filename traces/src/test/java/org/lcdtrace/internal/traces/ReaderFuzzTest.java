package org.lcdtrace.internal.traces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import org.lcdtrace.internal.traces.rows.Recording;

/** A damaged file is read in time order or refused: no other exception, no hang, and no more memory than a sound one takes. */
class ReaderFuzzTest {
    private static final String MARKS = "\n\r\",;#$-.e9 xb[]{}:";
    private static final long MOST_ALLOCATED = 64 << 20;
    private static final String SETTINGS = """
    {"data": {"digitalTriggerTime": 1e-5, "timeManager": {"t0": {"type": "trigger"}},
     "rowsSettings": [{"name": "E", "channel": {"type": "Digital", "deviceChannel": 0}}],
     "analyzers": [{"type": "I2C", "settings": [{"title": "SDA", "setting": {"type": "Channel", "value": 1}}]}]}}""";

    @Property(tries = 150, seed = "6")
    void wholeFiles(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        RandomWave wave = new RandomWave(seed, 20, 30);
        byte[] csv = wave.csv(",", '.', 9, "\n", "").getBytes(UTF_8);
        for (byte[] whole : List.of(
                wave.vcd("\n", random.nextBoolean()).getBytes(UTF_8),
                csv,
                Reads.gzip(csv),
                wave.sigrok(),
                wave.dsview(),
                LogicDataTest.session(0),
                LogicDataTest.olderSession(1),
                ScopesTest.TEKTRONIX.getBytes(UTF_8),
                ScopesTest.RIGOL.getBytes(UTF_8),
                ScopesTest.PICOSCOPE.getBytes(UTF_8),
                KingstTest.session(wave))) {
            byte[] file = damaged(whole, random);
            check(() -> Reads.bytes(file));
        }
        check(() -> Reads.stream(
                new ByteArrayInputStream(damaged(wave.raw(), random)), new ReadOptions(1e6, null, null, null, 16)));
    }

    /** The archive's own checksums are sound here, so the damage reaches the readers. */
    @Property(tries = 250, seed = "7")
    void membersOfSessions(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        RandomWave wave = new RandomWave(seed, 12, 40);
        for (Map<String, byte[]> members : List.of(
                wave.sal(1 + random.nextInt(3), random.nextInt(2) * 5L, 150, SETTINGS),
                unzip(wave.sigrok()),
                unzip(wave.dsview()))) {
            List<String> names = members.keySet().stream().sorted().toList();
            members.compute(
                    names.get(random.nextBoolean() ? names.size() - 1 : random.nextInt(names.size())),
                    (name, bytes) -> damaged(bytes, random));
            byte[] file = Reads.zip(members);
            check(() -> Reads.bytes(file));
        }
    }

    private static Map<String, byte[]> unzip(byte[] archive) throws IOException {
        Map<String, byte[]> members = new HashMap<>();
        ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
        for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
            members.put(entry.getName(), in.readAllBytes());
        }
        return members;
    }

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] file = Arrays.copyOf(
                whole, whole.length > 0 && random.nextInt(4) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
        for (int i = random.nextInt(5); i >= 0 && file.length > 0; i--) {
            file[random.nextInt(file.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : MARKS.charAt(random.nextInt(MARKS.length())));
        }
        return file;
    }

    private static void check(Supplier<Reads.Read> read) {
        Assertions.assertTimeoutPreemptively(
                Duration.ofMinutes(1),
                () -> {
                    com.sun.management.ThreadMXBean threads =
                            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
                    long before = threads.getCurrentThreadAllocatedBytes();
                    try {
                        Recording rows = read.get().recording();
                        assertThat(IntStream.range(0, rows.size())
                                        .mapToLong(rows::time)
                                        .toArray())
                                .isSorted();
                    } catch (InputException e) {
                        assertThat(e.getMessage()).startsWith("capture: ").doesNotContain("Exception");
                    }
                    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                            .isLessThan(MOST_ALLOCATED);
                },
                "a hang");
    }
}
