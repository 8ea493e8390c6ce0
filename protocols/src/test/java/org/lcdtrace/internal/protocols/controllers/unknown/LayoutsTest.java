package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LayoutsTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 64;
    /** Discs that overlap, in two levels. */
    private static boolean[][] scene(int seed) {
        Random random = new Random(seed);
        boolean[][] on = new boolean[HEIGHT][WIDTH];
        for (int disc = 0; disc < 14; disc++) {
            int left = random.nextInt(WIDTH);
            int top = random.nextInt(HEIGHT);
            int radius = 4 + random.nextInt(14);
            for (int y = 0; y < HEIGHT; y++) {
                for (int x = 0; x < WIDTH; x++) {
                    on[y][x] ^= Math.hypot(x - left, y - top) < radius;
                }
            }
        }
        return on;
    }

    private static FrameBytes packed(boolean[][] on, Packing packing) {
        int rowBytes = WIDTH / packing.across() * packing.bytes();
        byte[] bytes = new byte[rowBytes * HEIGHT / packing.down()];
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                for (int bit = 0; on[y][x] && bit < 8 * packing.bytes(); bit++) {
                    if (packing.reader().level(1 << bit, x % packing.across(), y % packing.down()) != 0) {
                        bytes[
                                        y / packing.down() * rowBytes
                                                + (x / packing.across() + 1) * packing.bytes()
                                                - 1
                                                - bit / 8] |=
                                (byte) (1 << (bit % 8));
                    }
                }
            }
        }
        return new FrameBytes(bytes, rowBytes, List.of(), false, 0);
    }

    private static void assertShows(Layout layout, FrameBytes frame, boolean[][] on, String name) {
        boolean[][] shown = new boolean[layout.height()][layout.width()];
        for (int y = 0; y < layout.height(); y++) {
            for (int x = 0; x < layout.width(); x++) {
                shown[y][x] = layout.rgb(at -> frame.bytes()[at] & 0xFF, x, y) != 0;
            }
        }
        assertThat(Arrays.deepEquals(shown, on))
                .as("%s read as %s, %d wide", name, layout.packing(), layout.width())
                .isTrue();
    }

    @Test
    void findsASceneInEveryPacking() {
        for (Packing packing : Packing.ALL) {
            boolean[][] on = scene(Packing.ALL.indexOf(packing));
            FrameBytes frame = packed(on, packing);
            Layout best = Layouts.ranked(frame, 0, 0, null).get(0);
            assertShows(best, frame, on, packing.name());
            assertThat(best.isColour()).isFalse();
            assertThat(best.likeness(frame).hasStructure()).isTrue();
            assertShows(Layouts.ranked(frame, WIDTH, HEIGHT, best.packing()).get(0), frame, on, packing.name());
        }
    }

    @Test
    void noiseIsNoPicture() {
        byte[] bytes = new byte[1024];
        new Random(1).nextBytes(bytes);
        FrameBytes frame = new FrameBytes(bytes, 128, List.of(), false, 0);
        assertThat(Layouts.ranked(frame, 0, 0, null).get(0).likeness(frame).hasStructure())
                .isFalse();
    }

    @Test
    void refusesWishesThatDoNotFit() {
        FrameBytes frame = new FrameBytes(new byte[1024], 128, List.of(), false, 0);
        assertThatThrownBy(() -> Layouts.ranked(frame, 0, 0, "rows3")).hasMessageContaining("'rows3' is not a packing");
        assertThatThrownBy(() -> UnknownFamily.PACKING.parser().apply("rows1+reversed+tiles2"))
                .hasMessageContaining("in that order");
        assertThatThrownBy(() -> Layouts.ranked(frame, 128, 128, "pages1"))
                .hasMessageContaining("no picture of 128x128");
    }
}
