package org.lcdtrace.internal.traces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.time.Times;

class BinaryFormatsTest {
    @TempDir
    Path folder;

    @Test
    void filesThatCannotBeReadGetAdvice() throws IOException {
        byte[] session = Reads.zip(Map.of("meta.json", new byte[1], "digital-0.bin", new byte[1]));
        assertThatThrownBy(() -> Reads.bytes(session)).hasMessageContaining("Export Raw Data");
        assertThatThrownBy(() -> Reads.bytes(new byte[0])).hasMessageContaining("empty");
        assertThatThrownBy(() -> Reads.bytes(new byte[100])).hasMessageContaining("binary file");
        assertThatThrownBy(() -> Captures.open(folder, ReadOptions.NONE)).hasMessageContaining("digital_N.bin");
        assertThatThrownBy(() -> Captures.open(folder.resolve("none"), ReadOptions.NONE))
                .hasMessageContaining("no such file");
    }

    @Test
    void aMissingBlockIsNotPassedOver() throws IOException {
        byte[] metadata = "capturefile=logic-1\nsamplerate=1 MHz\nunitsize=1\nprobe1=a\n".getBytes(UTF_8);
        byte[] session = Reads.zip(Map.of("metadata", metadata, "logic-1-1", new byte[9], "logic-1-3", new byte[9]));
        assertThatThrownBy(() -> Reads.bytes(session)).hasMessageContaining("damaged");
    }

    @Test
    void aGapBetweenSaleaeChunksIsUnknown() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(112).order(ByteOrder.LITTLE_ENDIAN);
        file.put("<SALEAE>".getBytes(UTF_8)).putInt(1).putInt(0).putLong(2);
        file.putInt(0).putDouble(1e6).putDouble(0).putDouble(5e-6).putLong(1).putDouble(2e-6);
        file.putInt(0)
                .putDouble(1e6)
                .putDouble(9e-6)
                .putDouble(20e-6)
                .putLong(1)
                .putDouble(11e-6);
        Files.write(folder.resolve("digital_3.bin"), file.array());
        Reads.Read read = Reads.all(Captures.open(folder, ReadOptions.NONE), 2);
        assertThat(read.channels()).containsExactly("Channel 3");
        assertThat(read.rows()).containsExactly("0:0", "2000000:1", "5000000:x", "9000000:0", "11000000:1");
        assertThat(read.end()).isEqualTo(20 * Times.MICRO);
    }
}
