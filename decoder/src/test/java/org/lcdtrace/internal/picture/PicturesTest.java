package org.lcdtrace.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.Lcdtrace;
import org.lcdtrace.Screen;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.traces.time.Times;

class PicturesTest {
    private static final Path COLOUR = Runs.sample("st7789-135x240-adafruit.sr");

    @TempDir
    Path folder;

    private static Picture noise(boolean colour, Random random, int spots) {
        Picture picture = new Picture(150, 70, colour);
        for (int i = 0; i < spots; i++) {
            if (colour) {
                picture.paintColour(random.nextInt(150), random.nextInt(70), 0x010307 * random.nextInt(30), 0);
            } else {
                picture.paint(random.nextInt(150), random.nextInt(70), Cell.of(1, random.nextInt(2), 0), 0);
            }
        }
        return picture;
    }

    /** The JDK's reader is the second opinion. Dense frames fill the code table several times. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void gifFramesAddUpToEachScreen(boolean colour) throws IOException {
        Random random = new Random(8);
        List<Picture> screens = IntStream.of(9000, 3, 0, 0, 20_000, 40)
                .mapToObj(spots -> noise(colour, random, spots))
                .toList();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Gif gif = new Gif(file, picture -> 4);
        for (int i = 0; i < screens.size(); i++) {
            gif.add(screens.get(i), i * Times.SECOND);
        }
        gif.finish(screens.get(screens.size() - 1), 0);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file.toByteArray())));
        BufferedImage canvas = new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < screens.size(); i++) {
            IIOMetadataNode place = (IIOMetadataNode) reader.getImageMetadata(i)
                    .getAsTree("javax_imageio_gif_image_1.0")
                    .getFirstChild();
            canvas.getGraphics()
                    .drawImage(
                            reader.read(i),
                            Integer.parseInt(place.getAttribute("imageLeftPosition")),
                            Integer.parseInt(place.getAttribute("imageTopPosition")),
                            null);
            assertThat(Arrays.equals(pixels(canvas), pixels(new PictureImage(screens.get(i), 4).draw())))
                    .as("frame " + i)
                    .isTrue();
        }
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void aColourPngIsItsOwnExpectationAndAWrongPixelIsNamed() {
        Path half = folder.resolve("half.png");
        Runs.cli("screen", COLOUR, "--at", "680ms", "-o", half);
        assertThat(Runs.cli("check", COLOUR, "--expect", half).out())
                .containsPattern("wrong pixels, the first at x=\\d+, y=\\d+: \\w{6}\\s+for 000000");
        Path oled = folder.resolve("oled.png");
        for (Path sample : List.of(COLOUR, Runs.sample("ssd1306-128x32-u8g2.vcd.gz"))) {
            Runs.cli("screen", sample, "-o", oled);
            assertThat(Runs.cli("check", sample, "--expect", oled).out()).doesNotContain("screen-");
        }
    }

    @Test
    void colourReachesTheTerminalTheReplAndTheLibrary() {
        assertThat(Runs.cliWith("", "o", Map.of("COLORTERM", "truecolor"), "screen", COLOUR)
                        .out())
                .contains("\u001B[38;2;0;255;255;48;2;0;255;255m▀");
        assertThat(Runs.cliWith("", "o", Map.of(), "screen", COLOUR).out()).contains("\u001B[38;5;51;48;5;51m▀");
        assertThat(Runs.cli("screen", COLOUR).out()).doesNotContain("\u001B").contains("█");
        assertThat(Runs.cli("screen", COLOUR, "--format", "rgb").lines())
                .hasSize(240)
                .first()
                .asString()
                .startsWith("0000FF 0000FF");
        assertThat(Runs.cliWith("blame 0 0\n", "", Map.of(), "repl", COLOUR).out())
                .contains("Dot 0,0 is 0000FF", "Pixel data");
        Screen screen = Lcdtrace.capture(COLOUR).check().screen();
        assertThat(screen.rgb(0, 0)).hasValue(0x0000FF);
        assertThat(List.of(screen.dot(0, 0), screen.dot(60, 120))).containsExactly(Screen.Dot.ON, Screen.Dot.OFF);
    }
}
