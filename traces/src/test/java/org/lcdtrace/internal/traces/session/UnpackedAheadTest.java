package org.lcdtrace.internal.traces.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackedAheadTest {
    private static final int BLOCK = UnpackedAhead.BLOCK_BYTES;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void givesEveryByteOfBusyAndIdleStretches(int seed) throws IOException {
        Random random = new Random(seed);
        ByteArrayOutputStream samples = new ByteArrayOutputStream();
        for (int stretch = 0; stretch < seed; stretch++) {
            byte[] bytes = new byte[random.nextBoolean() ? BLOCK * random.nextInt(4) : random.nextInt(4 * BLOCK)];
            if (random.nextInt(3) == 0) {
                random.nextBytes(bytes);
            } else {
                Arrays.fill(bytes, (byte) random.nextInt(2));
            }
            samples.write(bytes);
        }
        try (InputStream ahead = new UnpackedAhead(new ByteArrayInputStream(samples.toByteArray()))) {
            assertThat(Arrays.mismatch(ahead.readAllBytes(), samples.toByteArray()))
                    .isEqualTo(-1);
            assertThat(ahead.read()).isEqualTo(-1);
        }
    }

    @Test
    void passesOnTheFailureOfItsSource() throws IOException {
        InputStream damaged = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("a block fails its checksum");
            }
        };
        try (InputStream ahead = new UnpackedAhead(damaged)) {
            assertThatThrownBy(ahead::read)
                    .isExactlyInstanceOf(IOException.class)
                    .hasMessage("a block fails its checksum");
        }
    }
}
