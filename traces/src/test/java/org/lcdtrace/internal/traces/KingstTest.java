package org.lcdtrace.internal.traces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.traces.time.Times;

class KingstTest {
    private static final String SETTINGS =
            "<?xml version=\"1.0\"?>\n<settings><chnShowName0/><chnShowName1>R&amp;W</chnShowName1><chnShowName99>spare</chnShowName99></settings>\r\nkvdat\0\0\0";

    /** A session at 1 MHz. */
    static byte[] session(RandomWave wave) {
        ByteBuffer file = header(wave.samples, wave.channels * (21 + 5 * wave.changes.size()));
        for (int channel = 0; channel < wave.channels; channel++) {
            int first = wave.changes.firstEntry().getValue() >> channel & 1;
            int level = first;
            LongStream.Builder flips = LongStream.builder();
            for (Map.Entry<Long, Integer> change : wave.changes.entrySet()) {
                if ((change.getValue() >> channel & 1) != level) {
                    flips.add(change.getKey());
                    level ^= 1;
                }
            }
            block(file, channel, first, flips.add(wave.samples).build().toArray());
        }
        return bytes(file);
    }

    private static ByteBuffer header(long samples, int room) {
        return ByteBuffer.allocate(300 + room)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(SETTINGS.getBytes(UTF_8))
                .putLong(samples)
                .putLong(1_000_000)
                .putLong(0)
                .putLong(16);
    }

    private static ByteBuffer block(ByteBuffer file, int channel, int level, long... samples) {
        file.put("##D\0".getBytes(UTF_8))
                .put((byte) channel)
                .put((byte) level)
                .putShort((short) 0)
                .putLong(samples.length);
        for (long sample : samples) {
            file.putInt((int) sample).put((byte) (sample >> 32));
        }
        return file;
    }

    private static byte[] bytes(ByteBuffer file) {
        byte[] written = new byte[file.position()];
        file.get(0, written);
        return written;
    }

    @Test
    void readsEveryEdge() {
        RandomWave wave = new RandomWave(3, 12_000, 9);
        assertThat(Reads.bytes(session(wave)).rows()).isEqualTo(wave.rows());
    }

    @Test
    void readsNamesIdleChannelsAndSamplesPast32Bits() {
        long end = 5_000_000_000L;
        Reads.Read read = Reads.bytes(bytes(block(block(header(end, 50), 1, 0, end - 2, end), 5, 1, end)));
        assertThat(read.channels()).containsExactly("R&W", "CH5");
        assertThat(read.rows()).containsExactly("0:01", "4999999998000000:11");
        assertThat(read.end()).isEqualTo((end - 1) * Times.MICRO);
    }

    @Test
    void refusesWhatDoesNotAddUp() {
        byte[] sound = bytes(block(header(9, 50), 0, 0, 4, 9));
        assertRefused(Arrays.copyOf(sound, sound.length - 1), "cut short");
        assertRefused(Arrays.copyOf(sound, sound.length + 16), "not a digital channel");
        assertRefused(bytes(block(header(9, 50), 0, 0, 4, 8)), "does not end");
        assertRefused(bytes(block(header(9, 50), 0, 0, 4, 4, 9)), "out of order");
        assertRefused(bytes(block(header(9, 50), 0, 0, 9, 9)), "out of order");
        assertRefused(bytes(block(block(header(9, 50), 0, 0, 9), 0, 0, 9)), "twice");
        sound[SETTINGS.length() + 16] = 1;
        assertRefused(sound, "header");
    }

    private static void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> Reads.bytes(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, "export the data as CSV");
    }
}
