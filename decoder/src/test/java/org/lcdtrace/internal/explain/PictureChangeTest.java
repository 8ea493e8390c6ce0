package org.lcdtrace.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.SpiHost;

class PictureChangeTest {
    private static final int SIDE = 40;

    @TempDir
    Path folder;

    private static Picture picture(boolean colour, IntBinaryOperator colours) {
        Picture picture = new Picture(SIDE, SIDE, colour);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                int rgb = colours.applyAsInt(x, y);
                if (colour) {
                    picture.paintColour(x, y, rgb, 0);
                } else {
                    picture.paintRow(x, y, 1, Cell.known(rgb & 1, 1));
                }
            }
        }
        return picture;
    }

    /** Noise that is the same each time, and has a value off the glass too. */
    private static int noise(int x, int y) {
        return new SplittableRandom(x * 1000L + y).nextInt(0x1000000);
    }

    private static Optional<String> change(boolean colour, IntBinaryOperator shown) {
        return PictureChange.between(picture(colour, PictureChangeTest::noise), picture(colour, shown))
                .map(PictureChange::words);
    }

    @Test
    void namesHowThePictureMoved() {
        assertThat(change(false, (x, y) -> noise(x - 2, y))).contains("shifted 2 dots right");
        assertThat(change(true, (x, y) -> noise(x + 1, y - 13))).contains("shifted 1 pixel left and 13 rows down");
        assertThat(change(false, (x, y) -> noise(SIDE - 1 - x, y))).contains("mirrored left to right");
        assertThat(change(false, (x, y) -> noise(SIDE - 1 - x, SIDE - 1 - y))).contains("turned by 180°");
        assertThat(change(true, (x, y) -> noise(y, SIDE - 1 - x))).contains("turned by 90° clockwise");
    }

    @Test
    void namesHowItsColoursChanged() {
        assertThat(change(false, (x, y) -> ~noise(x, y))).contains("a negative");
        assertThat(change(true, (x, y) -> Integer.reverseBytes(noise(x, SIDE - 1 - y)) >>> 8))
                .contains("mirrored top to bottom and in red for blue");
        Picture red = picture(true, (x, y) -> x % 4 == 0 ? 0xFF0000 : 0);
        Picture swapped = picture(true, (x, y) -> x % 4 == 0 ? 0x001CC6 : 0);
        assertThat(PictureChange.between(red, swapped).orElseThrow().words()).contains("two bytes swapped");
    }

    @Test
    void namesARegionOrABlankGlassAndNothingForAnotherPicture() {
        assertThat(change(false, (x, y) -> noise(x, y) ^ (x / 8 == 1 && y / 4 == 2 ? 1 : 0)))
                .contains("right but for one region of 8x4 dots at x=8, y=8");
        assertThat(change(false, (x, y) -> 0)).contains("blank");
        assertThat(change(false, (x, y) -> noise(x + 500, y))).isEmpty();
        assertThat(change(true, PictureChangeTest::noise)).isEmpty();
    }

    private Path oled(String name, int... commands) throws IOException {
        Host host = Drivers.drawPages(
                Drivers.startSsd1306(new SpiHost("SCLK", "MOSI", "DC", "CS")), Drivers.picture(128, 32, 1), 0);
        return Files.writeString(
                folder.resolve(name), host.command(commands).wires.vcd());
    }

    @Test
    void checkAndDiffNameTheChangeAndItsSettingAndDrawIt() throws IOException {
        Path expected = Files.write(folder.resolve("good.dots"), Drivers.picture(128, 32, 1));
        Path bad = oled("bad.vcd", 0xA7);
        Path drawn = folder.resolve("difference.png");
        Runs.Run check =
                Runs.cli("check", bad, "--module", "ssd1306-128x32", "--expect", expected, "--difference", drawn);
        assertThat(check.out())
                .containsIgnoringCase("the picture is a negative")
                .contains("A6");
        boolean lit = Drivers.picture(128, 32, 1).get(0).startsWith("#");
        assertThat(ImageIO.read(drawn.toFile()).getRGB(0, 0) & 0xFFFFFF).isEqualTo(lit ? 0x2F9BFF : 0xFF3B30);
        assertThat(Runs.cli("diff", oled("good.vcd"), bad, "--module", "ssd1306-128x32")
                        .out())
                .contains("The bad one is a negative.", "A6");
    }

    @Test
    void differenceNeverReplacesTheExpectedScreen() throws IOException {
        Path expected = folder.resolve("good.png");
        Path good = oled("good.vcd");
        Runs.cli("screen", good, "-o", expected);
        byte[] before = Files.readAllBytes(expected);
        assertThat(Runs.cli("check", good, "--expect", expected, "--difference", expected)
                        .status())
                .isEqualTo(2);
        assertThat(expected).hasBinaryContent(before);
        assertThat(Runs.cli("check", good, "--difference", "a.png").err()).contains("--expect");
    }

    @Test
    void textThatMovedIsShifted() throws IOException {
        Path expected = Files.writeString(folder.resolve("kiln.txt"), "  Kiln 840°C\n  Ramp 3 of 5\n");
        assertThat(Runs.cli("check", Runs.sample("hd44780-16x2-kiln.vcd"), "--expect", expected)
                        .out())
                .contains("shifted 2 characters left");
    }
}
