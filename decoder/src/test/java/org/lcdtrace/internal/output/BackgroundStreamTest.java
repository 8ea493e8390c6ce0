package org.lcdtrace.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BackgroundStreamTest {
    @Test
    void everyByteArrivesInOrder() throws IOException {
        Random random = new Random(1);
        byte[] content = new byte[3_000_001];
        random.nextBytes(content);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try (OutputStream out = new BackgroundStream(written)) {
            for (int done = 0; done < content.length; ) {
                int length = Math.min(content.length - done, random.nextInt(300_000));
                out.write(content, done, length);
                done += length;
            }
        }
        assertThat(written.toByteArray()).isEqualTo(content);
    }
}
