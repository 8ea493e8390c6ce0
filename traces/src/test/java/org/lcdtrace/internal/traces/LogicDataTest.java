package org.lcdtrace.internal.traces;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogicDataTest {
    private static final long DEVICE = 0x8877665544332211L;
    private static final long END = 100_000;
    private static final long LAST_RUN = 70_315;

    @Test
    void readsRunsOfEverySizeInTheOrderOfTheIndex() {
        Reads.Read read = Reads.bytes(session(0));
        assertThat(read.channels()).hasSize(8).startsWith("SCL", "Channel 1");
        assertThat(read.rows())
                .containsExactly(
                        "0:11010101",
                        "5000000:01010101",
                        "12000000:11010101",
                        "312000000:01010101",
                        "70315000000:11010101");
        assertThat(read.end()).isEqualTo(END * 1_000_000);
    }

    @Test
    void startsAtTheFirstKeptSample() {
        assertThat(Reads.bytes(session(7)).rows()).startsWith("7000000:01010101", "12000000:11010101");
    }

    @ParameterizedTest
    @ValueSource(longs = {DEVICE, 0x77665544332211L, 0})
    void theOlderLayoutGivesTheSameNamesAndRows(long device) {
        Reads.Read older = Reads.bytes(olderSession(device));
        assertThat(older.channels()).hasSize(8).startsWith("SCL", "Channel 1", "SDA", "Channel 3");
        assertThat(older.rows()).isEqualTo(Reads.bytes(session(0)).rows());
        assertThat(older.capture().sampleRate()).hasValue(1e6);
        assertThat(older.end()).isEqualTo(END * 1_000_000);
    }

    @Test
    void refusesAnOlderSessionWithOtherChannelsOrNewerBlocks() {
        byte[] older = olderSession(DEVICE);
        assertRefused(changed(older, "\1\10\0\0\1\1", "\1\20\0\0\1\1"), "8 digital channels");
        assertRefused(changed(older, "\1\6\1\7\10", "\1\6\1\11\10"), "8 digital channels");
        assertRefused(changed(older, "\1\34\1\124", "\1\26\1\124"), "samples were not found");
        assertRefused(changed(older, "save2\1\n", "save2\1\13"), "unknown version");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void refusesEveryCut(boolean older) {
        byte[] whole = older ? olderSession(DEVICE) : session(0);
        for (int length = 8; length < whole.length; length++) {
            assertRefused(Arrays.copyOf(whole, length), "Export Data");
        }
    }

    @Test
    void refusesWhatIsUnseenOrDoesNotAddUp() {
        assertRefused(changed("save2", "save3"), "unknown version");
        assertRefused(changed("\1\10\1\25", "\1\20\1\25"), "8 digital channels");
        assertRefused(changed("\205\7", "\205\10"), "index does not fit");
        assertRefused(changed("\205\7", "\205\6"), "index does not fit");
        assertRefused(changed("\1\3\0\1\3", "\1\3\0\1\4"), "counts do not agree");
    }

    private static void assertRefused(byte[] file, String reason) {
        assertThatThrownBy(() -> Reads.bytes(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    private static byte[] changed(String from, String to) {
        return changed(session(0), from, to);
    }

    private static byte[] changed(byte[] file, String from, String to) {
        return new String(file, ISO_8859_1).replace(from, to).getBytes(ISO_8859_1);
    }

    /** Eight channels at 1 MHz. Only the first has a name and edges; the odd ones stay high. */
    static byte[] session(long firstKept) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("\177\1\n\1\nData save2".getBytes(ISO_8859_1));
        integers(out, 21, 84, 1_000_000, 0, END, 0, 0, 0, 8, 21, 0, 21);
        for (int channel = 0; channel < 8; channel++) {
            integers(out, DEVICE, channel, 1);
        }
        integers(out, DEVICE, 0, 1, 0, 21, 10, 0, 30, 255, 0, 3);
        out.writeBytes("SCL".getBytes(ISO_8859_1));
        return withBlocks(out, 22, 21, firstKept);
    }

    /** The same samples, and a name for the third channel too. */
    static byte[] olderSession(long device) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("\177\1\n\1\nData save2".getBytes(ISO_8859_1));
        integers(out, 10, 84, 1_000_000, END, END, 8, 0, 0, 1, 2, 3, 4, 5, 6, 7, device, 0, 0, 10);
        integers(out, device, 0, 0, 10, 10, 0, 30, 255, 0, 3);
        out.writeBytes("SCL".getBytes(ISO_8859_1));
        integers(out, 0, 0, device, 2, 255, 0, 0, 255, 2, 3);
        out.writeBytes("SDA".getBytes(ISO_8859_1));
        return withBlocks(out, 28, 10, 0);
    }

    private static byte[] withBlocks(ByteArrayOutputStream out, int block, int mark, long firstKept) {
        integers(out, block, 84, mark, 1, firstKept, END, 1, LAST_RUN, END - LAST_RUN, 1, 1);
        integers(out, 0, mark, 0, 0, 0, 0, 0);
        integers(out, 3, 0, 3, 0, 3);
        raw(out, 1, 0x80 | 5, 7, 3);
        integers(out, 0, mark, 2, 1, 2, 0, 2);
        raw(out, 2, 999, 0x8000 | 300);
        integers(out, 0, mark, 1, 0, 1, 0, 1);
        raw(out, 4, 70_000);
        integers(out, 0, mark, 0, 0, 0, 0, 0);
        integers(out, 0, mark, 5, 1, 5, 0, 5);
        raw(out, 8, 9, 9, 9, 9, 0, 0, 0, 1, 12, 1, 0, 2, 312, 0, 0, 3, 70_312, 2, 0, 1);
        for (int channel = 1; channel < 8; channel++) {
            integers(out, block, channel + 1L, firstKept, END, 1, 0, END, channel % 2, 5);
            integers(out, new long[6 * 5]);
        }
        return out.toByteArray();
    }

    private static void integers(ByteArrayOutputStream out, long... values) {
        for (long value : values) {
            int bytes = Long.BYTES - Long.numberOfLeadingZeros(value) / Byte.SIZE;
            out.write(bytes);
            raw(out, bytes, value);
        }
    }

    private static void raw(ByteArrayOutputStream out, int bytes, long... values) {
        for (long value : values) {
            for (int i = 0; i < bytes; i++) {
                out.write((int) (value >>> (Byte.SIZE * i)));
            }
        }
    }
}
